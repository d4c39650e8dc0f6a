//! How the mains hang together. One main leaves each node, so node `n` is the start of main `n`, and
//! the outlet is the node after the last.

use super::{Error, System};

pub(super) struct Tree {
    /// The node at which each main ends.
    pub next: Vec<usize>,
    /// The mains, each after all that feed it.
    pub downstream: Vec<usize>,
    /// The node of each station.
    pub station_nodes: Vec<usize>,
}

impl Tree {
    pub fn new(system: &System) -> Result<Self, Error> {
        let mains = &system.mains;
        if mains.is_empty() {
            return Err(Error::NoMains);
        }
        let outlet = mains.len();
        let node = |name: &str| mains.iter().position(|main| main.from == name).unwrap_or(outlet);

        let mut next = Vec::new();
        let mut feeders = vec![0_usize; outlet + 1];
        for (index, main) in mains.iter().enumerate() {
            if node(&main.from) != index {
                return Err(Error::Fork { main: index });
            }
            next.push(node(&main.to));
            feeders[next[index]] += 1;
        }

        let mut downstream: Vec<usize> = (0..outlet).filter(|&main| feeders[main] == 0).collect();
        let mut done = 0;
        while let Some(&main) = downstream.get(done) {
            feeders[next[main]] -= 1;
            if next[main] != outlet && feeders[next[main]] == 0 {
                downstream.push(next[main]);
            }
            done += 1;
        }
        if let Some(main) = feeders[..outlet].iter().position(|&waiting| waiting > 0) {
            return Err(Error::Loop { main });
        }

        let mut last_mains = (0..outlet).filter(|&main| next[main] == outlet);
        let first = last_mains.next().unwrap_or(0);
        if let Some(second) = last_mains.find(|&main| mains[main].to != mains[first].to) {
            return Err(Error::SeveralOutlets { first, second });
        }

        let mut station_nodes = Vec::new();
        for (station, entry) in system.stations.iter().enumerate() {
            match node(&entry.node) {
                found if found == outlet => return Err(Error::StrayStation { station }),
                found if station_nodes.contains(&found) => return Err(Error::DoubleStation { station }),
                found => station_nodes.push(found),
            }
        }
        if station_nodes.is_empty() {
            return Err(Error::NoStations);
        }
        Ok(Self { next, downstream, station_nodes })
    }

    pub fn outlet(&self) -> usize {
        self.next.len()
    }

    /// Whether `main` gathers other mains and alone reaches the outlet.
    pub(super) fn is_collector(&self, main: usize) -> bool {
        self.next.contains(&main)
            && (0..self.outlet()).all(|other| (self.next[other] == self.outlet()) == (other == main))
    }

    /// Per node, the sum over the stations at or upstream of it.
    pub fn gather(&self, per_station: &[f64]) -> Vec<f64> {
        let mut sums = vec![0.0; self.outlet() + 1];
        for (station, &node) in self.station_nodes.iter().enumerate() {
            sums[node] = per_station[station];
        }
        for &main in &self.downstream {
            sums[self.next[main]] += sums[main];
        }
        sums
    }

    /// Per node, the sum over the mains between it and the outlet.
    pub(super) fn along_route(&self, per_main: &dyn Fn(usize) -> f64) -> Vec<f64> {
        let mut sums = vec![0.0; self.outlet() + 1];
        for &main in self.downstream.iter().rev() {
            sums[main] = sums[self.next[main]] + per_main(main);
        }
        sums
    }
}
