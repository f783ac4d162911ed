//! m-way search (Dehne and Rau-Chaplin, *Implementing Data Structures on a Hypercube
//! Multiprocessor*, §3).
//!
//! A batch of queries descends an *ordered level graph* together. In such a graph each edge leads
//! to the next level, and no two edges cross. The invariant is that the queries are sorted by the
//! node that they have reached. Because edges do not cross, a stable split of each node's queries
//! restores that order on the next level, with a scan and no further sort. A level takes O(log n)
//! time and O(n) work.
//!
//! This module runs the search on any backend, where each query reads its node from shared memory.
//! `on_hypercube` runs it on the paper's machine.

pub(crate) mod frontier;
mod on_hypercube;

use std::marker::PhantomData;
use std::sync::Arc;

use super::Multilocations;
use super::multilocations::{WalkResult, query_keys};
use crate::backend::{Backend, MAX_LEN, buffer_len};
use crate::error::{Error, Result, within_limit};
use crate::kernels::cascade::multiway::choose_child;
use crate::kernels::cascade::multiway::choose_child::Choice;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::words::to_words;
use crate::primitives::Key;
use crate::primitives::key::sorted_ordinals;
use crate::primitives::sort::sorted;
use frontier::{Frontier, LevelEdges};

/// The most successors that a node may have. A *way* is the index of one of them.
const MAX_WAYS: usize = 16;

/// A graph in levels whose edges do not cross, such as a search tree. A whole batch of queries goes
/// down it one level at a time, and stays sorted by node.
///
/// A node is a pair of lists: k sorted pivots, and k + 1 successors, which are numbered within the
/// next level. A key that is greater than or equal to exactly i of the pivots goes to successor i.
///
/// ```
/// use geocascade::{Backend, cascade::LevelGraph};
///
/// let top = vec![(vec![10], vec![0, 1])];
/// let under = vec![(vec![5], vec![0, 1]), (vec![20, 30], vec![1, 2, 3])];
/// let found = LevelGraph::new(&[top, under])?.search(&Backend::cpu(), &[(7, 0), (30, 0)])?;
/// assert_eq!((&found[0], found.last_vertex(0)), (&[0, 1][..], Some(1)));
/// assert_eq!((&found[1], found.last_vertex(1)), (&[1, 2][..], Some(3)));
/// # Ok::<(), geocascade::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct LevelGraph<K> {
    /// The number of the first node of each level. The ends count as one more level, and the last
    /// entry is the total number of nodes and ends.
    level_starts: Arc<[u32]>,
    /// The most successors of any node.
    ways: u32,
    /// The pivots of all the nodes, as ordinals.
    pivots: Arc<[[u32; 2]]>,
    pivot_starts: Arc<[u32]>,
    /// `ways` entries for each node. A node with fewer successors repeats its last one.
    successors: Arc<[u32]>,
    /// The caller's number for each end. Those may be far apart, so `successors` refers to an end
    /// by its index here.
    ends: Arc<[u32]>,
    key: PhantomData<K>,
}

impl<K: Key> LevelGraph<K> {
    /// Checks a graph, given as the nodes of each level. The successors of the last level are the
    /// *ends* of the searches, and may have any numbers below `u32::MAX`.
    ///
    /// # Errors
    /// [`Error::Unsorted`] or [`Error::NanKey`] for pivots. [`Error::MalformedTree`] for a node,
    /// counted through all levels, with the wrong number of successors, or with one that is missing
    /// or lies before an earlier one. [`Error::TooLarge`] if a node has more than 16.
    pub fn new(levels: &[impl AsRef<[(Vec<K>, Vec<usize>)]>]) -> Result<Self> {
        let nodes = levels.iter().flat_map(AsRef::as_ref);
        let ways = nodes.clone().map(|node| node.1.len()).fold(1, usize::max);
        within_limit(ways, MAX_WAYS as u32, "successors of one node")?;
        buffer_len(nodes.count() * ways)?;
        let (mut level_starts, mut pivots, mut pivot_starts, mut successors) =
            (vec![0], Vec::new(), vec![0], Vec::new());
        let mut last_level = 0;
        for (number, level) in levels.iter().enumerate() {
            let next_len =
                levels.get(number + 1).map_or(u32::MAX as usize, |next| next.as_ref().len());
            let mut reached = 0;
            last_level = successors.len();
            for (keys, next) in level.as_ref() {
                let node = pivot_starts.len() - 1;
                check_successors(next, keys.len(), reached..next_len)
                    .map_err(|fault| Error::MalformedTree { node, fault })?;
                let keys = sorted_ordinals(keys, || format!("the pivots of node {node}"))?;
                pivots.extend(keys.into_iter().map(to_words));
                pivot_starts.push(pivots.len() as u32);
                reached = next[next.len() - 1];
                successors.extend((0..ways).map(|way| *next.get(way).unwrap_or(&reached) as u32));
            }
            level_starts.push(pivot_starts.len() as u32 - 1);
        }
        let mut ends = Vec::new();
        for successor in &mut successors[last_level..] {
            ends.extend((ends.last() != Some(successor)).then_some(*successor));
            *successor = ends.len() as u32 - 1;
        }
        level_starts.push((pivot_starts.len() - 1 + ends.len()) as u32);
        Ok(Self {
            level_starts: level_starts.into(),
            ways: ways as u32,
            pivots: pivots.into(),
            pivot_starts: pivot_starts.into(),
            successors: successors.into(),
            ends: ends.into(),
            key: PhantomData,
        })
    }

    /// Takes each query, which is a key and a node of the first level, to its end. A query's rank
    /// at each level is the index of the successor that it took.
    ///
    /// After one sort, a level takes O(log n) time and O(n) work, for n nodes and queries.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] or [`Error::NanKey`] for a query.
    pub fn search(&self, backend: &Backend, queries: &[(K, usize)]) -> Result<Multilocations> {
        let (queries, level_count) = (self.checked(queries)?, self.level_count());
        let len = queries.len() as u32;
        let (ends, ranks) = backend.attempt(|backend| {
            let keys = &backend.upload(queries.iter().map(|query| query.0).collect())?;
            let (pivots, pivot_starts) =
                (&backend.upload_slice(&self.pivots)?, &backend.upload_slice(&self.pivot_starts)?);
            let (successors, mut ranks) =
                (&backend.upload_slice(&self.successors)?, backend.zeroed(len * level_count)?);
            let members =
                (0..).zip(&queries).map(|(value, query)| Keyed { key: query.1 as u32, value });
            let members = sorted(
                backend,
                backend.upload(members.collect())?,
                self.level_starts[1].saturating_sub(1),
            )?;
            let mut frontier = Frontier::of_sorted(backend, members, self.level_starts[1])?;
            for (level, [first_node, next, next_end]) in (0..).zip(self.levels()) {
                let (choice, flags) = (
                    Choice { len, first_node, level, level_count },
                    &mut backend.zeroed(self.ways * len)?,
                );
                let members = &frontier.members;
                backend.run(
                    len,
                    choose_child::Step {
                        choice,
                        members,
                        keys,
                        pivots,
                        pivot_starts,
                        flags,
                        ranks: &mut ranks,
                    },
                )?;
                frontier = frontier.advance(
                    backend,
                    flags,
                    LevelEdges {
                        ways: self.ways,
                        successors,
                        first_node,
                        next_len: next_end - next,
                    },
                )?;
            }
            Ok((backend.download(frontier.members)?, backend.download(ranks)?))
        })?;
        Ok(self.found(ends, ranks))
    }

    /// For each level, the number of its first node, and the same for the next two levels.
    fn levels(&self) -> impl Iterator<Item = [u32; 3]> {
        self.level_starts.windows(3).map(|starts| [starts[0], starts[1], starts[2]])
    }

    fn level_count(&self) -> u32 {
        self.level_starts.len() as u32 - 2
    }

    /// Checks the queries, and converts their keys to ordinals.
    fn checked(&self, queries: &[(K, usize)]) -> Result<Vec<([u32; 2], usize)>> {
        within_limit(
            queries.len(),
            MAX_LEN / self.level_count().max(self.ways),
            "queries in one m-way search",
        )?;
        query_keys(queries, self.level_starts[1] as usize)
    }

    /// Assembles the result. Each of `ends` has the index of an end as its key, and a query's
    /// number as its value.
    fn found(&self, ends: Vec<Keyed>, ranks: Vec<u32>) -> Multilocations {
        let (mut walks, visited) = (vec![WalkResult::default(); ends.len()], self.level_count());
        for Keyed { key: end, value: query } in ends {
            let last = self.ends[end as usize];
            walks[query as usize] = WalkResult { start: query * visited, visited, last };
        }
        Multilocations { walks, ranks }
    }
}

/// Checks one node's successors. `open` is the nodes of the next level that it can reach without
/// crossing an edge of an earlier node.
fn check_successors(
    next: &[usize],
    pivot_count: usize,
    open: std::ops::Range<usize>,
) -> Result<(), &'static str> {
    match next {
        _ if next.len() != pivot_count + 1 => {
            Err("must have one more successor than it has pivots")
        }
        [first, ..] if *first < open.start || !next.is_sorted() => {
            Err("has an edge that crosses an earlier one")
        }
        [.., last] if *last >= open.end => Err("has a successor that the next level lacks"),
        _ => Ok(()),
    }
}
