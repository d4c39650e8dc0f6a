//! Districts for tests and for the benchmark.
#![allow(dead_code, reason = "each user takes its own part")]

use wavin_rule::district::{Basis, Design, Model, Network, Plan, Street};

pub fn street(from: &str, to: &str, length: f64, dwellings: f64) -> Street {
    Street { from: from.into(), to: to.into(), length: Some(length), dwellings, ..Street::default() }
}

pub fn fixed(from: &str, to: &str, length: f64, dwellings: f64, millimetres: f64) -> Street {
    Street { diameter: Some(millimetres / 1000.0), ..street(from, to, length, dwellings) }
}

/// On level ground, with 30 m of head at the feeds and taps up to 10 m.
pub fn plan(feeds: &[&str], streets: Vec<Street>) -> Plan {
    Plan {
        streets,
        places: vec![],
        feeds: feeds.iter().map(|&name| name.into()).collect(),
        head: 30.0,
        tap: 10.0,
    }
}

pub fn model_on(plan: &Plan, basis: &Basis) -> Model {
    let network = Network::new(plan).unwrap();
    Model::new(&network, &Design::new(&network, basis).unwrap(), basis).unwrap()
}

pub fn model(plan: &Plan) -> Model {
    model_on(plan, &Basis::hague())
}

/// A town of exactly `count` streets on a square grid, of which `cross_share` of the cross streets exist.
/// Every sixth line is a 300 mm main; there is a feed for about every 400 streets.
pub fn town(count: usize, cross_share: f64, mut seed: u64) -> Plan {
    let mut random = || {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (seed >> 40) as f64 / f64::from(1 << 24)
    };
    let side = (count as f64 / (1.0 + cross_share)).sqrt().ceil() as usize;
    let name = |x: usize, y: usize| format!("n{x}_{y}");
    let mut town = plan(&[], vec![]);
    for (x, y) in (0..).map(|index| (index % side, index / side)) {
        let west = (x > 0).then(|| (name(x - 1, y), y));
        let south = (y > 0 && (x % 6 == 0 || random() < cross_share)).then(|| (name(x, y - 1), x));
        for (from, line) in west.into_iter().chain(south) {
            let plain = street(&from, &name(x, y), 60.0 + 120.0 * random(), (40.0 * random()).round());
            town.streets.push(Street { diameter: (line % 6 == 0).then_some(0.3), ..plain });
            if town.streets.len() == count {
                return town;
            }
        }
        if x % 18 == 0 && y % 18 == 0 {
            town.feeds.push(name(x, y));
        }
    }
    town
}
