//! All pairs as in Goodrich, *Intersecting Line Segments in Parallel with an Output-Sensitive Number of
//! Processors*, §3–5, in O(log² n) time. `docs/algorithms.md` lists the departures.
//!
//! Two segments cross in a node that one of them covers, or else in a leaf in which both end. Those that both
//! cover it make its hammock. One that ends there walks through the hammock, and if that takes long, it asks a
//! second tree. That finds again what the walk has found.

mod build;
pub(crate) mod dominance;
mod strips;

use super::collector::{Candidates, PAIRS, Tally};
use super::stairs;
use crate::backend::{Buffer, MAX_LEN, buffer_len};
use crate::error::Result;
use crate::kernels::segments::intersect::candidates::Run;
use crate::kernels::segments::intersect::hammock::levels::Walker;
use crate::kernels::segments::intersect::hammock::{
    enter_slab, filter_crossings, levels_through, walk_faces,
};
use crate::kernels::segments::segment::TOUCH;
use crate::primitives::scan::count_then_emit;
use crate::segments::segment_tree::SegmentTree;
use build::Hammocks;

const WALKERS: (u32, &str) = (MAX_LEN, "entries in the End lists");

/// Some pairs come twice.
pub(super) fn search(sweep: &SegmentTree, widest: u32, tally: &mut Tally) -> Result<()> {
    search_with(sweep, widest, sweep.segments.len().max(1).ilog2(), tally)
}

/// A walk is cut short at its crossing number `walk_len`.
pub(super) fn search_with(
    sweep: &SegmentTree,
    widest: u32,
    walk_len: u32,
    tally: &mut Tally,
) -> Result<()> {
    if let Some(hammocks) = Hammocks::new(sweep, tally)? {
        let mut walkers = hammocks.enter()?;
        for _ in 0..walk_len {
            if walkers.len() == 0 {
                break;
            }
            walkers = hammocks.walk(&walkers, tally)?;
        }
        strips::search(&hammocks, &walkers, tally)?;
        if widest >= TOUCH {
            hammocks.touch(tally)?;
        }
    }
    stairs::search_leaves(sweep, widest, tally)
}

impl Hammocks<'_> {
    /// One for each endpoint, at each height that has Cover lists.
    fn visit_count(&self) -> Result<u32> {
        let slabs = self.sweep.slabs();
        buffer_len(slabs.endpoint_count as usize * slabs.width.ilog2() as usize)
    }

    fn enter(&self) -> Result<Buffer<Walker>> {
        let (backend, hammock, len) = (&self.sweep.backend, self.bind(), self.visit_count()?);
        count_then_emit(backend, len, WALKERS, |append_buffer| {
            backend.run(len, enter_slab::Step { hammock, append_buffer })
        })
    }

    /// One step of the truncated walk (§5.1). It returns those that have crossed a segment.
    fn walk(&self, walkers: &Buffer<Walker>, tally: &mut Tally) -> Result<Buffer<Walker>> {
        let (backend, hammock) = (&self.sweep.backend, self.bind());
        count_then_emit(backend, walkers.len(), WALKERS, |append_buffer| {
            let mut pairs = backend.zeroed(append_buffer.made.len())?;
            backend.run(
                walkers.len(),
                walk_faces::Step { hammock, walkers, append_buffer, pairs: &mut pairs },
            )?;
            tally.add_pairs(pairs)
        })
    }

    /// Pairs each endpoint's segment with the covers that pass through its point.
    fn touch(&self, tally: &mut Tally) -> Result<()> {
        let (SegmentTree { backend, event_point_of, event_points, .. }, len) =
            (self.sweep, self.visit_count()?);
        let mut runs = backend.zeroed(len)?;
        backend.run(
            len,
            levels_through::Step {
                hammock: self.bind(),
                event_point_of,
                event_points,
                runs: &mut runs,
            },
        )?;
        self.sift(TOUCH, runs, tally)
    }

    fn sift(&self, kind: u32, runs: Buffer<Run>, tally: &mut Tally) -> Result<()> {
        let (backend, hammock) = (&self.sweep.backend, self.bind());
        let candidates = Candidates::for_listing(backend, runs)?;
        let len = candidates.task_count;
        tally.add_pairs(count_then_emit(backend, len, PAIRS, |append_buffer| {
            backend.run(
                len,
                filter_crossings::Step {
                    hammock,
                    kind,
                    shares: candidates.shares(),
                    append_buffer,
                },
            )
        })?)
    }
}
