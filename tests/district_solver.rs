//! The looped solver, Hardy Cross and the study, against the single-pipe law and each other.

mod support;
#[path = "support/towns.rs"]
mod towns;

use proptest::prelude::*;
use support::{assert_relative, assert_within, seeded};
use towns::{fixed, model, model_on, plan, street, town};
use wavin_rule::district::*;
use wavin_rule::hydraulics::{HOUR, Regime};

/// Recomputes both residuals, in m³/h and m, from the single-pipe law.
#[track_caller]
fn assert_solved(model: &Model, solution: &Solution) {
    let mut surplus: Vec<f64> = model.demands.iter().map(|demand| -demand).collect();
    for ((link, pipe), &flow) in model.network.links.iter().zip(&model.pipes).zip(&solution.flows) {
        let [from, to] = link.ends;
        assert_within(
            pipe.carrying(flow, model.fluid).head_loss(),
            solution.heads[from] - solution.heads[to],
            1e-6,
        );
        surplus[from] -= flow;
        surplus[to] += flow;
    }
    for ((node, surplus), &head) in model.network.nodes.iter().zip(surplus).zip(&solution.heads) {
        match node.feed_head {
            Some(given) => assert_within(head, given, 0.0),
            None => assert_within(surplus * HOUR, 0.0, 1e-6),
        }
    }
}

fn feed_at(name: &str, head: f64) -> Place {
    Place { name: name.into(), head: Some(head), ..Place::default() }
}

fn studied(model: &Model) -> Study {
    let mut study = Study::new(model, 50.0 / HOUR);
    let mut progress = 0.0;
    while !study.advance(model).unwrap() {
        assert!((progress..1.0).contains(&study.progress(model)));
        progress = study.progress(model);
    }
    study
}

#[test]
fn the_check_draws_the_peak_of_the_whole_district() {
    let model = model(&plan(&["A"], vec![street("A", "x", 100.0, 1000.0), street("x", "y", 100.0, 1000.0)]));
    // 7000 people draw 15 l/h each.
    for (demand, expected) in model.demands.iter().zip([26.25, 52.5, 26.25]) {
        assert_within(demand * HOUR, expected, 1e-9);
    }
    assert_within(model.supply(0, &model.solve().unwrap().flows) * HOUR, 105.0, 1e-6);
}

#[test]
fn one_pipe_loses_what_the_reference_table_says() {
    let mut single = plan(&["A"], vec![fixed("A", "x", 1000.0, 0.0, 100.0)]);
    single.places.push(Place { name: "x".into(), extra_flow: 12.723 / HOUR, ..Place::default() });
    assert_within(model(&single).solve().unwrap().heads[1], 30.0 - 4.09, 0.005);
}

#[test]
fn parallel_pipes_between_two_levels_each_carry_their_own_flow_in_every_regime() {
    let mut levels = plan(&["A", "B"], [20.0, 50.0, 300.0].map(|mm| fixed("A", "B", 500.0, 0.0, mm)).into());
    levels.places.push(feed_at("B", 29.9));
    let model = model(&levels);
    let solution = model.solve().unwrap();
    let regimes = [Regime::Laminar, Regime::Transitional, Regime::Turbulent];
    for ((pipe, &flow), regime) in model.pipes.iter().zip(&solution.flows).zip(regimes) {
        assert_relative(flow, pipe.flow_for(0.1, model.fluid).unwrap(), 1e-6);
        assert_eq!(pipe.carrying(flow, model.fluid).regime, regime);
    }
}

#[test]
fn nothing_flows_through_a_balanced_bridge_an_empty_dead_end_or_an_empty_district() {
    let sides =
        [("A", "l"), ("A", "r"), ("l", "z"), ("r", "z")].map(|(from, to)| street(from, to, 100.0, 60.0));
    let mut streets = vec![street("l", "r", 50.0, 0.0), street("z", "end", 50.0, 0.0)];
    streets.extend(sides);
    let mut bridge = model(&plan(&["A"], streets));
    let solution = bridge.solve().unwrap();
    assert_solved(&bridge, &solution);
    assert_within(solution.flows[0].abs() + solution.flows[1].abs(), 0.0, 1e-12);

    bridge.demands.fill(0.0);
    assert_eq!(bridge.solve().unwrap().heads, [30.0; 5]);
}

#[test]
fn pipes_that_differ_by_many_orders_solve_together() {
    let streets = vec![
        fixed("A", "x", 50_000.0, 0.0, 20.0),
        fixed("x", "y", 0.001, 0.0, 3000.0),
        fixed("y", "z", 0.001, 0.0, 3000.0),
        fixed("z", "x", 0.001, 0.1, 3000.0),
    ];
    let model = model(&plan(&["A"], streets));
    assert_solved(&model, &model.solve().unwrap());
}

#[test]
fn losses_too_large_to_resolve_are_a_failure_to_converge() {
    let streets =
        (1..9).map(|n| fixed(&(n / 2).to_string(), &n.to_string(), 99_999.0, 900_000.0, 10.0)).collect();
    assert!(matches!(model(&plan(&["0"], streets)).solve(), Err(DistrictError::NotConverged { .. })));
}

#[test]
fn large_and_tangled_networks_solve() {
    let basis = Basis { sizes: vec![0.1, 0.2, 0.4, 0.8], ..Basis::hague() };
    let name = |n: usize| (n % 401).to_string();
    let tangle = (0..2400).map(|n| street(&name(n), &name(n + 1 + n * n % 397), 100.0, 1.0)).collect();
    let star = (1..2000).map(|n| street("hub", &n.to_string(), 100.0, 1.0)).collect();
    for plan in [town(3000, 0.7, 1), plan(&["0"], tangle), plan(&["1"], star)] {
        let model = model_on(&plan, &basis);
        assert_solved(&model, &model.solve().unwrap());
    }
}

#[test]
fn each_case_of_the_study_equals_that_case_solved_alone() {
    let example = model(&example::plan());
    let study = studied(&example);
    let alone = |change: &dyn Fn(&mut Model)| {
        let mut model = example.clone();
        change(&mut model);
        Lowest::of(&model, &model.solve().unwrap().heads)
    };
    for (node, fire) in study.fires.iter().enumerate() {
        assert_within(fire.margin, alone(&|model| model.demands[node] += 50.0 / HOUR).margin, 1e-6);
    }
    for (&feed, outage) in example.network.feeds.iter().zip(&study.outages) {
        let Outage::Supplied { lowest, drop } = outage else { panic!("the ring joins all feeds") };
        let expected = alone(&|model| {
            model.network.nodes[feed].feed_head = None;
            model.network.feeds.retain(|&other| other != feed);
        });
        assert_within(lowest.margin, expected.margin, 1e-6);
        // The source expects a metre or two at most.
        assert!((0.01..2.0).contains(drop));
    }
    assert_eq!(example.network.nodes[study.worst_fire().unwrap()].name, "21");
    assert!(Lowest::of(&example, &study.peak.unwrap().heads).margin > RESERVE_HEAD);
}

#[test]
fn shutting_a_parts_only_feed_cuts_it_off() {
    let parts = model(&plan(&["A", "B"], vec![street("A", "x", 9.0, 5.0), street("B", "y", 9.0, 5.0)]));
    let cut = [vec![0, 1], vec![2, 3]].map(|nodes| Outage::CutOff { nodes });
    assert_eq!(studied(&parts).outages, cut);
}

#[track_caller]
fn assert_hardy_cross_agrees(model: &Model) {
    let cross = HardyCross::new(model).unwrap();
    let network = &model.network;
    assert!(cross.converged);
    assert_eq!(cross.loops.len(), network.links.len() + network.feeds.len() - network.nodes.len());
    for (by_loops, exact) in cross.flows_after(usize::MAX).iter().zip(model.solve().unwrap().flows) {
        assert_within(by_loops * HOUR, exact * HOUR, 0.005);
    }
    let supplied: f64 = network.feeds.iter().map(|&feed| model.supply(feed, &cross.flows_after(3))).sum();
    assert_within(supplied, model.demand(), 1e-12);
}

#[test]
fn hardy_cross_reaches_the_same_flows() {
    assert_hardy_cross_agrees(&model(&example::two_loops()));
    let mut uneven = example::plan();
    assert_hardy_cross_agrees(&model(&uneven));
    uneven.places.iter_mut().find(|place| place.name == "B").unwrap().head = Some(31.5);
    assert_hardy_cross_agrees(&model(&uneven));
    assert_eq!(HardyCross::new(&model(&town(101, 1.0, 1))), None);
}

/// A random tree with random chords, so with dead ends and parallel pipes; bores, lengths and loads span
/// decades, and the feeds differ in head.
fn wild_networks() -> impl Strategy<Value = Model> {
    let pipe = (any::<u16>(), any::<u16>(), 0.0..3.3, 1.7..2.8, prop::option::of(-2.0..2.3));
    (prop::collection::vec(pipe, 1..90), 0.3..1.0_f64, prop::collection::vec(25.0..35.0, 1..4), 0.0..0.003)
        .prop_map(|(pipes, tree_share, heads, roughness)| {
            let last = (pipes.len() as f64 * tree_share).ceil() as usize;
            let mut wild = plan(&[], vec![]);
            for (index, (one, other, length, bore, load)) in pipes.into_iter().enumerate() {
                let to = if index < last { index + 1 } else { 1 + usize::from(other) % last };
                let (from, power) = (usize::from(one) % to, |exponent| 10_f64.powf(exponent));
                let dwellings = load.map_or(0.0, power);
                wild.streets.push(fixed(
                    &from.to_string(),
                    &to.to_string(),
                    power(length),
                    dwellings,
                    power(bore),
                ));
            }
            for (node, head) in (0..=last).step_by(5).zip(heads) {
                wild.feeds.push(node.to_string());
                wild.places.push(feed_at(&node.to_string(), head));
            }
            model_on(&wild, &Basis { roughness, ..Basis::hague() })
        })
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn random_networks_leave_residuals_under_a_millionth(model in wild_networks()) {
        assert_solved(&model, &model.solve().unwrap());
    }

    #[test]
    fn hardy_cross_agrees_on_random_towns(count in 2..30_usize, share in 0.0..1.0, seed: u64) {
        assert_hardy_cross_agrees(&model(&town(count, share, seed)));
    }
}
