//! The system laid out on its grid, and one step of time.

use std::ops::Range;

use super::grid::Grid;
use super::rotor::Rotor;
use super::steady::Steady;
use super::tree::Tree;
use super::waves::{Section, Waves};
use super::{Friction, Main, Outlet, Point, Sample, Settings, System};

/// Where mains meet. Together they answer an inflow Q with the head `head` + `impedance`·Q.
#[derive(Clone, Copy, Default)]
struct Joint {
    head: f64,
    impedance: f64,
}

pub(super) struct Source {
    node: usize,
    level: f64,
    pub rotor: Option<Rotor>,
}

pub(super) struct Model {
    pub waves: Waves,
    pub sections: Box<[Section]>,
    pub sources: Vec<Source>,
    /// Per main, its sections and the joint at its end.
    mains: Vec<(Range<usize>, usize)>,
    joints: Box<[Joint]>,
    outlet: Outlet,
    outlet_area: f64,
    outlet_orifice: f64,
    time_step: f64,
}

impl Model {
    /// The model in its steady state, and its nodes.
    pub fn new(
        system: &System,
        settings: &Settings,
        tree: &Tree,
        steady: &Steady,
        grid: &Grid,
    ) -> (Self, Vec<Point>) {
        let (mut sections, mut mains, mut points) = (Vec::new(), Vec::new(), Vec::new());
        let mut joints = vec![Joint::default(); tree.outlet() + 1].into_boxed_slice();
        let mut outlet_orifice = 0.0;
        for (index, main) in system.mains.iter().enumerate() {
            let (reaches, resistance) = (grid.reaches[index], steady.resistances[index]);
            let (parts, friction, orifice) = match settings.friction {
                Friction::Lumped if tree.is_collector(index) => {
                    outlet_orifice = resistance;
                    (1, 0.0, 0.0)
                }
                Friction::Lumped if reaches >= 4 => (4, 0.0, resistance / 3.0),
                _ => (1, resistance / reaches as f64, 0.0),
            };
            let (flow, impedance, next) = (steady.flows[index], grid.impedances[index], tree.next[index]);
            let end_level = system.mains.get(next).map_or(system.outlet.pipe_level, |main| main.level);
            let levels = node_levels(main, end_level, reaches);
            for part in 0..parts {
                let first = points.len();
                let boundary = |part: usize| (reaches * part + parts / 2) / parts;
                for (node, &level) in
                    levels.iter().enumerate().take(boundary(part + 1) + 1).skip(boundary(part))
                {
                    let head =
                        steady.heads[index] - (friction * node as f64 + orifice * part as f64) * flow * flow;
                    let distance = main.pipe.length * node as f64 / reaches as f64;
                    points.push(Point {
                        main: index,
                        distance,
                        level,
                        steady: head,
                        lowest: head,
                        highest: head,
                    });
                }
                let last = points.len() - 1;
                let ends = [first, last].map(|node| Sample { head: points[node].steady, flow });
                sections.push(Section { first, last, impedance, friction, orifice, ends });
            }
            mains.push((sections.len() - parts..sections.len(), next));
            joints[index].impedance += 1.0 / impedance;
            joints[next].impedance += 1.0 / impedance;
        }
        for joint in &mut joints {
            joint.impedance = 1.0 / joint.impedance;
        }

        let mut sources = Vec::new();
        for (index, station) in system.stations.iter().enumerate() {
            let rotor = station.pump.as_ref().map(|pump| {
                let run_down_time = settings.inertia_factor * pump.run_down_time(&system.liquid);
                Rotor::new(pump, run_down_time, steady.station_flows[index])
            });
            sources.push(Source { node: tree.station_nodes[index], level: station.level, rotor });
        }
        let heads: Vec<f64> = points.iter().map(|point| point.steady).collect();
        let waves = Waves::steady(&sections, &heads, points.iter().map(|point| point.level).collect());
        let sections = sections.into();
        let (outlet, outlet_area, time_step) = (system.outlet, steady.outlet_area, grid.time_step);
        let model =
            Self { waves, sections, sources, mains, joints, outlet, outlet_area, outlet_orifice, time_step };
        (model, points)
    }

    /// Starts the step to `time`: finds the state at both ends of every section.
    pub fn solve_ends(&mut self, time: f64) {
        self.waves.begin_step();
        self.solve_joints(time);
        let Self { waves, sections, joints, .. } = self;
        for (main, (range, next)) in self.mains.iter().enumerate() {
            let first = &mut sections[range.start];
            let head = joints[main].head;
            first.ends[0] = Sample { head, flow: (head - waves.at_start(first)) / first.impedance };
            let last = &mut sections[range.end - 1];
            let head = joints[*next].head;
            last.ends[1] = Sample { head, flow: (waves.at_end(last) - head) / last.impedance };

            for after in range.start + 1..range.end {
                let Section { impedance, orifice, .. } = sections[after];
                let (plus, minus) = (waves.at_end(&sections[after - 1]), waves.at_start(&sections[after]));
                let flow = through_orifice(plus - minus, 2.0 * impedance, orifice);
                sections[after - 1].ends[1] = Sample { head: plus - impedance * flow, flow };
                sections[after].ends[0] = Sample { head: minus + impedance * flow, flow };
            }
        }
    }

    fn solve_joints(&mut self, time: f64) {
        let Self { waves, sections, joints, .. } = self;
        for joint in joints.iter_mut() {
            joint.head = 0.0;
        }
        for (main, (range, next)) in self.mains.iter().enumerate() {
            let (first, last) = (&sections[range.start], &sections[range.end - 1]);
            joints[main].head += waves.at_start(first) * (joints[main].impedance / first.impedance);
            joints[*next].head += waves.at_end(last) * (joints[*next].impedance / last.impedance);
        }
        for Source { node, level, rotor } in &mut self.sources {
            let Joint { head, impedance } = &mut joints[*node];
            match rotor {
                Some(rotor) => {
                    *head += *impedance * rotor.advance(time, self.time_step, *head - *level, *impedance);
                }
                None => *head = *level,
            }
        }
        let resistance = self.outlet_orifice + self.outlet.resistance(time, self.outlet_area);
        let Joint { head, impedance } = &mut joints[self.mains.len()];
        if resistance == 0.0 {
            *head = self.outlet.water_level;
        } else if resistance.is_finite() {
            *head -= *impedance * through_orifice(*head - self.outlet.water_level, *impedance, resistance);
        }
    }
}

/// The Q of `drive` = `impedance`·Q + `resistance`·Q·|Q|.
fn through_orifice(drive: f64, impedance: f64, resistance: f64) -> f64 {
    2.0 * drive / (impedance + (impedance * impedance + 4.0 * resistance * drive.abs()).sqrt())
}

/// The level of each node of a main. A crest or a dip between nodes moves to the nearest one, so that
/// the grid cannot miss it.
fn node_levels(main: &Main, end_level: f64, reaches: usize) -> Vec<f64> {
    let mut corners = vec![(0.0, main.level)];
    corners.extend_from_slice(&main.profile);
    corners.push((main.pipe.length, end_level));
    let reach = main.pipe.length / reaches as f64;

    let (mut levels, mut corner) = (Vec::new(), 0);
    for node in 0..=reaches {
        let distance = reach * node as f64;
        while corner + 2 < corners.len() && corners[corner + 1].0 <= distance {
            corner += 1;
        }
        let ((start, from), (end, to)) = (corners[corner], corners[corner + 1]);
        levels.push(if end > start { from + (to - from) * (distance - start) / (end - start) } else { from });
    }
    // Crests come last: where both fall on one node, low pressure is the danger.
    for sign in [-1.0, 1.0] {
        for around in corners.windows(3) {
            let (distance, level) = around[1];
            let nearest = &mut levels[((distance / reach).round() as usize).min(reaches)];
            let beyond = |other: f64| sign * (level - other) >= 0.0;
            if beyond(around[0].1) && beyond(around[2].1) && beyond(*nearest) {
                *nearest = level;
            }
        }
    }
    levels
}
