//! The wet well, the gravity line and money against direct calculation.

mod support;

use support::{assert_relative, assert_within};
use wavin_rule::hydraulics::catalogue::PipeSize;
use wavin_rule::hydraulics::{Fluid, HOUR, Pipe};
use wavin_rule::sewer::{
    Advice, BreakEven, Catalogue, Error, Example, GravityRules, OwnSize, Phasing, Project, Pump, Well,
    WellLimits, annuity, design,
};

#[test]
fn a_pump_that_only_equals_the_inflow_never_stops() {
    let cycle = |alpha, beta| Well::usual(0.01, alpha, beta).cycle();
    assert_eq!((cycle(1.0, 1.0).run_time, cycle(1.0, 1.0).overflow), (None, 0.0));
    assert_eq!((cycle(1.0, 1.5).run_time, cycle(1.0, 1.5).overflow), (None, 0.005));
    assert_eq!((cycle(1.0, 0.0).standstill, cycle(1.0, 0.0).starts_per_hour), (None, 0.0));
}

#[test]
fn the_volume_range_is_exactly_where_all_limits_hold() {
    let limits = WellLimits::default();
    for (alpha, low, high) in [(2.0, 0.5, 0.5), (2.0, 0.1, 1.0), (1.5, 0.2, 1.0), (2.5, 1.0, 1.0)] {
        let passes = |volume| {
            let beta = |step| low + (high - low) * f64::from(step) / 80.0;
            (0..=80).all(|step| {
                Well { nominal_flow: 0.03, alpha, beta: beta(step), volume }.verdicts(&limits) == [true; 4]
            })
        };
        let (least, greatest) = Well::usual(0.03, alpha, low).volumes(&limits, low, high);
        assert!(passes(least) && passes(greatest));
        assert!(!passes(least * 0.999) && !passes(greatest * 1.001));
    }
}

#[test]
fn alpha_sizes_the_small_pump_unless_pumps_are_listed() {
    let mut project = Project { alpha: Some(1.5), ..Example::Lecture.project() };
    assert_relative(design(&project).unwrap().stations[0].hours.small_flow * HOUR, 150.0, 1e-6);
    project.alpha = None;
    project.stations[0].pumps = vec![Pump::for_flow("P", 320.0 / HOUR)];
    assert_relative(design(&project).unwrap().well.alpha, 3.2, 1e-6);
}

#[test]
fn a_gravity_line_is_lifted_every_three_and_a_half_kilometres() {
    let sewer = |length, rise, flow| {
        let pipe = Pipe { length, diameter: 0.2, roughness: 0.0005, minor_loss: 0.0 };
        let sewer = GravityRules::default().sewer(&pipe, rise, flow, Fluid::water(10.0));
        let gradient = Pipe { diameter: sewer.bore, ..pipe }.carrying(flow, Fluid::water(10.0)).gradient;
        assert_relative(gradient, sewer.slope, 1e-9);
        (sewer.lift_stations, sewer.advice)
    };
    assert_eq!(sewer(3500.0, 0.0, 0.05), (0.0, Advice::Compare));
    assert_eq!(sewer(12_000.0, 0.0, 0.05), (3.0, Advice::Pressure));
    assert_eq!(sewer(12_000.0, 3.0, 2.0), (4.0, Advice::Compare));
    assert_eq!(sewer(12_000.0, -20.0, 0.05), (0.0, Advice::Gravity));
}

#[test]
fn duty_weighting_equals_the_studys_sum_over_combinations() {
    let mut project = Project { main: Some(2), ..Example::Dedemsvaart.project() };
    project.stations[0].pumps = vec![Pump::for_flow("P", 180.0 / HOUR)];
    project.stations[1].pumps.truncate(1);
    let curve = design(&project).unwrap().economy.curve;
    let cubes = 0.044 * 180.0_f64.powi(3) + 0.56 * 250.0_f64.powi(3) + 0.32 * 430.0_f64.powi(3);
    assert_relative(curve.mean_flow * curve.duty_flow.powi(2) * HOUR.powi(3), cubes, 0.002);
}

#[test]
fn the_cheapest_acceptable_size_comes_from_an_own_price_list() {
    let own = |outer_mm, price| OwnSize { size: PipeSize { outer_mm, wall_mm: 5.0 }, price };
    let listed = |sizes| design(&Project { catalogue: Catalogue::Own(sizes), ..Example::Lecture.project() });
    // Too fast, acceptable, acceptable and cheaper, too slow.
    let economy =
        listed(vec![own(200.0, 1.0), own(250.0, 500.0), own(260.0, 90.0), own(400.0, 2.0)]).unwrap().economy;
    assert_eq!(economy.best, Some(2));
    assert!(!economy.candidates[0].checks.slow_enough && !economy.candidates[3].checks.self_cleansing);
    assert_relative(economy.curve.at(0.25).pipe, 90.0, 1e-9);
    assert_eq!(listed(vec![own(400.0, 2.0)]).unwrap().economy.best, None);
    assert_eq!(listed(vec![own(10.0, 2.0)]), Err(Error::NoBore { size: 0 }));
}

#[test]
fn a_candidate_has_the_head_that_laying_it_would_give() {
    let mut project = Project { main: Some(2), ..Example::Dedemsvaart.project() };
    let candidate = design(&project).unwrap().economy.candidates[0];
    project.mains[2].pipe.diameter = candidate.bore;
    assert_relative(candidate.checks.head, design(&project).unwrap().cases[5].heads[1], 1e-12);
}

#[test]
fn the_yearly_total_adds_up() {
    let mut project = Example::Balkbrug.project();
    project.finance.from_unit_prices = false;
    project.finance.station_cost = Some(200_000.0);
    project.finance.subsidy = 0.25;
    project.finance.standing_charge = 500.0;
    let money = design(&project).unwrap().money;

    let (volume, main) = (65.545 * 8760.0, 5220.0 * (50.0 + 450.0 * 0.235));
    let energy = 0.002_725 * 37.488 / (0.7 * 0.85) * volume * 0.065 + 500.0;
    let total = 200_000.0 * (0.75 * 0.091_057 + 0.022) + main * (0.75 * 0.083_86 + 0.013) + energy;
    assert_relative(money.total(), total, 1e-5);
    assert_relative(money.per_m3(), total / volume, 1e-5);
    assert_relative(money.per_inhabitant().unwrap(), total / 4625.0, 1e-5);
}

#[test]
fn without_interest_repayment_is_even() {
    assert_within(annuity(0.0, 40.0), 0.025, 0.0);
    assert_relative(annuity(1e-7, 40.0), 0.025, 1e-5);
}

#[test]
fn phasing_breaks_even_where_the_saving_vanishes() {
    let phasing = |costs, interest| Phasing { first_share: 0.5, bores: [0.0; 3], costs, interest };
    let usual = phasing([100.0, 70.0, 60.0], 0.08);
    let BreakEven::After(years) = usual.break_even() else { panic!() };
    assert_within(years, 9.006, 0.001);
    assert_within(usual.saving(years), 0.0, 1e-9);
    assert_eq!(phasing([100.0, 70.0, 60.0], 0.0).break_even(), BreakEven::NoInterest);
    assert_eq!(phasing([100.0, 100.0, 60.0], 0.08).break_even(), BreakEven::Never);
    assert_eq!(phasing([100.0, 40.0, 60.0], 0.0).break_even(), BreakEven::AtOnce);
}

#[test]
fn two_phased_pipes_carry_what_the_single_one_does() {
    let project = Example::Lecture.project();
    let (phasing, fluid) = (design(&project).unwrap().phasing, Fluid::water(10.0));
    let capacity = |diameter| {
        Pipe { diameter, minor_loss: 0.0, ..project.mains[0].pipe }.flow_for(18.83, fluid).unwrap()
    };
    assert_relative(phasing.first_share, 300.0 / 365.0, 1e-9);
    assert_relative(
        capacity(phasing.bores[1]) + capacity(phasing.bores[2]),
        capacity(phasing.bores[0]),
        1e-5,
    );
}
