//! Homologous pump curves. Speed α, flow q, head h and torque β are shares of their rated values.

use super::Error;

/// A point of the curves at rated speed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CurvePoint {
    pub flow: f64,
    pub head: f64,
    pub torque: f64,
}

/// The factors of α², α·q and q².
#[derive(Clone, Copy, Debug, PartialEq)]
struct Form([f64; 3]);

impl Form {
    /// The parabola with this value, slope and curvature at q/α = `at`.
    fn around(at: f64, value: f64, slope: f64, curvature: f64) -> Self {
        Self([value - slope * at + curvature * at * at, slope - 2.0 * curvature * at, curvature])
    }

    fn at(self, speed: f64, flow: f64) -> f64 {
        self.0[0] * speed * speed + (self.0[1] * speed + self.0[2] * flow) * flow
    }

    fn slope(self, flow: f64) -> f64 {
        self.0[1] + 2.0 * self.0[2] * flow
    }

    /// Leaves the rated point as `self` does and reaches `shut_off` at no flow.
    fn towards_shut_off(self, shut_off: f64) -> Self {
        let (value, slope) = (self.at(1.0, 1.0), self.slope(1.0));
        Self::around(1.0, value, slope, shut_off - value + slope)
    }

    /// Continues past `end`, bending down at least as `usual` does: a stopped pump must resist the flow.
    fn beyond(self, end: f64, usual: Self) -> Self {
        let curvature = if self.0[2] < -0.1 { self.0[2] } else { usual.0[2] };
        Self::around(end, self.at(1.0, end), self.slope(end), curvature)
    }

    /// Passes through points `index` and `index + 1`, bending as the points around them do.
    fn between(points: &[CurvePoint], index: usize, value: fn(&CurvePoint) -> f64) -> Self {
        let chord = |at: usize| {
            (value(&points[at + 1]) - value(&points[at])) / (points[at + 1].flow - points[at].flow)
        };
        let bend = |at: usize| (chord(at + 1) - chord(at)) / (points[at + 2].flow - points[at].flow);
        let curvature = f64::midpoint(bend(index.saturating_sub(1)), bend(index.min(points.len() - 3)));
        let (start, end) = (points[index].flow, points[index + 1].flow);
        Self::around(start, value(&points[index]), chord(index) - curvature * (end - start), curvature)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Piece {
    /// The q/α from which it holds.
    from: f64,
    head: Form,
    torque: Form,
}

const STUDY: Piece =
    Piece { from: 1.0, head: Form([0.8668, 0.9015, -0.7683]), torque: Form([0.5765, 0.6928, -0.2693]) };

/// Head and torque at any forward speed and flow, as pieces of parabolas.
#[derive(Clone, Debug, PartialEq)]
pub struct PumpCurve {
    pieces: Vec<Piece>,
    known_to: f64,
}

impl PumpCurve {
    /// The fit to the Dedemsvaart control tables, for q/α from 1 to 3.3. Below that it runs smoothly to a
    /// radial pump's shut-off: h = 1.29·α², β = 0.45·α².
    pub fn study() -> Self {
        let (head, torque) = (STUDY.head.towards_shut_off(1.29), STUDY.torque.towards_shut_off(0.45));
        Self { pieces: vec![Piece { from: 0.0, head, torque }, STUDY], known_to: 3.3 }
    }

    /// The curves through three or more points of rising flow.
    pub fn through(points: &[CurvePoint]) -> Result<Self, Error> {
        if points.len() < 3 {
            return Err(Error::ShortCurve);
        }
        let mut least = 0.0;
        for (point, CurvePoint { flow, head, torque }) in points.iter().enumerate() {
            if !(*flow >= least && (flow + head + torque).is_finite()) {
                return Err(Error::BadCurve { point });
            }
            least = flow + 1e-6;
        }
        let mut pieces = Vec::new();
        for index in 0..points.len() - 1 {
            pieces.push(Piece {
                from: if index == 0 { 0.0 } else { points[index].flow },
                head: Form::between(points, index, |point| point.head),
                torque: Form::between(points, index, |point| point.torque),
            });
        }
        let (Piece { head, torque, .. }, end) = (pieces[pieces.len() - 1], points[points.len() - 1].flow);
        pieces.push(Piece {
            from: end,
            head: head.beyond(end, STUDY.head),
            torque: torque.beyond(end, STUDY.torque),
        });
        Ok(Self { pieces, known_to: end })
    }

    /// h at speed α and flow q.
    pub fn head(&self, speed: f64, flow: f64) -> f64 {
        self.piece(speed, flow).head.at(speed, flow)
    }

    /// β at speed α and flow q.
    pub fn torque(&self, speed: f64, flow: f64) -> f64 {
        self.piece(speed, flow).torque.at(speed, flow)
    }

    /// The q/α beyond which the curves are extrapolated.
    pub(super) fn known_to(&self) -> f64 {
        self.known_to
    }

    /// dh/dq at rated speed.
    pub(super) fn slope(&self, flow: f64) -> f64 {
        self.piece(1.0, flow).head.slope(flow)
    }

    /// The flow at which the head meets the line h = `base` + `slope`·q; zero if the check valve is shut.
    pub(super) fn flow_against(&self, speed: f64, base: f64, slope: f64) -> f64 {
        for piece in self.pieces.iter().rev() {
            let Form([square, mixed, curvature]) = piece.head;
            let start = piece.from * speed;
            let (constant, linear) = (square * speed * speed - base, mixed * speed - slope);
            let surplus = constant + (linear + curvature * start) * start;
            if surplus > 0.0 {
                let fall = -(linear + 2.0 * curvature * start);
                return start
                    + 2.0 * surplus / (fall + (fall * fall - 4.0 * curvature * surplus).max(0.0).sqrt());
            }
        }
        0.0
    }

    fn piece(&self, speed: f64, flow: f64) -> &Piece {
        let mut index = self.pieces.len() - 1;
        while index > 0 && flow < self.pieces[index].from * speed {
            index -= 1;
        }
        &self.pieces[index]
    }
}
