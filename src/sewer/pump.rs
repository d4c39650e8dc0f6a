//! Pump curves, and the speed and impellers that go with a duty.

use super::{Error, MAX_PUMPS};

/// A point of a pump's curve at full speed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CurvePoint {
    pub flow: f64,
    /// A lone duty point may leave this to the system, and then gets the greatest head it needs.
    pub head: Option<f64>,
    pub efficiency: Option<f64>,
}

/// One kind of pump in a station.
#[derive(Clone, Debug, PartialEq)]
pub struct Pump {
    pub name: String,
    /// How many can run in parallel.
    pub count: usize,
    /// A duty point, or several points in any order.
    pub points: Vec<CurvePoint>,
    /// The second speed of a two-speed motor, as a share of full speed.
    pub low_speed: Option<f64>,
}

impl Pump {
    /// A single pump for `flow` at whatever head the system asks.
    pub fn for_flow(name: &str, flow: f64) -> Self {
        let points = vec![CurvePoint { flow, head: None, efficiency: None }];
        Self { name: name.to_owned(), count: 1, points, low_speed: None }
    }

    /// The checked curve; one with no head yet has a head of 1 m. The indices go into any error.
    pub(super) fn curve(&self, efficiency: f64, station: usize, pump: usize) -> Result<PumpCurve, Error> {
        let incomplete = Error::IncompletePump { station, pump };
        if !(1..=MAX_PUMPS).contains(&self.count) {
            return Err(Error::TooLarge);
        }
        if let [point] = self.points[..] {
            let head = point.head.unwrap_or(1.0);
            let curve = PumpCurve::through(point.flow, head, point.efficiency.unwrap_or(efficiency));
            return if point.flow > 0.0 && head > 0.0 { Ok(curve) } else { Err(incomplete) };
        }

        let (mut heads, mut efficiencies) = (Vec::new(), Vec::new());
        for point in &self.points {
            insert(&mut heads, point.flow * point.flow, point.head.ok_or(incomplete)?);
            if let Some(efficiency) = point.efficiency.filter(|_| point.flow > 0.0) {
                insert(&mut efficiencies, point.flow, efficiency);
            }
        }
        if let Some(pair) = heads.windows(2).find(|pair| pair[1].1 >= pair[0].1 || pair[1].0 <= pair[0].0) {
            return Err(Error::RisingCurve { station, pump, flow: pair[1].0.sqrt() });
        }
        let (Some(first), Some(last)) = (heads.first(), heads.last()) else { return Err(incomplete) };
        let known = (first.0.sqrt(), last.0.sqrt());
        let mut best = (f64::midpoint(known.0, known.1), efficiency);
        if let Some(&first) = efficiencies.first() {
            best =
                efficiencies.iter().fold(first, |best, &point| if point.1 > best.1 { point } else { best });
        }
        efficiencies.insert(0, (0.0, 0.0));
        Ok(PumpCurve { heads, efficiencies, rated_flow: best.0, best_efficiency: best.1, known })
    }
}

/// Adds a point, keeping the list in order of x.
pub(super) fn insert(points: &mut Vec<(f64, f64)>, x: f64, y: f64) {
    points.insert(points.partition_point(|point| point.0 < x), (x, y));
}

/// The y at `x` on straight lines through two or more points, continued at both ends.
pub(super) fn interpolate(points: &[(f64, f64)], x: f64) -> f64 {
    let after = points.partition_point(|point| point.0 < x).clamp(1, points.len() - 1);
    let (start, end) = (points[after - 1], points[after]);
    start.1 + (end.1 - start.1) * (x - start.0) / (end.0 - start.0)
}

/// Head and efficiency against flow. Between points the head is linear in Q², so a parabola is exact.
/// Speeds are shares of full speed, by the affinity laws: Q ∝ n, H ∝ n².
#[derive(Clone, Debug, PartialEq)]
pub struct PumpCurve {
    /// Q² and H.
    heads: Vec<(f64, f64)>,
    /// Q and η, from the origin; used if two or more were given.
    efficiencies: Vec<(f64, f64)>,
    rated_flow: f64,
    best_efficiency: f64,
    /// The flows between which the curve can be trusted.
    known: (f64, f64),
}

impl PumpCurve {
    /// The usual curve through a duty point: H = H₀·(4 − (Q/Q₀)²)/3.
    pub fn through(flow: f64, head: f64, efficiency: f64) -> Self {
        Self {
            heads: vec![(0.0, head * 4.0 / 3.0), (flow * flow, head)],
            efficiencies: Vec::new(),
            rated_flow: flow,
            best_efficiency: efficiency,
            known: (0.5 * flow, 1.5 * flow),
        }
    }

    /// The flow at best efficiency.
    pub fn rated_flow(&self) -> f64 {
        self.rated_flow
    }

    pub fn head(&self, flow: f64, speed: f64) -> f64 {
        speed * speed * interpolate(&self.heads, (flow / speed).powi(2))
    }

    /// The flow against `head`; none at or above the shut-off head.
    pub fn flow(&self, head: f64, speed: f64) -> f64 {
        let head = head / (speed * speed);
        let after = self.heads.partition_point(|point| point.1 > head).clamp(1, self.heads.len() - 1);
        let (start, end) = (self.heads[after - 1], self.heads[after]);
        speed * (start.0 + (end.0 - start.0) * (head - start.1) / (end.1 - start.1)).max(0.0).sqrt()
    }

    /// Between typed efficiencies, or else η₀·x·(2 − x) with x = Q/Q₀; never below a tenth of the best.
    pub fn efficiency(&self, flow: f64, speed: f64) -> f64 {
        let share = flow / speed / self.rated_flow;
        let efficiency = if self.efficiencies.len() > 2 {
            interpolate(&self.efficiencies, flow / speed)
        } else {
            self.best_efficiency * share * (2.0 - share)
        };
        efficiency.min(self.best_efficiency).max(0.1 * self.best_efficiency)
    }

    pub(super) fn covers(&self, flow: f64, speed: f64) -> bool {
        (self.known.0 * 0.999..=self.known.1 * 1.001).contains(&(flow / speed))
    }

    pub(super) fn rate_at(&mut self, head: f64) {
        *self = Self::through(self.rated_flow, head, self.best_efficiency);
    }
}

/// The number of impellers in series and the speed that give a duty at a chosen specific speed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Impellers {
    pub count: f64,
    pub rpm: f64,
}

impl Impellers {
    /// The fewest impellers that keep the speed within `greatest_rpm`.
    pub fn fewest(flow: f64, head: f64, specific_speed: f64, greatest_rpm: f64) -> Self {
        let head_each = (greatest_rpm * flow.sqrt() / specific_speed).powf(4.0 / 3.0);
        Self::new((head / head_each).ceil().max(1.0), flow, head, specific_speed)
    }

    /// N = nₛ·(H/count)^¾/√Q.
    pub fn new(count: f64, flow: f64, head: f64, specific_speed: f64) -> Self {
        Self { count, rpm: specific_speed * (head.max(0.0) / count).powf(0.75) / flow.sqrt() }
    }
}
