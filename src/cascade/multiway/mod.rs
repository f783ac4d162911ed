//! m-way search (Dehne and Rau-Chaplin, *Implementing Data Structures on a Hypercube Multiprocessor*, §3).

pub(crate) mod frontier;
mod on_hypercube;

use std::marker::PhantomData;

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

const MAX_WAYS: usize = 16;

/// A graph in levels whose edges do not cross, such as a search tree, in which a whole batch of queries
/// goes down a level at a time and stays sorted by node.
///
/// A node is some sorted pivots, and one more successors, numbered within the next level. A key goes to the
/// successor whose position is the number of pivots that are not above it.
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
    /// The first node of each level, then of the ends that the last one leads to, and then their end.
    level_starts: Vec<u32>,
    ways: u32,
    pivots: Vec<[u32; 2]>,
    pivot_starts: Vec<u32>,
    /// For each node and way.
    successors: Vec<u32>,
    /// The numbers that the ends were given, which may be far apart.
    ends: Vec<u32>,
    key: PhantomData<K>,
}

impl<K: Key> LevelGraph<K> {
    /// Checks a graph. The successors of the last level are the ends of the searches.
    ///
    /// # Errors
    /// [`Error::Unsorted`] or [`Error::NanKey`] for pivots. [`Error::MalformedTree`] for a node, counted
    /// through all levels, with the wrong number of successors, or with one that is missing or lies
    /// before an earlier one. [`Error::TooLarge`] if a node has more than 16.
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
            level_starts,
            ways: ways as u32,
            pivots,
            pivot_starts,
            successors,
            ends,
            key: PhantomData,
        })
    }

    /// Takes each query, a key and a node of the first level, to its end. Its ranks are the ways that it took.
    ///
    /// After a first sort, a level takes O(log n) time and O(n) work, for n nodes and queries.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] or [`Error::NanKey`] for a query.
    pub fn search(&self, backend: &Backend, queries: &[(K, usize)]) -> Result<Multilocations> {
        let (queries, level_count) = (self.checked(queries)?, self.level_count());
        let len = queries.len() as u32;
        let (ends, ranks) = backend.attempt(|backend| {
            let keys = &backend.upload(queries.iter().map(|query| query.0).collect())?;
            let (pivots, pivot_starts) = (
                &backend.upload(self.pivots.clone())?,
                &backend.upload(self.pivot_starts.clone())?,
            );
            let (successors, mut ranks) =
                (&backend.upload(self.successors.clone())?, backend.zeroed(len * level_count)?);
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

    /// For each level, its first node and that of the next two.
    fn levels(&self) -> impl Iterator<Item = [u32; 3]> {
        self.level_starts.windows(3).map(|starts| [starts[0], starts[1], starts[2]])
    }

    fn level_count(&self) -> u32 {
        self.level_starts.len() as u32 - 2
    }

    fn checked(&self, queries: &[(K, usize)]) -> Result<Vec<([u32; 2], usize)>> {
        within_limit(
            queries.len(),
            MAX_LEN / self.level_count().max(self.ways),
            "queries in one m-way search",
        )?;
        query_keys(queries, self.level_starts[1] as usize)
    }

    /// From pairs of an end and a query.
    fn found(&self, ends: Vec<Keyed>, ranks: Vec<u32>) -> Multilocations {
        let (mut walks, visited) = (vec![WalkResult::default(); ends.len()], self.level_count());
        for Keyed { key: end, value: query } in ends {
            let last = self.ends[end as usize];
            walks[query as usize] = WalkResult { start: query * visited, visited, last };
        }
        Multilocations { walks, ranks }
    }
}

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
