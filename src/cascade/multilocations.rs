//! The result type that all searches along walks share, and the host's checks of their input.

use std::ops::Index;

use crate::backend::buffer_len;
use crate::error::{Result, in_range};
use crate::kernels::shared::words::to_words;
use crate::primitives::Key;
use crate::primitives::key::ordinals;

/// For each query of a batch, the ranks that it found along its walk.
///
/// Indexing by a query's number gives one *rank* for each vertex that the query visited: the number
/// of keys in that vertex's catalog that are less than or equal to the query's key.
#[derive(Debug, Clone, Default)]
pub struct Multilocations {
    pub(super) walks: Vec<WalkResult>,
    pub(super) ranks: Vec<u32>,
}

/// The outcome of one query.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct WalkResult {
    /// Where its ranks start in [`Multilocations::ranks`].
    pub(super) start: u32,
    /// How many vertices it visited, which is also its number of ranks.
    pub(super) visited: u32,
    /// The vertex at which it ended.
    pub(super) last: u32,
}

impl Multilocations {
    /// The number of queries.
    pub fn len(&self) -> usize {
        self.walks.len()
    }

    /// Whether the batch had no queries.
    pub fn is_empty(&self) -> bool {
        self.walks.is_empty()
    }

    /// One query's ranks, if there is such a query. Indexing panics where this is `None`.
    pub fn get(&self, query: usize) -> Option<&[u32]> {
        (query < self.len()).then(|| &self[query])
    }

    /// Each query's ranks in turn.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        (0..self.len()).map(|query| &self[query])
    }

    /// The vertex at which a query ended, if it visited any.
    pub fn last_vertex(&self, query: usize) -> Option<usize> {
        self.walks.get(query).filter(|it| it.visited > 0).map(|it| it.last as usize)
    }
}

impl Index<usize> for Multilocations {
    type Output = [u32];

    fn index(&self, query: usize) -> &[u32] {
        let WalkResult { start, visited, .. } = self.walks[query];
        &self.ranks[start as usize..][..visited as usize]
    }
}

impl PartialEq for Multilocations {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
            && (0..self.len()).all(|query| self.last_vertex(query) == other.last_vertex(query))
    }
}

impl Eq for Multilocations {}

/// Where a walk's steps start in the list that [`routes`] returns, and how many there are.
pub(super) type RouteRange = (u32, u32);

/// Checks and converts the steps of all the walks, and lays them end to end.
///
/// `step_of` receives the previous vertex, if any, the step's own vertex, and a function that names
/// the step for an error message. `what` is the word for a walk in that name.
pub(super) fn routes<T>(
    walks: &[impl AsRef<[usize]>],
    what: &str,
    step_of: impl Fn(Option<usize>, usize, &dyn Fn() -> String) -> Result<T>,
) -> Result<(Vec<T>, Vec<RouteRange>)> {
    let (mut routes, mut spans) = (Vec::new(), Vec::new());
    for (number, walk) in walks.iter().map(AsRef::as_ref).enumerate() {
        spans.push((buffer_len(routes.len())?, buffer_len(walk.len())?));
        for (step, &to) in walk.iter().enumerate() {
            let from = step.checked_sub(1).map(|before| walk[before]);
            routes.push(step_of(from, to, &|| format!("step {step} of {what} {number}"))?);
        }
    }
    Ok((routes, spans))
}

/// Converts each query's key to a 64-bit ordinal in two words. It also checks that the number
/// beside the key, which is that of a walk or a vertex, is below `count`.
pub(super) fn query_keys(
    queries: &[(impl Key, usize)],
    count: usize,
) -> Result<Vec<([u32; 2], usize)>> {
    let keys = ordinals(queries.iter().map(|query| query.0), || "the queries".to_owned())?;
    let checked = |(query, (key, &(_, number))): (usize, (u64, &(_, usize)))| {
        in_range(number, count, || format!("query {query}"))?;
        Ok((to_words(key), number))
    };
    keys.into_iter().zip(queries).enumerate().map(checked).collect()
}
