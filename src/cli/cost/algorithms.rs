//! The algorithms whose cost can be counted, each on seeded input of a given size.

use std::f64::consts::TAU;

use clap::ValueEnum;
use geocascade::cascade::{
    BinaryTree, FractionalCascade, Schedule, cascading_merge, dominated_totals,
};
use geocascade::primitives::{self, Operation, Prefix};
use geocascade::segments::{self, Arrangement, Contact, Trapezoids};
use geocascade::{Backend, Locator, Map, Method, Result};

#[derive(Clone, Copy, ValueEnum)]
pub enum Algorithm {
    /// Prefix sums of n words
    Scan,
    /// Keeping half of n words
    Compaction,
    /// A radix sort of n keys of 32 bits
    Sort,
    /// Merging two lists with n keys between them
    Merge,
    /// Ranking a linked list of n nodes
    ListRanking,
    /// Every node's list in a balanced tree with a key at each of n leaves
    CascadingMerge,
    /// The labels of a merge of n keys
    Labels,
    /// Building on a graph of degree 3 that has √n vertices with √n keys each
    FractionalCascading,
    /// n searches in that graph, along a walk of 16 vertices
    Multilocation,
    /// Building the tree of n long segments
    SweepTree,
    /// Locating n points in that tree
    Locate,
    /// Checking that none of n long segments meet
    DetectIntersection,
    /// All pairs among n long segments, with about n crossings
    Intersections,
    /// The arrangement of those
    Arrangement,
    /// The trapezoids of n long segments
    Trapezoids,
    /// Triangulating a star with n corners
    Triangulation,
    /// What is seen of n long segments from among them
    Visibility,
    /// What is seen of them from below
    Envelope,
}

const WALK_LEN: usize = 16;

impl Algorithm {
    /// Leaves in the backend's report just what is to be counted.
    pub fn run(self, backend: &Backend, n: usize, schedule: Schedule) -> Result<()> {
        let keys: Vec<u32> = (0..n).map(|i| noise(1, i)).collect();
        match self {
            Self::Scan => {
                primitives::scan(backend, &keys, Operation::Sum, Prefix::Inclusive).map(drop)
            }
            Self::Compaction => {
                let keep: Vec<bool> = keys.iter().map(|key| key % 2 == 0).collect();
                primitives::compact(backend, &keys, &keep).map(drop)
            }
            Self::Sort => primitives::sorted_order(backend, &keys).map(drop),
            Self::Merge => {
                let lists = sorted_lists(&keys, 2);
                primitives::merge(backend, &lists[0], &lists[1]).map(drop)
            }
            Self::ListRanking => {
                let successors: Vec<_> = (0..n).map(|i| i.checked_sub(1)).collect();
                primitives::list_ranks(backend, &successors).map(drop)
            }
            Self::CascadingMerge => {
                let sets: Vec<_> = keys.chunks(1).collect();
                cascading_merge(backend, &BinaryTree::balanced(n)?, &sets, schedule).map(drop)
            }
            Self::Labels => {
                dominated_totals(backend, &keys, &keys, Operation::Max, schedule).map(drop)
            }
            Self::FractionalCascading => cascade(backend, &keys, schedule).map(drop),
            Self::Multilocation => {
                let cascade = cascade(backend, &keys, schedule)?;
                let queries: Vec<_> = (0..n).map(|i| (noise(2, i), 0)).collect();
                backend.take_report();
                cascade
                    .multilocate(&[Vec::from_iter((0..WALK_LEN).map(|i| i % n.isqrt()))], &queries)
                    .map(drop)
            }
            Self::SweepTree => sweep_tree(backend, n, schedule).map(drop),
            Self::Locate => {
                let locator = sweep_tree(backend, n, schedule)?;
                backend.take_report();
                locator.locate(&points(5, n)).map(drop)
            }
            Self::DetectIntersection => {
                segments::any_intersection(backend, &segments(n), Contact::Any).map(drop)
            }
            Self::Intersections => {
                segments::intersections(backend, &tangle(n), Contact::Any).map(drop)
            }
            Self::Arrangement => Arrangement::new(backend, &tangle(n)).map(drop),
            Self::Trapezoids => Trapezoids::new(backend, &segments(n)).map(drop),
            Self::Triangulation => {
                segments::triangulate(backend, &Map::from_rings([star(n)])?).map(drop)
            }
            Self::Visibility => segments::visible_from(backend, &segments(n), [0.5, 0.5]).map(drop),
            Self::Envelope => segments::lower_envelope(backend, &segments(n)).map(drop),
        }
    }
}

/// Number `index` of a stream of scrambled words.
fn noise(stream: u64, index: usize) -> u32 {
    let mixed = (stream << 40 | index as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    ((mixed ^ mixed >> 31).wrapping_mul(0xd6e8_feb8_6659_fd93) >> 32) as u32
}

fn fraction(stream: u64, index: usize) -> f64 {
    f64::from(noise(stream, index)) / 2f64.powi(32)
}

/// Points in the unit square.
fn points(stream: u64, n: usize) -> Vec<[f64; 2]> {
    (0..n).map(|i| [fraction(stream, 2 * i), fraction(stream, 2 * i + 1)]).collect()
}

/// Segments of any length in the unit square, each in a thin band of its own.
fn segments(n: usize) -> Vec<[[f64; 2]; 2]> {
    let in_band = |i: usize, [x, y]: [f64; 2]| [x, (i as f64 + y) / n as f64];
    let ends = points(3, n).into_iter().zip(points(4, n)).enumerate();
    ends.map(|(i, (a, b))| [in_band(i, a), in_band(i, b)]).collect()
}

/// The same with bands four times as thick, so that they overlap; and slanted, so that no grid helps.
fn tangle(n: usize) -> Vec<[[f64; 2]; 2]> {
    let thicken = |i: usize, [x, y]: [f64; 2]| [x, x + 4.0 * y - 3.0 * i as f64 / n as f64];
    segments(n).into_iter().enumerate().map(|(i, ends)| ends.map(|end| thicken(i, end))).collect()
}

fn star(n: usize) -> impl Iterator<Item = [f64; 2]> {
    (0..n).map(move |i| {
        let (angle, radius) = (TAU * i as f64 / n as f64, 1.0 + fraction(6, i));
        [radius * angle.cos(), radius * angle.sin()]
    })
}

fn sorted_lists(keys: &[u32], count: usize) -> Vec<Vec<u32>> {
    let mut lists = vec![Vec::new(); count];
    keys.iter().enumerate().for_each(|(i, &key)| lists[i % count].push(key));
    lists.iter_mut().for_each(|list| list.sort_unstable());
    lists
}

fn cascade(backend: &Backend, keys: &[u32], schedule: Schedule) -> Result<FractionalCascade<u32>> {
    let vertices = keys.len().isqrt();
    let edges = (0..vertices).flat_map(|from| [1, 3, 7].map(|hop| [from, (from + hop) % vertices]));
    FractionalCascade::new(backend, &sorted_lists(keys, vertices), &Vec::from_iter(edges), schedule)
}

fn sweep_tree(backend: &Backend, n: usize, schedule: Schedule) -> Result<Locator> {
    let builder = Locator::builder().method(Method::SweepTree).schedule(schedule);
    builder.build(backend, &Map::from_rings(segments(n))?)
}
