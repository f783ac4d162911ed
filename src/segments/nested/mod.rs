//! The nested plane-sweep tree (Reif and Sen, *Optimal Randomized Parallel Algorithms for
//! Computational Geometry I*, §3).
//!
//! The input is segments that do not cross. The tree finds the segments directly below and above a
//! point. It is randomized: with high probability it has O(log log n) levels, and answers in
//! O(log n) time. Each level is built by a few sorts of O(n) items.
//!
//! Each level divides the plane into regions, and the first has only one. The part of a segment
//! within a region is a fragment. In a region with n fragments, a random sample of about √n makes a
//! trapezoidal decomposition, and the other fragments are cut at the walls of its trapezoids. A
//! piece that spans its trapezoid from wall to wall is just kept in a sorted list. Those pieces
//! divide the trapezoid into the regions of the next level, and only the pieces with an endpoint go
//! on to those. So every level has at most two fragments of each segment. A region with few
//! fragments is a leaf.
//!
//! The tree never sees a coordinate. It knows a segment as a span of positions along the sweep, and
//! as an item in an order among segments whose spans overlap. So point location, trapezoids and
//! visibility can all use it.
//!
//! [`level`] and [`sample`] say how the construction departs from the paper. The search is in
//! [`crate::kernels::segments::nested::nest`].

mod level;
pub(super) mod of_segments;
mod sample;
mod table;

use crate::backend::{Backend, Buffer};
use crate::error::{Error, Result};
use crate::kernels::segments::nested::nest::Nest;
use crate::kernels::shared::order::{Order, WideKeyed};
use crate::kernels::shared::span::Span;
use crate::primitives::arrange::Concatenation;
use crate::primitives::salt;
use level::{DRAWS, NestedLevel};
use table::ListTable;

/// This bounds the loop of a shader's search. The largest input that is allowed takes about eight
/// levels.
const MAX_LEVELS: u32 = 24;

/// A finished tree. The tables of all its levels are joined in two buffers, since a shader can bind
/// only a few.
pub(crate) struct NestedTree {
    /// Where the directory of those tables starts in `words`.
    start: u32,
    /// The entries of every table.
    lists: Buffer<WideKeyed>,
    /// The starts of every table's lists, and then the directory.
    words: Buffer<u32>,
}

impl NestedTree {
    /// Builds the tree. `fragments` are whole segments, made by `whole_fragment`, and none may have
    /// an empty span. `order` compares fragments by list, and then from bottom to top.
    pub(crate) fn new(
        backend: &Backend,
        order: impl Order<Item = WideKeyed>,
        fragments: Buffer<WideKeyed>,
        spans: &Buffer<Span>,
        seed: u64,
    ) -> Result<Self> {
        let (mut lists, mut words, mut offsets) =
            (Concatenation::default(), Concatenation::default(), Vec::new());
        let mut regions = ListTable::new(backend, fragments, 1)?;
        for depth in 0..MAX_LEVELS {
            let NestedLevel { leaves, samples, spanning, next } =
                NestedLevel::new(backend, order, &regions, spans, |draw| {
                    salt(seed, depth * DRAWS + draw)
                })?;
            // The search expects the tables in this order. That of the trapezoids has only words.
            let trapezoids =
                ListTable { entries: backend.zeroed(0)?, starts: samples.trapezoid_of };
            for ListTable { entries, starts } in
                [leaves, samples.walls, samples.entries, trapezoids, spanning]
            {
                offsets.extend([lists.append(entries)?, words.append(starts)?]);
            }
            if next.list_count() == 0 {
                let start = words.append(backend.upload(offsets)?)?;
                return Ok(Self {
                    start,
                    lists: lists.join(backend, 0)?,
                    words: words.join(backend, 0)?,
                });
            }
            regions = next;
        }
        Err(Error::TooLarge { what: "levels in the nested tree", limit: MAX_LEVELS as usize })
    }

    /// The tree as an argument of a step.
    pub(crate) fn bind(&self) -> Nest<'_> {
        Nest { nest_start: self.start, nest_lists: &self.lists, nest_words: &self.words }
    }

    /// A copy on `backend` of a tree that is on rayon.
    pub(crate) fn copied_to(&self, backend: &Backend) -> Result<Self> {
        let (lists, words) = (backend.copy_of(&self.lists)?, backend.copy_of(&self.words)?);
        Ok(Self { lists, words, ..*self })
    }

    pub(crate) fn bytes(&self) -> usize {
        self.lists.bytes() + self.words.bytes()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernels::segments::nested::fragment::whole_fragment;
    use crate::kernels::shared::order::Natural;
    use crate::primitives::scrambled;
    use crate::test_support::backends;

    /// Horizontal segments, one above another, with lengths of up to `reach`.
    fn stack(backend: &Backend, len: u32, reach: u64) -> (Buffer<WideKeyed>, Buffer<Span>) {
        let span = |i: u32| {
            let (start, length) = (
                (scrambled(i.into()) % 1_000_000) as u32,
                (scrambled((len + i).into()) % reach) as u32,
            );
            Span { start, end: start + 1 + length }
        };
        let fragment = |i| whole_fragment(i, i);
        (
            backend.upload((0..len).map(fragment).collect()).unwrap(),
            backend.upload((0..len).map(span).collect()).unwrap(),
        )
    }

    /// The bounds of the paper's Lemmas 3 and 4, for a sample of 64 segments from 4,096.
    #[test]
    fn every_seed_gives_few_trapezoids_and_small_subproblems() {
        let (backend, len, root) = (&Backend::cpu(), 4_096, 64);
        for reach in [300, 1_000_000] {
            let (fragments, spans) = stack(backend, len, reach);
            let regions = ListTable::new(backend, fragments, 1).unwrap();
            for seed in 0..200 {
                let level = NestedLevel::new(backend, Natural::new(), &regions, &spans, |draw| {
                    salt(seed, draw)
                })
                .unwrap();
                assert!(level.samples.trapezoid_count() <= 3 * root + 1);
                assert!(
                    level.next.entries.len() <= 2 * len && level.spanning.entries.len() <= 4 * len
                );
                let starts = backend.download(level.next.starts).unwrap();
                assert!(
                    starts.windows(2).all(|ends| ends[1] - ends[0] <= root * len.ilog2()),
                    "seed {seed}"
                );
            }
        }
    }

    #[test]
    fn one_seed_gives_one_tree_on_every_backend() {
        let contents = |backend: &Backend, seed| {
            let (fragments, spans) = stack(backend, 1_500, 400_000);
            let tree = NestedTree::new(backend, Natural::new(), fragments, &spans, seed).unwrap();
            (backend.download(tree.lists).unwrap(), backend.download(tree.words).unwrap())
        };
        let reference = contents(&Backend::cpu(), 5);
        assert!(backends::all().iter().all(|backend| contents(backend, 5) == reference));
        assert!(contents(&Backend::cpu(), 6) != reference);
    }
}
