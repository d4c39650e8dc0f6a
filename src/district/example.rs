//! A made-up district of some 2 000 dwellings: three feeds, a ring main, a school and a block of flats
//! with a booster set.

use super::{Economy, Place, Plan, Street};
use crate::hydraulics::HOUR;

/// The source gives no a, η or e. These have aη/e = 392, which its V₀ of 0.20 m/s implies.
pub const ECONOMY: Economy = Economy {
    price_per_bore: 140.0,
    base_price: 85.0,
    efficiency: 0.7,
    energy_price: 0.25,
    growth: 0.03,
    interest: 0.06,
    years: 30.0,
};

/// A made-up day from midnight, in per cent of the mean, with The Hague's equivalent flow of 1.20.
pub const DAY_PATTERN: [f64; 24] = [
    36.0, 22.0, 18.0, 18.0, 20.0, 38.0, 92.0, 164.0, 180.0, 160.0, 140.0, 128.0, 132.0, 120.0, 104.0, 100.0,
    112.0, 142.0, 164.0, 144.0, 116.0, 100.0, 88.0, 62.0,
];

/// East and north in m, ground level in dm, and extra peak in m³/h of nodes 1 to 24 and the feeds A, B and C.
const NODES: [[u16; 4]; 27] = [
    [140, 330, 10, 0],
    [190, 490, 14, 0],
    [370, 540, 19, 0],
    [560, 540, 24, 0],
    [710, 450, 31, 0],
    [740, 290, 29, 0],
    [630, 140, 21, 0],
    [430, 120, 14, 0],
    [240, 170, 9, 0],
    [290, 410, 15, 0],
    [410, 420, 18, 0],
    [550, 410, 23, 0],
    [280, 290, 12, 0],
    [420, 280, 16, 0],
    [570, 280, 22, 12],
    [70, 540, 13, 0],
    [160, 640, 16, 0],
    [340, 660, 20, 0],
    [840, 490, 38, 0],
    [880, 330, 40, 6],
    [890, 560, 44, 0],
    [110, 130, 5, 0],
    [210, 30, 6, 0],
    [400, 10, 10, 0],
    [10, 340, 8, 0],
    [640, 650, 27, 0],
    [710, 30, 22, 0],
];
const A: u16 = 25;
const B: u16 = 26;
const C: u16 = 27;

const NO: u16 = 0;
const FROM: u16 = 1;
const TO: u16 = 2;

/// From, to, length in m, dwellings, fixed bore in mm, built-up sides, valves and hydrants.
const STREETS: [[u16; 8]; 42] = [
    [A, 1, 130, 0, 0, 1, NO, 2],
    [B, 4, 135, 0, 0, 1, NO, 2],
    [C, 7, 135, 0, 0, 1, NO, 2],
    [1, 2, 170, 48, 200, 1, TO, 2],
    [2, 3, 185, 56, 200, 2, TO, 2],
    [3, 4, 190, 60, 200, 1, FROM, 2],
    [4, 5, 175, 52, 200, 1, TO, 2],
    [5, 6, 165, 44, 200, 2, TO, 2],
    [6, 7, 185, 50, 200, 1, FROM, 2],
    [7, 8, 200, 64, 200, 1, TO, 2],
    [8, 9, 195, 58, 200, 2, TO, 2],
    [9, 1, 190, 46, 200, 1, FROM, 2],
    [2, 10, 130, 54, 0, 2, FROM, 2],
    [3, 11, 125, 72, 0, 2, TO, 2],
    [4, 12, 130, 84, 0, 2, FROM, 2],
    [5, 12, 165, 66, 0, 2, TO, 2],
    [6, 15, 170, 70, 0, 2, TO, 2],
    [7, 15, 150, 78, 0, 2, FROM, 2],
    [8, 14, 160, 88, 0, 2, FROM, 2],
    [9, 13, 125, 52, 0, 2, TO, 2],
    [1, 13, 145, 60, 0, 2, FROM, 2],
    [10, 11, 120, 48, 0, 2, NO, 1],
    [11, 12, 140, 96, 0, 2, FROM, 2],
    [13, 14, 140, 62, 0, 2, TO, 2],
    [14, 15, 150, 90, 0, 2, FROM, 2],
    [10, 13, 120, 44, 0, 2, TO, 1],
    [11, 14, 140, 80, 0, 2, FROM, 2],
    [12, 15, 130, 58, 0, 2, TO, 2],
    [2, 16, 130, 30, 0, 2, NO, 2],
    [16, 17, 135, 26, 0, 1, TO, 2],
    [2, 17, 155, 28, 0, 1, FROM, 2],
    [17, 18, 180, 34, 0, 1, NO, 2],
    [3, 18, 125, 32, 0, 2, NO, 2],
    [5, 19, 135, 36, 0, 2, TO, 2],
    [19, 20, 165, 28, 0, 1, TO, 2],
    [6, 20, 145, 30, 0, 2, NO, 2],
    [19, 21, 85, 14, 0, 2, NO, 1],
    [9, 22, 135, 34, 0, 2, NO, 2],
    [22, 23, 140, 28, 0, 1, TO, 2],
    [9, 23, 145, 40, 0, 2, FROM, 2],
    [23, 24, 190, 36, 0, 1, TO, 2],
    [8, 24, 115, 30, 0, 2, NO, 1],
];

fn name(node: u16) -> String {
    match node {
        A => "A".to_owned(),
        B => "B".to_owned(),
        C => "C".to_owned(),
        _ => node.to_string(),
    }
}

fn streets(rows: &[[u16; 8]]) -> Vec<Street> {
    let street = |&[from, to, length, dwellings, bore, sides, valves, hydrants]: &[u16; 8]| Street {
        from: name(from),
        to: name(to),
        length: Some(length.into()),
        dwellings: dwellings.into(),
        diameter: (bore > 0).then(|| f64::from(bore) / 1000.0),
        one_sided: sides == 1,
        valves: [valves & FROM != 0, valves & TO != 0],
        hydrants: hydrants.into(),
    };
    rows.iter().map(street).collect()
}

/// Two loops on one feed: small enough to follow Hardy Cross by hand.
pub fn two_loops() -> Plan {
    const LOOPS: [[u16; 8]; 7] = [
        [A, 1, 300, 150, 0, 2, NO, 0],
        [1, 2, 300, 120, 0, 2, NO, 0],
        [A, 3, 200, 100, 0, 2, NO, 0],
        [1, 4, 200, 80, 0, 2, NO, 0],
        [2, 5, 200, 90, 0, 2, NO, 0],
        [3, 4, 320, 160, 0, 2, NO, 0],
        [4, 5, 320, 140, 0, 2, NO, 0],
    ];
    Plan { streets: streets(&LOOPS), places: vec![], feeds: vec![name(A)], ..plan() }
}

/// The district.
pub fn plan() -> Plan {
    let place = |(&[east, north, ground, extra], node): (&[u16; 4], u16)| Place {
        name: name(node),
        position: Some([east.into(), north.into()]),
        ground: f64::from(ground) / 10.0,
        extra_flow: f64::from(extra) / HOUR,
        ..Place::default()
    };
    Plan {
        streets: streets(&STREETS),
        places: NODES.iter().zip(1..).map(place).collect(),
        feeds: vec![name(A), name(B), name(C)],
        head: 30.0,
        tap: 10.0,
    }
}
