//! The queries and the answers of searches along walks.

use crate::error::{Result, in_range};
use crate::primitives::Key;
use crate::primitives::key::ordinals;

/// For each query of a batch, what it found along its walk.
#[derive(Debug, Clone, Default)]
pub struct Multilocations {
    pub(super) trails: Vec<Trail>,
    pub(super) ranks: Vec<u32>,
}

/// Where a query's ranks start, how many there are, and the vertex at which it ended.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Trail {
    pub(super) start: u32,
    pub(super) visited: u32,
    pub(super) last: u32,
}

impl Multilocations {
    /// The number of queries.
    pub fn len(&self) -> usize {
        self.trails.len()
    }

    /// Whether there were none.
    pub fn is_empty(&self) -> bool {
        self.trails.is_empty()
    }

    /// For each vertex that a query visited, how many keys of its catalog are not above the query's.
    /// A number that is no query visited none.
    pub fn ranks(&self, query: usize) -> &[u32] {
        let Trail { start, visited, .. } = self.trails.get(query).copied().unwrap_or_default();
        &self.ranks[start as usize..][..visited as usize]
    }

    /// The [`Self::ranks`] of each query in turn.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        (0..self.len()).map(|query| self.ranks(query))
    }

    /// The vertex at which a query ended, if it visited any.
    pub fn last_vertex(&self, query: usize) -> Option<usize> {
        self.trails.get(query).filter(|it| it.visited > 0).map(|it| it.last as usize)
    }
}

/// The queries with their keys as two words, once their numbers are known to be below `count`.
pub(super) fn query_keys(
    queries: &[(impl Key, usize)],
    count: usize,
) -> Result<Vec<([u32; 2], usize)>> {
    let keys = ordinals(queries.iter().map(|query| query.0), || "the queries".to_owned())?;
    let checked = |(query, (key, &(_, number))): (usize, (u64, &(_, usize)))| {
        in_range(number, count, || format!("query {query}"))?;
        Ok(([key as u32, (key >> 32) as u32], number))
    };
    keys.into_iter().zip(queries).enumerate().map(checked).collect()
}
