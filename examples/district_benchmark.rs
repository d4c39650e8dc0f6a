//! The district solver as a bare WebAssembly module, for `scripts/benchmarks/district.js`.
#![allow(unsafe_code, reason = "exported names need `no_mangle`")]

#[path = "../tests/support/towns.rs"]
mod towns;

use std::cell::RefCell;

use wavin_rule::district::{Basis, Model, Solution, epanet_input};

struct Case {
    model: Model,
    input: String,
    solution: Option<Solution>,
}

thread_local! {
    static CASE: RefCell<Option<Case>> = const { RefCell::new(None) };
}

fn with_case<T>(read: impl FnOnce(&mut Case) -> T) -> T {
    CASE.with_borrow_mut(|case| read(case.as_mut().expect("`prepare` comes first")))
}

/// Designs a seeded town, and returns the length of its EPANET file.
#[unsafe(no_mangle)]
pub extern "C" fn prepare(streets: usize, cross_share: f64) -> usize {
    let basis = Basis { sizes: vec![0.1, 0.15, 0.2, 0.3, 0.4, 0.6, 1.0], ..Basis::hague() };
    let model = towns::model_on(&towns::town(streets, cross_share, 80109), &basis);
    let input = epanet_input(&model, &vec![[0.0; 2]; model.demands.len()]);
    CASE.set(Some(Case { model, input, solution: None }));
    with_case(|case| case.input.len())
}

/// Where the EPANET file starts in memory.
#[unsafe(no_mangle)]
pub extern "C" fn input() -> *const u8 {
    with_case(|case| case.input.as_ptr())
}

/// Orders, factorises and iterates from nothing. Returns the iterations, or zero on failure.
#[unsafe(no_mangle)]
pub extern "C" fn solve() -> usize {
    with_case(|case| {
        case.solution = case.model.solve().ok();
        case.solution.as_ref().map_or(0, |solution| solution.iterations)
    })
}

/// The lowest head of the latest solution.
#[unsafe(no_mangle)]
pub extern "C" fn lowest_head() -> f64 {
    with_case(|case| {
        case.solution.iter().flat_map(|solution| &solution.heads).fold(f64::NAN, |a, &b| a.min(b))
    })
}
