//! Finds a large independent set of a graph in one step, by *random mate* (Reif and Sen, *Optimal
//! Randomized Parallel Algorithms for Computational Geometry I*, §2.2).
//!
//! Each vertex of low degree draws a random number, and decides from its own and its neighbours'
//! numbers whether it is chosen. No two neighbours are both chosen, and for a bounded degree a
//! constant share of those vertices is expected to be. That takes O(1) time and O(n) work. The
//! paper tosses a fair coin, and [`Coin`] has two more rules that choose a larger share.

use super::random::salt;
use super::sort::{Runs, runs, sorted};
use crate::backend::{Backend, Buffer, buffer_len};
use crate::error::{Result, in_range, within_limit};
use crate::kernels::primitives::random_mate;
use crate::kernels::primitives::random_mate::Draw;
use crate::kernels::shared::keyed::Keyed;

/// This limit bounds the shader's loop over a vertex's neighbours.
const MAX_DEGREE: u32 = 4096;

/// The rule by which [`independent_set`] chooses vertices. Each variant gives the probability that
/// a vertex of degree d is chosen.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Coin {
    /// Each vertex draws a priority, and is chosen if it beats all its neighbours. The probability
    /// is at least 1 / (d + 1).
    #[default]
    Priority,
    /// Each vertex becomes a candidate with probability 1 / (b + 1), for the degree bound b. It is
    /// chosen if no neighbour is a candidate too. The probability is more than 1 / (3 (b + 1)).
    Biased,
    /// Like [`Self::Biased`], but each vertex becomes a candidate with probability one half, as in
    /// the paper. The probability is at least 1 / 2^(d + 1).
    Fair,
}

/// The options of [`independent_set`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[must_use]
pub struct RandomMate {
    max_degree: usize,
    coin: Coin,
    seed: u64,
}

impl RandomMate {
    /// Only vertices of at most this degree, which may be up to 4,096, are chosen.
    pub fn up_to_degree(max_degree: usize) -> Self {
        Self { max_degree, coin: Coin::default(), seed: 0 }
    }

    /// Sets the rule by which vertices are chosen.
    pub fn coin(self, coin: Coin) -> Self {
        Self { coin, ..self }
    }

    /// Sets the seed. One seed gives one set on every backend.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Flags the chosen vertices. `graph` lists each vertex's neighbours. Different values of
    /// `round` give unrelated draws from the same seed.
    pub(crate) fn choose(self, backend: &Backend, graph: &Runs, round: u32) -> Result<Buffer<u32>> {
        let max_degree =
            within_limit(self.max_degree, MAX_DEGREE, "neighbours in the degree bound")?;
        let odds = match self.coin {
            Coin::Priority => 1,
            Coin::Biased => max_degree + 1,
            Coin::Fair => 2,
        };
        let has_winner = (self.coin == Coin::Priority).into();
        let draw = Draw {
            salt: salt(self.seed, round),
            max_degree,
            threshold: u32::MAX / odds,
            has_winner,
        };
        let (Runs { items: neighbours, starts }, mut chosen) =
            (graph, backend.zeroed(graph.starts.len() - 1)?);
        backend.run(
            chosen.len(),
            random_mate::Step { draw, starts, neighbours, chosen: &mut chosen },
        )?;
        Ok(chosen)
    }
}

/// Whether each vertex of a graph is in a random set of which no two are neighbours.
///
/// Edges have no direction. One that repeats adds to the degree again, and a vertex with a loop is
/// never chosen. Once the edges are sorted, it takes O(1) time.
///
/// ```
/// use geocascade::Backend;
/// use geocascade::primitives::{RandomMate, independent_set};
///
/// let star = [[0, 1], [0, 2], [0, 3]];
/// let chosen = independent_set(&Backend::cpu(), 4, &star, RandomMate::up_to_degree(2))?;
/// assert_eq!(chosen, [false, true, true, true]);
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::OutOfRange`](crate::Error::OutOfRange) for an edge to no vertex.
pub fn independent_set(
    backend: &Backend,
    vertex_count: usize,
    edges: &[[usize; 2]],
    choices: RandomMate,
) -> Result<Vec<bool>> {
    let (len, mut arcs) = (buffer_len(vertex_count)?, Vec::with_capacity(2 * edges.len()));
    for (number, edge) in edges.iter().enumerate() {
        let [a, b] = edge.map(|end| in_range(end, vertex_count, || format!("edge {number}")));
        let (a, b) = (a?, b?);
        arcs.extend([Keyed { key: a, value: b }, Keyed { key: b, value: a }]);
    }
    backend.attempt(|backend| {
        let graph = runs(backend, &sorted(backend, backend.upload(arcs.clone())?, len)?, len)?;
        Ok(backend
            .download(choices.choose(backend, &graph, 0)?)?
            .iter()
            .map(|&flag| flag == 1)
            .collect())
    })
}
