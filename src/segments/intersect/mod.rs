//! Finds every pair of segments that meet, each once: by a grid if that suits the input, and otherwise by the
//! tree of slabs. Goodrich's own two algorithms can be asked for in their place.

mod array_of_trees;
mod collector;
mod grid;
mod hammock;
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
use collector::{PAIRS, Tally};
use grid::{Binned, Frame};

/// So many pairs, or four for each segment, are kept before it is known how many there will be.
const PAIRS_ON_TRUST: u32 = 1 << 22;

/// With more pairs than this for each segment, the tree of slabs on a few threads beats a sweep.
const SWEPT_PAIRS_PER_SEGMENT: usize = 8;

/// How many pairs meet in a way up to `widest`.
pub(super) fn count(backend: &Backend, lines: Lines, widest: u32) -> Result<u64> {
    Ok(Route::new(backend, lines, widest, Method::Auto)?
        .search(widest, Tally::new(backend, 0, None))?
        .total())
}

/// Those pairs, sorted: the higher number, the lower, and how they meet.
pub(super) fn list(
    backend: &Backend,
    lines: Lines,
    widest: u32,
    method: Method,
) -> Result<Buffer<WideKeyed>> {
    let route = Route::new(backend, lines, widest, method)?;
    let search = |room| route.search(widest, Tally::new(backend, room, Some(PAIRS.0)));
    let (segments, room, schedule) = match &route {
        Route::Grid(_, Uploaded { segments, .. })
        | Route::Listed(_, segments)
        | Route::Stairs(SegmentTree { segments, .. }) => {
            (segments, PAIRS_ON_TRUST.max(4 * segments.len()), Schedule::LevelByLevel)
        }
        Route::Hammock(sweep) | Route::ArrayOfTrees(sweep) => {
            (&sweep.segments, PAIRS.0, sweep.schedule)
        }
    };
    let mut tally = search(room)?;
    if !tally.has_kept_all() {
        tally = search(PAIRS.0)?;
    }
    let mut pairs = merge_sorted(backend, Natural::new(), tally.into_pairs()?, schedule)?;
    if let Route::Hammock(_) = route {
        pairs = distinct(backend, Natural::new(), &pairs)?.0;
    }
    backend.run(pairs.len(), classify_pairs::Step { segments, pairs: &mut pairs })?;
    Ok(pairs)
}

/// Segments, ready to be searched for pairs.
enum Route {
    Grid(Binned, Uploaded),
    /// The search is done.
    Listed(Vec<WideKeyed>, Buffer<Segment>),
    Stairs(SegmentTree),
    Hammock(SegmentTree),
    ArrayOfTrees(SegmentTree),
}

impl Route {
    fn new(backend: &Backend, lines: Lines, widest: u32, method: Method) -> Result<Self> {
        let swept =
            |lines: Lines| SegmentTree::new(backend, lines.upload(backend)?, Schedule::Auto);
        match method {
            Method::Hammock => swept(lines).map(Self::Hammock),
            Method::ArrayOfTrees => {
                let is_slanted = |Segment { a, b }: &Segment| a[0] != b[0] && a[1] != b[1];
                match lines.segments.iter().position(is_slanted) {
                    Some(number) => Err(Error::Misshapen {
                        what: "segment",
                        number,
                        fault: "does not run along an axis",
                    }),
                    None => swept(lines).map(Self::ArrayOfTrees),
                }
            }
            _ => Self::fastest(backend, lines, widest),
        }
    }

    fn fastest(backend: &Backend, lines: Lines, widest: u32) -> Result<Self> {
        let is_one_group = lines.tags.iter().all(|&tag| tag < 2);
        let (frame, mut lines) = (Frame::fit(&lines.segments), lines.upload(backend)?);
        if let Some(binned) = Binned::new(backend, frame, &lines)? {
            return Ok(Self::Grid(binned, lines));
        }
        let on_rayon = lines.segments.on_rayon().filter(|_| is_one_group);
        match on_rayon.and_then(|all| {
            sequential_sweep::few_pairs(all, widest, SWEPT_PAIRS_PER_SEGMENT * all.len())
        }) {
            Some(pairs) => Ok(Self::Listed(pairs, lines.segments)),
            None => SegmentTree::new(backend, lines, Schedule::LevelByLevel).map(Self::Stairs),
        }
    }

    fn search<'a>(&self, widest: u32, mut tally: Tally<'a>) -> Result<Tally<'a>> {
        match self {
            Self::Grid(binned, lines) => binned.search(lines, widest, &mut tally)?,
            Self::Listed(pairs, _) => tally.add_pairs(tally.backend.upload(pairs.clone())?)?,
            Self::Stairs(sweep) => stairs::search(sweep, widest, &mut tally)?,
            Self::Hammock(sweep) => hammock::search(sweep, widest, &mut tally)?,
            Self::ArrayOfTrees(sweep) => array_of_trees::search(sweep, widest, &mut tally)?,
        }
        Ok(tally)
    }
}
