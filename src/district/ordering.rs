//! An order of elimination that keeps the factor sparse: approximate minimum degree on a quotient graph
//! (Amestoy, Davis and Duff, 1996). It yields the factor's pattern too, and can pause between nodes.

/// The inner steps that one piece of resumable work may take: a few milliseconds.
pub const PIECE: usize = 1_000_000;

const NONE: u32 = u32::MAX;

#[derive(Clone, Copy, Default, PartialEq)]
enum Role {
    #[default]
    Waiting,
    /// Eliminated; it stands for the clique of the nodes in its column.
    Clique,
    /// Eliminated, and its clique lies within a later one.
    Absorbed,
}

#[derive(Clone, Copy, Default)]
struct Vertex {
    role: Role,
    /// A range of `neighbours` while waiting, and of `rows` afterwards.
    start: usize,
    end: usize,
    /// While waiting, a bound on the degree. For a clique, its members outside the newest clique.
    count: usize,
    /// The last step that touched it.
    stamp: usize,
}

#[derive(Default)]
pub struct Ordering {
    vertices: Vec<Vertex>,
    neighbours: Vec<u32>,
    /// Per degree, the newest of its `entries`. Each holds a node and the entry before; stale ones stay.
    buckets: Vec<u32>,
    entries: Vec<(u32, u32)>,
    least: usize,
    /// The nodes eliminated so far, each with where its column ends in `rows`.
    pub columns: Vec<(usize, usize)>,
    /// The nodes in each column, unsorted.
    pub rows: Vec<u32>,
}

impl Ordering {
    pub fn new(nodes: &[super::Node]) -> Self {
        let mut ordering = Self { buckets: vec![NONE; nodes.len()], ..Self::default() };
        for (index, node) in nodes.iter().enumerate() {
            let start = ordering.neighbours.len();
            for &(_, other) in &node.streets {
                ordering.neighbours.push(other as u32);
            }
            ordering.vertices.push(Vertex { start, end: ordering.neighbours.len(), ..Vertex::default() });
            ordering.file(index, node.streets.len());
        }
        ordering
    }

    /// Does one piece of the work, and tells whether all is done.
    pub fn advance(&mut self) -> bool {
        let mut work = 0;
        while self.columns.len() < self.vertices.len() {
            if work > PIECE {
                return false;
            }
            let Some(&(node, before)) = self.entries.get(self.buckets[self.least] as usize) else {
                self.least += 1;
                continue;
            };
            self.buckets[self.least] = before;
            let vertex = &self.vertices[node as usize];
            if vertex.role == Role::Waiting && vertex.count == self.least {
                self.eliminate(node as usize);
                work += self.update_degrees(node as usize);
            }
        }
        true
    }

    fn file(&mut self, node: usize, degree: usize) {
        let degree = degree.min(self.buckets.len() - 1);
        self.vertices[node].count = degree;
        self.entries.push((node as u32, self.buckets[degree]));
        self.buckets[degree] = self.entries.len() as u32 - 1;
        self.least = self.least.min(degree);
    }

    /// Merges the pivot's neighbours and cliques into one new clique, which is its column.
    fn eliminate(&mut self, pivot: usize) {
        let Self { vertices, neighbours, rows, columns, .. } = self;
        let (stamp, start) = (columns.len() + 1, rows.len());
        let own = vertices[pivot];
        vertices[pivot].stamp = stamp;
        for &neighbour in &neighbours[own.start..own.end] {
            let other = &mut vertices[neighbour as usize];
            if other.role == Role::Waiting && other.stamp != stamp {
                other.stamp = stamp;
                rows.push(neighbour);
            } else if other.role == Role::Clique {
                other.role = Role::Absorbed;
                for place in other.start..other.end {
                    let member = rows[place];
                    if std::mem::replace(&mut vertices[member as usize].stamp, stamp) != stamp {
                        rows.push(member);
                    }
                }
            }
        }
        vertices[pivot] = Vertex { role: Role::Absorbed, start, end: rows.len(), count: 0, stamp };
        columns.push((pivot, rows.len()));
    }

    /// Prunes the lists of the new clique's members and files them under their new degrees.
    fn update_degrees(&mut self, pivot: usize) -> usize {
        let Vertex { start, end, stamp, .. } = self.vertices[pivot];
        let mut work = 0;
        for &member in &self.rows[start..end] {
            let own = &self.vertices[member as usize];
            work += own.end - own.start;
            for &neighbour in &self.neighbours[own.start..own.end] {
                let other = &mut self.vertices[neighbour as usize];
                if other.role == Role::Clique {
                    if other.stamp != stamp {
                        (other.stamp, other.count) = (stamp, other.end - other.start);
                    }
                    other.count -= 1;
                }
            }
        }
        for place in start..end {
            let member = self.rows[place] as usize;
            let own = self.vertices[member];
            let (mut kept, mut degree) = (own.start, end - start - 1);
            for place in own.start..own.end {
                let neighbour = self.neighbours[place];
                let other = &mut self.vertices[neighbour as usize];
                match other.role {
                    Role::Waiting if other.stamp != stamp => degree += 1,
                    Role::Clique if other.count > 0 => degree += other.count,
                    Role::Clique => {
                        other.role = Role::Absorbed;
                        continue;
                    }
                    _ => continue,
                }
                self.neighbours[kept] = neighbour;
                kept += 1;
            }
            // There is room: the pivot or one of its cliques has just been dropped.
            self.neighbours[kept] = pivot as u32;
            self.vertices[member].end = kept + 1;
            self.file(member, degree);
        }
        self.vertices[pivot].role = Role::Clique;
        4 * work
    }
}
