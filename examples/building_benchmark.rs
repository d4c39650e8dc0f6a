//! A building's design as a bare WebAssembly module, for `scripts/benchmarks/building.js`.
#![allow(unsafe_code, reason = "exported names need `no_mangle`")]

use std::cell::RefCell;

use wavin_rule::building::{Building, Cure, Section, example};

thread_local! {
    static CHAIN: RefCell<Building> = RefCell::new(example::building());
}

/// Makes a chain of `length` metres in `count` sections, listed from its one tap back to the supply.
#[unsafe(no_mangle)]
pub extern "C" fn prepare(count: usize, length: f64) {
    let section = |index: usize| Section {
        from: format!("n{index}"),
        to: format!("n{}", index + 1),
        length: length / count as f64,
        ..Section::default()
    };
    CHAIN.with_borrow_mut(|chain| {
        chain.sections = (0..count).rev().map(section).collect();
        chain.sections[0].load.tap_units = 4.0;
    });
}

/// Checks, sizes and cures the chain. Returns the number of enlargements that it proposes.
///
/// # Panics
/// If the chain is refused, which would make the timing meaningless.
#[unsafe(no_mangle)]
pub extern "C" fn design() -> usize {
    let design = CHAIN.with_borrow(Building::design).expect("a chain is a tree");
    match design.remedy.map(|remedy| remedy.cure) {
        Some(Cure::Enlarge(enlargements)) => enlargements.len(),
        _ => 0,
    }
}
