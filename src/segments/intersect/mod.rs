//! Segment intersection: finds every pair of segments that meet, exactly once.
//!
//! The input is a set of segments in groups, and only segments of one group are paired. `max_kind`
//! is the last kind of meeting that counts, in the order `CROSS`, `TOUCH`, `OVERLAP`, `JOINT`,
//! `SAME`. This module chooses a method, and then sorts and classifies the pairs that it finds.
//!
//! | Module | Method | When it is used |
//! |---|---|---|
//! | [`grid`] | Tests the segments that share a cell | By default, if it takes O(n) work |
//! | [`sequential_sweep`] | Plane sweep on one thread | Otherwise on rayon, if pairs are few |
//! | [`stairs`] | Descends the segment tree | By default in all other cases |
//! | [`hammock`] | Goodrich, §3–5 | On request |
//! | [`array_of_trees`] | Goodrich, §6 | On request, for axis-parallel segments |
//!
//! A parallel method describes the pairs that may meet as [`candidates`], and the [`collector`]
//! tests them and keeps those that pass. The last three methods share the searches in [`leaves`].

mod array_of_trees;
mod candidates;
mod collector;
mod grid;
mod hammock;
mod leaves;
mod sequential_sweep;
mod stairs;
#[cfg(test)]
mod tests;

use super::Method;
use super::lines::{Lines, Uploaded};
use super::segment_tree::SegmentTree;
use crate::backend::{Backend, Buffer};
use crate::cascade::Schedule;
use crate::cascade::sort::merge_sorted;
use crate::error::{Error, Result};
use crate::kernels::segments::intersect::classify_pairs;
use crate::kernels::segments::segment::Segment;
use crate::kernels::shared::order::{Natural, WideKeyed};
use crate::primitives::arrange::distinct;
use candidates::PAIRS;
use collector::PairCollector;
use grid::{Grid, GridLayout};

/// The default methods keep this many pairs, or four for each segment, before the total is known.
/// Beyond that they only count, and search again if the total is within the limit. So a result that
/// is too large is refused without filling the memory first.
const FIRST_PASS_CAPACITY: u32 = 1 << 22;

/// With more pairs than this for each segment, the stairs on a few threads beat the sweep on one.
const SWEPT_PAIRS_PER_SEGMENT: usize = 8;

/// Counts the pairs whose kind of meeting is at most `max_kind`, without storing them.
pub(super) fn count(backend: &Backend, lines: Lines, max_kind: u32) -> Result<u64> {
    Ok(Search::new(backend, lines, max_kind, Method::Auto)?
        .search(max_kind, PairCollector::new(backend, 0, None))?
        .total())
}

/// Lists the pairs whose kind of meeting is at most `max_kind`, in sorted order. In each, `high` is
/// the lower segment number, `low` is the higher one, and `value` is the kind.
pub(super) fn list(
    backend: &Backend,
    lines: Lines,
    max_kind: u32,
    method: Method,
) -> Result<Buffer<WideKeyed>> {
    let prepared = Search::new(backend, lines, max_kind, method)?;
    let search =
        |capacity| prepared.search(max_kind, PairCollector::new(backend, capacity, Some(PAIRS.0)));
    let (segments, capacity, schedule) = match &prepared {
        Search::Grid(_, Uploaded { segments, .. })
        | Search::Swept(_, segments)
        | Search::Stairs(SegmentTree { segments, .. }) => {
            (segments, FIRST_PASS_CAPACITY.max(4 * segments.len()), Schedule::LevelByLevel)
        }
        Search::Hammock(tree) | Search::ArrayOfTrees(tree) => {
            (&tree.segments, PAIRS.0, tree.schedule)
        }
    };
    let mut collector = search(capacity)?;
    if !collector.has_kept_all() {
        // The first pass has shown that the pairs are within the limit, so now keep them all.
        collector = search(PAIRS.0)?;
    }
    let mut pairs = merge_sorted(backend, Natural::new(), collector.into_pairs()?, schedule)?;
    if let Search::Hammock(_) = prepared {
        // The strips find again what the walks have found.
        pairs = distinct(backend, Natural::new(), &pairs)?.0;
    }
    backend.run(pairs.len(), classify_pairs::Step { segments, pairs: &mut pairs })?;
    Ok(pairs)
}

/// The chosen method, with the structure that it has built. It can be run more than once.
enum Search {
    Grid(Grid, Uploaded),
    /// The sequential sweep has already listed the pairs.
    Swept(Vec<WideKeyed>, Buffer<Segment>),
    Stairs(SegmentTree),
    Hammock(SegmentTree),
    ArrayOfTrees(SegmentTree),
}

impl Search {
    fn new(backend: &Backend, lines: Lines, max_kind: u32, method: Method) -> Result<Self> {
        let build_tree =
            |lines: Lines| SegmentTree::new(backend, lines.upload(backend)?, Schedule::Auto);
        match method {
            Method::Hammock => build_tree(lines).map(Self::Hammock),
            Method::ArrayOfTrees => {
                let is_slanted = |Segment { a, b }: &Segment| a[0] != b[0] && a[1] != b[1];
                match lines.segments.iter().position(is_slanted) {
                    Some(number) => Err(Error::Misshapen {
                        what: "segment",
                        number,
                        fault: "does not run along an axis",
                    }),
                    None => build_tree(lines).map(Self::ArrayOfTrees),
                }
            }
            _ => Self::fastest(backend, lines, max_kind),
        }
    }

    /// Tries the default methods in turn, from the cheapest to the most general.
    fn fastest(backend: &Backend, lines: Lines, max_kind: u32) -> Result<Self> {
        let is_one_group = lines.tags.iter().all(|&tag| tag < 2);
        let (layout, mut lines) = (GridLayout::fit(&lines.segments), lines.upload(backend)?);
        if let Some(grid) = Grid::new(backend, layout, &lines)? {
            return Ok(Self::Grid(grid, lines));
        }
        let on_rayon = lines.segments.on_rayon().filter(|_| is_one_group);
        match on_rayon.and_then(|all| {
            sequential_sweep::few_pairs(all, max_kind, SWEPT_PAIRS_PER_SEGMENT * all.len())
        }) {
            Some(pairs) => Ok(Self::Swept(pairs, lines.segments)),
            None => SegmentTree::new(backend, lines, Schedule::LevelByLevel).map(Self::Stairs),
        }
    }

    fn search<'a>(
        &self,
        max_kind: u32,
        mut collector: PairCollector<'a>,
    ) -> Result<PairCollector<'a>> {
        match self {
            Self::Grid(grid, lines) => grid.search(lines, max_kind, &mut collector)?,
            Self::Swept(pairs, _) => {
                collector.add_pairs(collector.backend.upload(pairs.clone())?)?
            }
            Self::Stairs(tree) => stairs::search(tree, max_kind, &mut collector)?,
            Self::Hammock(tree) => hammock::search(tree, max_kind, &mut collector)?,
            Self::ArrayOfTrees(tree) => array_of_trees::search(tree, max_kind, &mut collector)?,
        }
        Ok(collector)
    }
}
