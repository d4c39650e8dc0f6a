//! The slide rule: its formulas, scales, graduation and state.
