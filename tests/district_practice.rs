//! Rules of practice, the automatic layout and the EPANET file. Real EPANET opens the file in
//! `browser/district-epanet.spec.js`.

mod support;
#[path = "support/towns.rs"]
mod towns;

use proptest::prelude::*;
use support::{assert_within, seeded};
use towns::{fixed, model, plan, street, town};
use wavin_rule::district::*;
use wavin_rule::hydraulics::HOUR;

fn network(feeds: &[&str], streets: Vec<Street>) -> Network {
    Network::new(&plan(feeds, streets)).unwrap()
}

#[test]
fn valves_cut_the_network_into_sections() {
    let streets = vec![
        Street { hydrants: 2, ..street("A", "x", 300.0, 0.0) },
        Street { valves: [false, true], one_sided: true, ..street("x", "y", 100.0, 0.0) },
        Street { valves: [true, false], ..street("x", "y", 150.0, 0.0) },
        Street { valves: [true, true], ..street("y", "z", 50.0, 0.0) },
    ];
    let section = |streets: &[usize], length, length_limit, valves, neighbours, hydrants| Section {
        streets: streets.to_vec(),
        length,
        length_limit,
        valves,
        neighbours,
        hydrants,
    };
    let expected = [
        section(&[0, 1], 400.0, 550.0, 3, 2, 2),
        section(&[2], 150.0, 500.0, 3, 2, 0),
        section(&[3], 50.0, 500.0, 2, 2, 0),
    ];
    assert_eq!(sections(&network(&["A"], streets)), expected);
    assert_eq!(expected[0].keeps(), [true, true, false, true]);
    assert_eq!(expected[2].keeps(), [true, false, false, false]);
    assert_eq!(section(&[], 501.0, 500.0, 8, 3, 1).keeps(), [false, false, true, true]);
}

#[test]
fn hydrant_spacing_is_measured_along_the_streets() {
    let with = |hydrants, street| Street { hydrants, ..street };
    let streets = vec![
        with(2, street("A", "x", 200.0, 0.0)),
        street("x", "y", 40.0, 0.0),
        with(1, street("y", "z", 60.0, 0.0)),
        street("z", "end", 100.0, 0.0),
    ];
    assert_eq!(hydrant_gaps(&network(&["A"], streets)), [100.0, 120.0, 60.0, 260.0]);
}

#[test]
fn rules_without_data_are_not_checked() {
    let bare = network(&["A"], vec![street("A", "x", 900.0, 0.0)]);
    assert!(sections(&bare).is_empty() && hydrant_gaps(&bare).is_empty());
}

#[test]
fn unbroken_runs_are_held_to_the_length_for_their_feed() {
    let streets = vec![
        fixed("A", "x", 300.0, 0.0, 100.0),
        fixed("x", "B", 100.0, 0.0, 100.0),
        // The only way into a loop is fed from one side.
        fixed("B", "m", 30.0, 0.0, 100.0),
        fixed("m", "y", 30.0, 0.0, 100.0),
        fixed("y", "z", 250.0, 0.0, 100.0),
        fixed("z", "y", 250.0, 0.0, 100.0),
    ];
    let runs = overlong_runs(&model(&plan(&["A", "B"], streets)), 75.0 / HOUR, &Basis::hague());
    let found: Vec<_> = runs.iter().map(|run| (&run.streets[..], run.two_sided)).collect();
    assert_eq!(found, [(&[2, 3][..], false), (&[4, 5][..], true)]);
    assert_within(runs[0].limit, 54.0, 0.5);
}

#[test]
fn the_layout_unfolds_a_grid_and_keeps_given_positions() {
    let apart = |a: [f64; 2], b: [f64; 2]| (a[0] - b[0]).hypot(a[1] - b[1]);
    let mut grid = town(60, 1.0, 3);
    let network = Network::new(&grid).unwrap();
    let points = lay_out(&network);
    for link in &network.links {
        assert!((0.5..2.0).contains(&(apart(points[link.ends[0]], points[link.ends[1]]) / link.length)));
    }
    for (index, &point) in points.iter().enumerate() {
        assert!(points[..index].iter().all(|&other| apart(point, other) > 30.0));
    }

    let given = [155_000.0, 463_000.0];
    grid.places.push(Place { name: "n0_0".into(), position: Some(given), ..Place::default() });
    let points = lay_out(&Network::new(&grid).unwrap());
    assert_within(apart(points[0], given), 0.0, 0.0);
    assert!(points.iter().all(|&point| apart(point, given) < 2000.0));
}

/// The words of each line of a section, without comments.
fn lines<'a>(file: &'a str, section: &str) -> Vec<Vec<&'a str>> {
    let body = file.lines().skip_while(|&line| line != section).skip(1).take_while(|line| !line.is_empty());
    let words = body.map(|line| line.split(';').next().unwrap().split_whitespace().collect::<Vec<_>>());
    words.filter(|words| !words.is_empty()).collect()
}

#[test]
fn the_epanet_file_holds_the_model() {
    let streets = vec![
        street("A", "a;b", 120.5, 2000.0),
        street("A", "a;b", 200.0, 0.0),
        street("a;b", "a_b", 9.0, 0.0),
    ];
    let file = epanet_input(&model(&plan(&["A"], streets)), &[[0.0, 1.5]; 3]);
    assert_eq!(lines(&file, "[RESERVOIRS]"), [["A", "30"]]);
    assert_eq!(lines(&file, "[JUNCTIONS]"), [["a_b~2", "0", "52.5"], ["a_b", "0", "0"]]);
    assert_eq!(lines(&file, "[PIPES]")[0], ["A-a_b~2", "A", "a_b~2", "120.5", "300", "1", "0"]);
    assert_eq!(lines(&file, "[PIPES]")[1][0], "A-a_b~2~2");
    assert!(file.contains(";a;b\n"));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_names_become_distinct_epanet_words(names in prop::collection::btree_set("[ab;~2\"\\[ \né]{0,3}(x{40})?", 2..12)) {
        let names: Vec<_> = names.into_iter().collect();
        let streets = names.windows(2).map(|pair| street(&pair[0], &pair[1], 9.0, 1.0)).collect();
        let file = epanet_input(&model(&plan(&[&names[0]], streets)), &vec![[0.0; 2]; names.len()]);
        for (section, count, width) in [("[COORDINATES]", names.len(), 3), ("[PIPES]", names.len() - 1, 7)] {
            let lines = lines(&file, section);
            prop_assert!(lines.iter().all(|words| words.len() == width && words[0].len() <= 31));
            prop_assert_eq!(lines.iter().map(|words| words[0]).collect::<std::collections::BTreeSet<_>>().len(), count);
        }
    }

    #[test]
    fn any_graph_gets_a_finite_layout(ends in prop::collection::vec((0..6_u8, 0..6_u8, 0..3_u8), 0..6)) {
        let streets = ends.iter().map(|(from, to, length)| street(&from.to_string(), &to.to_string(), f64::from(*length), 0.0));
        prop_assert!(lay_out(&network(&[], streets.collect())).iter().flatten().all(|value| value.is_finite()));
    }
}
