//! Root finding by bisection, which also copes with kinks and infinities.

/// Where `residual` changes sign between `low` and `high`, to rounding error; `None` if it does not.
pub fn find(mut low: f64, mut high: f64, residual: &mut dyn FnMut(f64) -> f64) -> Option<f64> {
    let (at_low, at_high) = (residual(low), residual(high));
    if at_low == 0.0 {
        return Some(low);
    }
    if at_low.is_nan() || at_high.is_nan() || at_low * at_high > 0.0 {
        return None;
    }
    for _ in 0..64 {
        let middle = f64::midpoint(low, high);
        if (residual(middle) > 0.0) == (at_low > 0.0) {
            low = middle;
        } else {
            high = middle;
        }
    }
    Some(f64::midpoint(low, high))
}

/// [`find`] for a positive unknown that spans decades.
pub fn find_positive(low: f64, high: f64, residual: &mut dyn FnMut(f64) -> f64) -> Option<f64> {
    find(low.ln(), high.ln(), &mut |log| residual(log.exp())).map(f64::exp)
}
