//! The flow before anything happens.

use super::tree::Tree;
use super::{Error, Station, System};
use crate::hydraulics::Fluid;

/// No main runs this fast, in m/s; a balance beyond it means that nothing holds the flow back.
const ABSURD_VELOCITY: f64 = 100.0;

pub(super) struct Steady {
    pub station_flows: Vec<f64>,
    /// Per main, and last through the outlet.
    pub flows: Vec<f64>,
    /// Per main: its loss over Q², which the transient keeps.
    pub resistances: Vec<f64>,
    /// Per node; the outlet's is upstream of the valve.
    pub heads: Vec<f64>,
    /// The area of the mains that reach the outlet.
    pub outlet_area: f64,
}

impl Steady {
    /// Newton's method on the stations' flows.
    pub fn solve(system: &System, tree: &Tree) -> Result<Self, Error> {
        let (mut rated, mut usual) = (Vec::new(), Vec::new());
        for (station, &node) in system.stations.iter().zip(&tree.station_nodes) {
            let flow = station.pump.as_ref().map(|pump| pump.flow);
            rated.push(flow.unwrap_or(0.0));
            usual.push(flow.unwrap_or(system.mains[node].area()));
        }
        let rated = tree.gather(&rated);
        let mut flows = usual.clone();
        for _ in 0..200 {
            let state = Self::carrying(system, tree, &rated, flows);
            let (changes, imbalance) = state.correction(system, tree);
            if imbalance < 2e-14 {
                return state.checked(system, tree);
            }
            flows = state.station_flows;
            let mut share = 1.0_f64;
            for station in 0..flows.len() {
                share = share.min((usual[station] + flows[station].abs()) / changes[station].abs());
            }
            for (flow, change) in flows.iter_mut().zip(&changes) {
                *flow += share * change;
            }
        }
        Err(Error::NoSteadyState)
    }

    fn carrying(system: &System, tree: &Tree, rated: &[f64], station_flows: Vec<f64>) -> Self {
        let fluid =
            Fluid { density: system.liquid.density, kinematic_viscosity: system.liquid.kinematic_viscosity };
        let flows = tree.gather(&station_flows);
        let (mut resistances, mut outlet_area) = (Vec::new(), 0.0);
        for (index, main) in system.mains.iter().enumerate() {
            let or_unit_velocity = |flow: f64| if flow > 1e-9 * main.area() { flow } else { main.area() };
            resistances.push(if let Some(loss) = main.loss {
                loss / or_unit_velocity(rated[index]).powi(2)
            } else {
                let flow = or_unit_velocity(flows[index].abs());
                main.pipe.carrying(flow, fluid).head_loss() / (flow * flow)
            });
            if tree.next[index] == tree.outlet() {
                outlet_area += main.area();
            }
        }
        let outflow = flows[tree.outlet()];
        let at_outlet =
            system.outlet.water_level + system.outlet.resistance(0.0, outlet_area) * outflow * outflow.abs();
        let mut heads = tree.along_route(&|main| resistances[main] * flows[main] * flows[main].abs());
        for head in &mut heads {
            *head += at_outlet;
        }
        Self { station_flows, flows, resistances, heads, outlet_area }
    }

    /// The change of each station's flow, and the worst relative imbalance of head that it mends.
    ///
    /// Linearised, all that lies upstream of a node supplies `supply − give·δH` more. That folds towards
    /// the outlet and unfolds again, so a step takes time in proportion to the mains.
    fn correction(&self, system: &System, tree: &Tree) -> (Vec<f64>, f64) {
        let outlet = tree.outlet();
        let (mut supply, mut give) = (vec![0.0; outlet + 1], vec![0.0; outlet + 1]);
        let (mut own, mut imbalance) = (Vec::new(), 0.0);
        for (index, &node) in tree.station_nodes.iter().enumerate() {
            let station = &system.stations[index];
            let (head, fall) = delivery(station, self.station_flows[index]);
            let surplus = head - self.heads[node];
            (supply[node], give[node]) = (surplus / fall, 1.0 / fall);
            own.push((supply[node], give[node]));
            let scale = 1.0 + head.abs() + station.level.abs() + system.outlet.water_level.abs();
            let share = surplus.abs() / (scale + fall * self.station_flows[index].abs());
            if share > imbalance || share.is_nan() {
                imbalance = share;
            }
        }
        let slope = |main: usize| 2.0 * self.resistances[main] * self.flows[main].abs();
        for &main in &tree.downstream {
            let damping = 1.0 + give[main] * slope(main);
            supply[tree.next[main]] += supply[main] / damping;
            give[tree.next[main]] += give[main] / damping;
        }
        let rise =
            |node: usize, slope: f64, below: f64| (below + slope * supply[node]) / (1.0 + slope * give[node]);
        let valve_slope = 2.0 * system.outlet.resistance(0.0, self.outlet_area) * self.flows[outlet].abs();
        let mut rises = vec![rise(outlet, valve_slope, 0.0); outlet + 1];
        for &main in tree.downstream.iter().rev() {
            rises[main] = rise(main, slope(main), rises[tree.next[main]]);
        }
        let mut changes = Vec::new();
        for (&node, (supply, give)) in tree.station_nodes.iter().zip(own) {
            changes.push(supply - give * rises[node]);
        }
        (changes, imbalance)
    }

    fn checked(self, system: &System, tree: &Tree) -> Result<Self, Error> {
        if let Some(station) = self.station_flows.iter().position(|&flow| flow <= 0.0) {
            let available = delivery(&system.stations[station], 0.0).0;
            let needed = self.heads[tree.station_nodes[station]].max(system.outlet.water_level);
            return Err(Error::CannotDeliver { station, needed, available });
        }
        if system.mains.iter().zip(&self.flows).any(|(main, flow)| flow / main.area() > ABSURD_VELOCITY) {
            return Err(Error::NoSteadyState);
        }
        Ok(self)
    }
}

/// The head that a station gives at `flow`, and how steeply that falls with the flow. The fall is kept
/// above zero, and a check valve leaks a little, so that Newton's method always has a way to go.
fn delivery(station: &Station, flow: f64) -> (f64, f64) {
    const CHECK_VALVE: f64 = 1000.0;
    let Some(pump) = &station.pump else { return (station.level, 1e-6) };
    let share = flow / pump.flow;
    let (head, fall) = if share < 0.0 {
        (pump.curve.head(1.0, 0.0) - CHECK_VALVE * share, CHECK_VALVE)
    } else {
        (pump.curve.head(1.0, share), (-pump.curve.slope(share)).max(0.02))
    };
    (station.level + pump.head * head, fall * pump.head / pump.flow)
}
