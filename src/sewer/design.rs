//! The seven steps, each fed by those before it.

use super::layout::Layout;
use super::network::Network;
use super::station::Plant;
use super::{
    Band, Case, Checks, CostCurve, Economy, Error, Flows, Gravity, Hours, Inflow, Money, Operation, Phasing,
    Project, Pump, PumpCurve, Running, System, SystemStation, Warning, Well, cleansing_flow,
};
use crate::hydraulics::{Fluid, Pipe};

/// The results of every step.
#[derive(Clone, Debug, PartialEq)]
pub struct Design {
    pub stations: Vec<StationDesign>,
    pub mains: Vec<MainDesign>,
    /// The combinations of running stations.
    pub cases: Vec<Case>,
    /// Whether those are all; otherwise they are the ones that bound the rest.
    pub all_cases: bool,
    /// Of the chosen station.
    pub operation: Operation,
    pub well: Well,
    /// The main that `economy` and `phasing` are about.
    pub main: usize,
    pub economy: Economy,
    pub money: Money,
    pub phasing: Phasing,
    pub system: System,
    pub warnings: Vec<Warning>,
}

/// A station's inflow and what its pumps make of it.
#[derive(Clone, Debug, PartialEq)]
pub struct StationDesign {
    pub today: Flows,
    pub future: Flows,
    /// Whichever of the two the design is for.
    pub flows: Flows,
    /// The main that leaves it.
    pub main: usize,
    pub pumps: Vec<Pump>,
    pub curves: Vec<PumpCurve>,
    /// One per step, smallest first.
    pub bands: Vec<Band>,
    pub hours: Hours,
}

impl StationDesign {
    /// What `step` delivers against `head` with its speeds multiplied by `trim`.
    pub fn delivery(&self, step: &[Running], head: f64, trim: f64) -> f64 {
        super::station::delivery(&self.curves, step, head, trim)
    }
}

/// A main's flows and checks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MainDesign {
    pub least_flow: f64,
    pub greatest_flow: f64,
    pub mean_flow: f64,
    /// See [`CostCurve::duty_flow`].
    pub duty_flow: f64,
    pub cleansing_flow: f64,
    /// From its start to the outlet.
    pub distance: f64,
    /// The head line at its start, with every station at its greatest step.
    pub head_level: f64,
    pub checks: Checks,
    pub gravity: Gravity,
}

/// Works a project through. Its plain numbers are taken to be finite and of the right sign.
pub fn design(project: &Project) -> Result<Design, Error> {
    let network = network(project)?;
    let (cases, all_cases) = network.cases()?;
    let stations: Vec<_> =
        (0..project.stations.len()).map(|station| network.station(station, &cases)).collect();
    let mains = network.mains(&stations, &cases);

    let station = &stations[project.station];
    let main = project.main.filter(|&main| main < mains.len()).unwrap_or(station.main);
    let MainDesign { least_flow, greatest_flow, mean_flow, duty_flow, .. } = mains[main];
    let economy = CostCurve::new(project, main, mean_flow, duty_flow)?
        .economy(&|bore| network.checks(main, bore, (least_flow, greatest_flow), &cases));
    let price = |bore| {
        if project.finance.from_unit_prices {
            economy.curve.laying(bore)
        } else {
            project.finance.main_price(bore)
        }
    };
    let target_flow = project.target_flow.unwrap_or(mains[station.main].cleansing_flow);
    Ok(Design {
        operation: network.operation(project.station, &cases, target_flow),
        well: well(project, station),
        money: network.money(&stations, &mains, &price),
        phasing: network.phasing(main, greatest_flow, &stations, &price),
        system: network.system(&stations, &cases),
        warnings: network.warnings(&stations, &cases),
        stations,
        mains,
        cases,
        all_cases,
        main,
        economy,
    })
}

fn network(project: &Project) -> Result<Network<'_>, Error> {
    let layout = Layout::new(project)?;
    if project.gravity.greatest_depth <= project.gravity.start_depth {
        return Err(Error::NoDepth);
    }
    let mut plants = Vec::new();
    for (station, given) in project.stations.iter().enumerate() {
        let inflow = given.catchment.flows(&project.norms, project.future).total;
        if inflow.dry_peak.min(inflow.mean) < 1e-9 {
            return Err(Error::NoInflow { station });
        }
        plants.push(Plant::new(project, station, inflow)?);
    }
    let mut network = Network { project, layout, fluid: Fluid::water(project.temperature), plants };
    network.rate_pumps();
    network.check_lift()?;
    Ok(network)
}

fn well(project: &Project, station: &StationDesign) -> Well {
    let Inflow { mean, dry_peak, .. } = station.flows.total;
    let alpha = project.alpha.unwrap_or(station.hours.small_flow / dry_peak);
    let usual = Well::usual(dry_peak, alpha, project.beta.unwrap_or(mean / dry_peak));
    Well { volume: project.well_volume.unwrap_or(usual.volume), ..usual }
}

impl Network<'_> {
    fn station(&self, station: usize, cases: &[Case]) -> StationDesign {
        let (project, plant) = (self.project, &self.plants[station]);
        let inflow = |future| project.stations[station].catchment.flows(&project.norms, future);
        let flows = inflow(project.future);
        let bands = self.bands(station, cases);
        let (mut small, mut large) = (f64::INFINITY, 0.0_f64);
        for band in &bands {
            // A step that is always held shut still needs a flow to count hours with.
            let flow = if band.low.flow > 0.0 { band.low.flow } else { plant.rated_flow(&band.low.step) };
            (small, large) = (small.min(flow), large.max(flow));
        }
        StationDesign {
            today: inflow(false),
            future: inflow(true),
            flows,
            main: self.layout.first[station],
            pumps: plant.pumps.clone(),
            curves: plant.curves.clone(),
            bands,
            hours: flows.hours(small, large),
        }
    }

    pub fn gather(&self, stations: &[StationDesign], amount: &dyn Fn(&StationDesign) -> f64) -> Vec<f64> {
        self.layout.gather(&stations.iter().map(amount).collect::<Vec<_>>())
    }

    fn mains(&self, stations: &[StationDesign], cases: &[Case]) -> Vec<MainDesign> {
        // Stations run independently, so the mean, variance and third cumulant of their flows add up.
        let means = self.gather(stations, &|station| station.hours.moment(1));
        let variances =
            self.gather(stations, &|station| station.hours.moment(2) - station.hours.moment(1).powi(2));
        let skews = self.gather(stations, &|StationDesign { hours, .. }| {
            hours.moment(3) - 3.0 * hours.moment(1) * hours.moment(2) + 2.0 * hours.moment(1).powi(3)
        });
        let peaks = self.gather(stations, &|station| station.flows.total.wet_peak);

        let (top, mut mains) = (self.top_case(cases), Vec::new());
        for (main, given) in self.project.mains.iter().enumerate() {
            let flows = || cases.iter().map(|case| case.main_flows[main]);
            let greatest_flow = flows().fold(0.0, f64::max);
            let least_flow = flows().filter(|&flow| flow > 0.0).fold(greatest_flow, f64::min);
            let (mean_flow, rise) = (means[main], given.end_level - self.layout.start_levels[main]);
            let distance = self.layout.onward(main).map(|main| self.project.mains[main].pipe.length).sum();
            mains.push(MainDesign {
                distance,
                head_level: top.levels[main],
                least_flow,
                greatest_flow,
                mean_flow,
                duty_flow: (skews[main] / mean_flow + 3.0 * variances[main] + mean_flow * mean_flow).sqrt(),
                cleansing_flow: cleansing_flow(&given.pipe, self.fluid, self.project.limits.shear),
                checks: self.checks(main, given.pipe.diameter, (least_flow, greatest_flow), cases),
                gravity: self.project.gravity.sewer(&given.pipe, rise, peaks[main], self.fluid),
            });
        }
        mains
    }

    /// The checks on a main if it had this bore and all flows stayed as they are.
    fn checks(&self, main: usize, bore: f64, flows: (f64, f64), cases: &[Case]) -> Checks {
        let laid = self.project.mains[main].pipe;
        let pipe = Pipe { diameter: bore, roughness: laid.roughness.min(bore / 10.0), ..laid };
        let feeders: Vec<usize> =
            (0..self.plants.len()).filter(|&station| self.layout.feeds(station, main)).collect();
        let mut head = f64::MIN;
        for case in cases {
            let running = feeders.iter().filter(|&&station| case.steps[station].is_some());
            if let Some(highest) = running.map(|&station| case.heads[station]).reduce(f64::max) {
                let flow = case.main_flows[main];
                head =
                    head.max(highest + pipe.carrying(flow, self.fluid).head_loss() - self.loss(main, flow));
            }
        }
        Checks::new(&pipe, self.fluid, flows, head, &self.project.limits)
    }

    fn system(&self, stations: &[StationDesign], cases: &[Case]) -> System {
        let Project { mains, valve_loss, .. } = self.project;
        let case = self.top_case(cases);
        let mut duties = Vec::new();
        for (index, (given, station)) in self.project.stations.iter().zip(stations).enumerate() {
            let band = &station.bands[station.bands.len() - 1];
            duties.push(SystemStation {
                name: given.name.clone(),
                level: given.level,
                flow: case.station_flows[index],
                head: case.heads[index],
                speed_rpm: band.impellers.rpm,
                efficiency: band.high.efficiency,
            });
        }
        System {
            stations: duties,
            mains: mains.clone(),
            outlet: mains[self.layout.last].to.clone(),
            outlet_level: self.outlet_level(),
            valve_loss: *valve_loss,
            fluid: self.fluid,
        }
    }

    fn warnings(&self, stations: &[StationDesign], cases: &[Case]) -> Vec<Warning> {
        let mut warnings = Vec::new();
        for (station, StationDesign { flows, bands, hours, .. }) in stations.iter().enumerate() {
            let capacity = bands.iter().map(|band| band.high.flow).fold(0.0, f64::max);
            let speed = bands.iter().map(|band| band.high.trim).fold(0.0, f64::max);
            if flows.total.mean > hours.large_flow {
                let (inflow, capacity) = (flows.total.mean, hours.large_flow);
                warnings.push(Warning::MeanAboveCapacity { station, inflow, capacity });
            } else if flows.total.wet_peak > capacity * 1.001 {
                warnings.push(Warning::PeakAboveCapacity { station, inflow: flows.total.wet_peak, capacity });
            }
            if bands.iter().any(|band| band.high.flow <= 0.0) {
                warnings.push(Warning::HeldShut { station });
            } else if bands.iter().any(|band| !(band.low.on_curve && band.high.on_curve)) {
                warnings.push(Warning::OffCurve { station });
            }
            if speed > 1.001 {
                warnings.push(Warning::Overspeed { station, speed });
            }
        }
        for (main, start) in self.layout.start_levels.iter().enumerate() {
            let flowing = cases.iter().filter(|case| case.main_flows[main] > 0.0);
            let pressure_head = flowing.map(|case| case.levels[main] - start).fold(0.0, f64::min);
            if pressure_head < -0.01 {
                warnings.push(Warning::Suction { main, pressure_head });
            }
        }
        warnings
    }
}
