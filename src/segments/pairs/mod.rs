//! Finds every pair of segments that meet, each once: by a grid if that suits the input, and
//! otherwise by the tree of slabs.

mod cells;
mod stairs;
mod tally;

use super::lines::{Lines, Uploaded};
use super::sweep::Sweep;
use crate::backend::{Backend, Buffer};
use crate::cascade::Schedule;
use crate::cascade::sort::merge_sorted;
use crate::error::Result;
use crate::kernels::lib::order::{Natural, WideKeyed};
use crate::kernels::lib::segment::Segment;
use crate::kernels::pairs_kind;
use cells::{Binned, Frame};
use tally::Tally;

/// With their sorting, they take 1.5 GiB.
const MAX_PAIRS: u32 = 1 << 26;

/// So many pairs, or four for each segment, are kept before it is known how many there will be.
const PAIRS_ON_TRUST: u32 = 1 << 22;

/// Segments, ready to be searched for pairs.
pub(super) struct Finder {
    backend: Backend,
    route: Route,
}

enum Route {
    Grid(Binned, Uploaded),
    Tree(Sweep),
}

impl Finder {
    pub(super) fn new(backend: &Backend, lines: Lines) -> Result<Self> {
        let (frame, lines) = (Frame::fit(&lines.segments), lines.upload(backend)?);
        let route = match Binned::new(backend, frame, &lines)? {
            Some(binned) => Route::Grid(binned, lines),
            None => Route::Tree(Sweep::new(backend, lines, Schedule::LevelByLevel)?),
        };
        Ok(Self { backend: backend.clone(), route })
    }

    fn segments(&self) -> &Buffer<Segment> {
        match &self.route {
            Route::Grid(_, lines) => &lines.segments,
            Route::Tree(sweep) => &sweep.segments,
        }
    }

    fn search<'a>(&self, widest: u32, mut tally: Tally<'a>) -> Result<Tally<'a>> {
        match &self.route {
            Route::Grid(binned, lines) => binned.search(lines, widest, &mut tally)?,
            Route::Tree(sweep) => stairs::search(sweep, widest, &mut tally)?,
        }
        Ok(tally)
    }

    /// How many pairs meet in a way up to `widest`.
    pub(super) fn count(&self, widest: u32) -> Result<u64> {
        Ok(self.search(widest, Tally::new(&self.backend, 0, None))?.total())
    }

    /// Those pairs, sorted: the higher number, the lower, and how they meet.
    pub(super) fn list(&self, widest: u32) -> Result<Buffer<WideKeyed>> {
        let (backend, segments) = (&self.backend, self.segments());
        let search = |room| self.search(widest, Tally::new(backend, room, Some(MAX_PAIRS)));
        let mut tally = search(PAIRS_ON_TRUST.max(4 * segments.len()))?;
        if !tally.has_kept_all() {
            tally = search(MAX_PAIRS)?;
        }
        let mut pairs =
            merge_sorted(backend, Natural::new(), tally.into_pairs()?, Schedule::LevelByLevel)?;
        backend.run(pairs.len(), pairs_kind::Step { segments, pairs: &mut pairs })?;
        Ok(pairs)
    }
}
