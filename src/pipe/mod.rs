//! One pipe, solved exactly and held against the rule.

mod deviation;

pub use deviation::Deviation;
