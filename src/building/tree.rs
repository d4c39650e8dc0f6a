use std::collections::HashMap;

use super::{BuildingError, Section};

/// How the sections hang together. A section and the node at its end both go by the section's row.
/// Nothing here recurses, so depth is no limit.
#[derive(Clone, Debug, PartialEq)]
pub struct Tree {
    /// The section that feeds each one; `None` at the supply.
    pub feeders: Vec<Option<usize>>,
    /// Every row, depth first: a section comes after its feeder, and branches follow the table's order.
    pub order: Vec<usize>,
}

impl Tree {
    pub(super) fn new(sections: &[Section]) -> Result<Self, BuildingError> {
        let mut ending_at = HashMap::with_capacity(sections.len());
        let mut second_feed = None;
        for (row, section) in sections.iter().enumerate() {
            let first = *ending_at.entry(section.to.as_str()).or_insert(row);
            if first != row {
                second_feed.get_or_insert((row, first));
            }
        }
        let feeders: Vec<_> = sections.iter().map(|section| ending_at.get(&*section.from).copied()).collect();
        let tree = Self { order: depth_first(&feeders), feeders };

        if let Some((row, first)) = second_feed {
            // Either of the two may be the one that leads back to where it came from.
            let returns = |row: usize| tree.upstream(row).any(|own| sections[own].from == sections[row].to);
            let closing = [row, first].into_iter().find(|&row| returns(row));
            return Err(
                closing.map_or(BuildingError::FedTwice { row, first }, |row| BuildingError::Loop { row })
            );
        }
        tree.check_loops()?;
        tree.check_roots(sections)?;
        Ok(tree)
    }

    /// The sections from the supply to the end of `row`.
    pub fn path(&self, row: usize) -> Vec<usize> {
        let mut path: Vec<_> = self.upstream(row).collect();
        path.reverse();
        path
    }

    /// Gives each row the least value of itself and all that it feeds.
    pub(super) fn least_downstream(&self, mut values: Vec<f64>) -> Vec<f64> {
        for &row in self.order.iter().rev() {
            if let Some(feeder) = self.feeders[row] {
                values[feeder] = values[feeder].min(values[row]);
            }
        }
        values
    }

    /// Gives each row the sum of itself and all that it feeds.
    pub(super) fn sum_downstream(&self, mut values: Vec<f64>) -> Vec<f64> {
        for &row in self.order.iter().rev() {
            if let Some(feeder) = self.feeders[row] {
                values[feeder] += values[row];
            }
        }
        values
    }

    /// Gives each row the sum of itself and all that feeds it.
    pub(super) fn sum_upstream(&self, mut values: Vec<f64>) -> Vec<f64> {
        for &row in &self.order {
            values[row] += self.feeders[row].map_or(0.0, |feeder| values[feeder]);
        }
        values
    }

    /// `row` and its feeders; in a loop, as many as there are sections.
    fn upstream(&self, row: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(row), |&row| self.feeders[row]).take(self.feeders.len())
    }

    /// What cannot be reached from a supply hangs from a loop; the loop's last row is named.
    fn check_loops(&self) -> Result<(), BuildingError> {
        let mut reached = vec![false; self.feeders.len()];
        for &row in &self.order {
            reached[row] = true;
        }
        let in_loop = reached.iter().position(|reached| !reached).and_then(|row| self.upstream(row).last());
        in_loop
            .and_then(|row| self.upstream(row).max())
            .map_or(Ok(()), |row| Err(BuildingError::Loop { row }))
    }

    /// Of several supplies, the one that feeds most is taken to be meant.
    fn check_roots(&self, sections: &[Section]) -> Result<(), BuildingError> {
        let fed = self.sum_downstream(vec![1.0; sections.len()]);
        let roots = || (0..sections.len()).filter(|&row| self.feeders[row].is_none());
        let main = roots().reduce(|main, row| if fed[row] > fed[main] { row } else { main }).unwrap_or(0);
        let stray = roots().find(|&row| sections[row].from != sections[main].from);
        stray.map_or(Ok(()), |row| Err(BuildingError::TwoRoots { row, main }))
    }
}

fn depth_first(feeders: &[Option<usize>]) -> Vec<usize> {
    let supply = feeders.len();
    let (mut first_fed, mut next_fed) = (vec![None; supply + 1], vec![None; supply]);
    for (row, feeder) in feeders.iter().enumerate().rev() {
        next_fed[row] = first_fed[feeder.unwrap_or(supply)].replace(row);
    }
    let mut order = Vec::with_capacity(supply);
    let mut waiting = vec![first_fed[supply]];
    while let Some(next) = waiting.pop() {
        if let Some(row) = next {
            order.push(row);
            waiting.extend([next_fed[row], first_fed[row]]);
        }
    }
    order
}
