//! A run that can be taken a piece at a time.

use super::grid::{Grid, settling_time};
use super::model::Model;
use super::steady::Steady;
use super::tree::Tree;
use super::{Error, Event, MainOutcome, Outcome, Recording, Settings, StationOutcome, System};
use crate::hydraulics::GRAVITY;

/// A change of head below this is rounding noise, and does not move the time of an extreme.
const NOISE: f64 = 1e-9;
/// A pressure head beyond this means that the computation has diverged.
const ABSURD_HEAD: f64 = 1e6;
/// The ends of a section cost about as much time as this many inner nodes.
const SECTION_COST: usize = 100;

/// The method of characteristics, from the steady state on. A step allocates nothing.
pub struct Simulation {
    model: Model,
    outcome: Outcome,
    /// The sections in which the lowest and the highest head lie.
    extreme_sections: [usize; 2],
    /// Per main, the hoop stress under a metre of head.
    stress_per_head: Vec<f64>,
    limit: f64,
    vapour_head: f64,
    step: usize,
    failure: Option<Error>,
}

impl Simulation {
    /// Checks the system, finds its steady state and lays out the grid.
    pub fn new(system: &System, settings: &Settings) -> Result<Self, Error> {
        let mut run = Self::unrecorded(system, settings, false)?;
        let outcome = &mut run.outcome;
        outcome.recording = Recording::new(&run.model, outcome.steps, outcome.time_step);
        outcome.steps = outcome.steps.next_multiple_of(outcome.recording.stride);
        outcome.recording.add_frame(&run.model);
        Ok(run)
    }

    /// A run for its extremes alone. With `until_settled`, the duration can only lengthen it.
    pub(super) fn unrecorded(
        system: &System,
        settings: &Settings,
        until_settled: bool,
    ) -> Result<Self, Error> {
        system.check(settings)?;
        let tree = Tree::new(system)?;
        let steady = Steady::solve(system, &tree)?;
        let settled = settling_time(system, settings, &tree, &steady);
        let asked = settings.duration.unwrap_or(settled);
        let duration = if until_settled { asked.max(settled) } else { asked };
        let grid = Grid::new(system, settings, &tree, &steady, duration)?;
        let (model, points) = Model::new(system, settings, &tree, &steady, &grid);

        let mut outcome = Outcome {
            lowest: Event { head: f64::MAX, ..Event::default() },
            highest: Event { head: f64::MIN, ..Event::default() },
            breach: None,
            vapour: None,
            mains: Vec::new(),
            stations: Vec::new(),
            points,
            time_step: grid.time_step,
            steps: grid.steps,
            recording: Recording::default(),
        };
        describe(&mut outcome, system, &tree, &steady, &grid);
        let metre = system.liquid.pressure(1.0);
        let mut run = Self {
            model,
            outcome,
            extreme_sections: [0; 2],
            stress_per_head: system
                .mains
                .iter()
                .map(|main| main.wall.hoop_stress(main.pipe.diameter, metre))
                .collect(),
            limit: settings.limit,
            vapour_head: system.liquid.vapour_head,
            step: 0,
            failure: None,
        };
        run.advance_sections(0.0);
        if let Some(vapour) = run.outcome.vapour {
            let point = run.outcome.points[vapour.point];
            return Err(Error::SteadyVapour { main: point.main, distance: point.distance });
        }
        Ok(run)
    }

    /// Works for about `budget` node-steps. Returns whether the run has ended.
    pub fn advance(&mut self, budget: usize) -> bool {
        let cost = self.outcome.points.len() + SECTION_COST * self.model.sections.len();
        let until = self.outcome.steps.min(self.step.saturating_add(1 + budget / cost));
        while self.step < until && self.failure.is_none() {
            self.step += 1;
            let time = self.step as f64 * self.outcome.time_step;
            self.model.solve_ends(time);
            self.advance_sections(time);
            // Only zero is a multiple of an empty recording's stride.
            if self.step.is_multiple_of(self.outcome.recording.stride) {
                self.outcome.recording.add_frame(&self.model);
            }
        }
        self.step == self.outcome.steps || self.failure.is_some()
    }

    /// The share of the run that is done.
    pub fn progress(&self) -> f64 {
        self.step as f64 / self.outcome.steps as f64
    }

    /// Does what is left of the run.
    pub fn finish(mut self) -> Result<Outcome, Error> {
        while !self.advance(usize::MAX / 2) {}
        let Self { model, mut outcome, .. } = self;
        if self.failure.is_some() || !model.waves.is_finite() {
            return Err(self.failure.unwrap_or(Error::Diverged { time: outcome.duration() }));
        }
        let (lowest, highest) = (&model.waves.lowest, &model.waves.highest);
        let [low, high] = self.extreme_sections.map(|index| &model.sections[index]);
        outcome.lowest = extreme(lowest, low.first, low.last, -1.0, outcome.lowest.time);
        outcome.highest = extreme(highest, high.first, high.last, 1.0, outcome.highest.time);
        for (node, point) in outcome.points.iter_mut().enumerate() {
            (point.lowest, point.highest) = (point.level + lowest[node], point.level + highest[node]);
            let main = &mut outcome.mains[point.main];
            (main.lowest, main.highest) = (main.lowest.min(lowest[node]), main.highest.max(highest[node]));
            main.hoop_stress = self.stress_per_head[point.main] * main.highest.max(0.0);
        }
        for (station, source) in outcome.stations.iter_mut().zip(&model.sources) {
            if let Some(rotor) = &source.rotor {
                (station.shut_at, station.extrapolated_at) = (rotor.shut_at, rotor.extrapolated_at);
            }
        }
        Ok(outcome)
    }

    /// The inner loop notes only the time and the section of an extreme; its node is looked up once.
    fn advance_sections(&mut self, time: f64) {
        let Self { model: Model { waves, sections, .. }, outcome, .. } = self;
        for (index, section) in sections.iter().enumerate() {
            let (low, high) = waves.advance(section);
            if low < outcome.lowest.head - NOISE {
                (outcome.lowest, self.extreme_sections[0]) = (Event { point: 0, time, head: low }, index);
            }
            if high > outcome.highest.head + NOISE {
                (outcome.highest, self.extreme_sections[1]) = (Event { point: 0, time, head: high }, index);
            }
        }
        let lowest_now = || Some(extreme(&waves.lowest, 0, waves.lowest.len() - 1, -1.0, time));
        if outcome.breach.is_none() && outcome.lowest.head < self.limit - NOISE {
            outcome.breach = lowest_now();
        }
        if outcome.vapour.is_none() && outcome.lowest.head <= self.vapour_head {
            outcome.vapour = lowest_now();
        }
        if outcome.highest.head - outcome.lowest.head > ABSURD_HEAD {
            self.failure = Some(Error::Diverged { time });
        }
    }
}

/// The greatest of `heads[first..=last]`, or with a negative `sign` the least.
fn extreme(heads: &[f64], first: usize, last: usize, sign: f64, time: f64) -> Event {
    let mut point = first;
    for node in first..=last {
        if sign * (heads[node] - heads[point]) > NOISE {
            point = node;
        }
    }
    Event { point, time, head: heads[point] }
}

/// Fills in what is known of the mains and stations before the run.
fn describe(outcome: &mut Outcome, system: &System, tree: &Tree, steady: &Steady, grid: &Grid) {
    let route_times = tree.along_route(&|main| grid.travel_times[main]);
    let mut start = 0;
    for (index, main) in system.mains.iter().enumerate() {
        let end = outcome.points.partition_point(|point| point.main <= index);
        let (flow, wave_speed) = (steady.flows[index], main.speed(&system.liquid));
        outcome.mains.push(MainOutcome {
            next: Some(tree.next[index]).filter(|&next| next != tree.outlet()),
            points: start..end,
            flow,
            velocity: flow / main.area(),
            loss: steady.resistances[index] * flow * flow,
            wave_speed,
            joukowsky: wave_speed * flow / (GRAVITY * main.area()),
            reflection_time: 2.0 * grid.travel_times[index],
            route_reflection_time: 2.0 * route_times[index],
            reaches: grid.reaches[index],
            grid_speed: main.pipe.length / (grid.reaches[index] as f64 * grid.time_step),
            short: grid.is_short(index),
            lowest: f64::MAX,
            highest: f64::MIN,
            hoop_stress: 0.0,
            allowable_stress: main.wall.material.allowable_stress,
        });
        start = end;
    }
    for (index, &main) in tree.station_nodes.iter().enumerate() {
        let (flow, head) = (steady.station_flows[index], steady.heads[main] - system.stations[index].level);
        outcome.stations.push(StationOutcome { main, flow, head, shut_at: None, extrapolated_at: None });
    }
}
