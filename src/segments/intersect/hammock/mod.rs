//! Segment intersection as in Goodrich, *Intersecting Line Segments in Parallel with an
//! Output-Sensitive Number of Processors*, §3–5, in O(log² n) time. `docs/algorithms.md` lists the
//! departures from the paper.
//!
//! A segment *covers* a node of the segment tree if it spans the node's slab but not its parent's.
//! Two segments cross in a node that one of them covers, or else in a leaf in which both end.
//!
//! 1. [`build`] finds the crossings among the segments that cover each node. Their arrangement
//!    within the slab is the node's *hammock*.
//! 2. Each segment that ends in the slab *walks* through the hammock from face to face, and reports
//!    the edges that it crosses. A walk is cut short after log n crossings.
//! 3. The segments whose walks were cut short query a second tree, in [`strips`]. Their crossings
//!    pay for that work. It finds again what the walk has found, so the caller must drop
//!    duplicates.
//! 4. Touches and the pairs within leaves have searches of their own.

mod build;
mod dominance;
mod strips;

use super::collector::PairCollector;
use super::leaves;
use crate::backend::{Buffer, MAX_LEN, buffer_len};
use crate::error::Result;
use crate::kernels::segments::intersect::hammock::levels::FaceWalk;
use crate::kernels::segments::intersect::hammock::{
    enter_slab, filter_touches, levels_through, walk_faces,
};
use crate::kernels::segments::segment::TOUCH;
use crate::primitives::scan::count_then_emit;
use crate::segments::segment_tree::SegmentTree;
use build::Hammocks;

const WALKS: (u32, &str) = (MAX_LEN, "entries in the End lists");

/// Adds every pair to the collector, some of them twice.
pub(super) fn search(
    tree: &SegmentTree,
    max_kind: u32,
    collector: &mut PairCollector,
) -> Result<()> {
    search_with(tree, max_kind, tree.segments.len().max(1).ilog2(), collector)
}

/// Like [`search`], but each walk is cut short after `walk_len` crossings.
pub(super) fn search_with(
    tree: &SegmentTree,
    max_kind: u32,
    walk_len: u32,
    collector: &mut PairCollector,
) -> Result<()> {
    if let Some(hammocks) = Hammocks::new(tree, collector)? {
        let mut walks = hammocks.start_walks()?;
        for _ in 0..walk_len {
            if walks.len() == 0 {
                break;
            }
            walks = hammocks.advance_walks(&walks, collector)?;
        }
        strips::search(&hammocks, &walks, collector)?;
        if max_kind >= TOUCH {
            hammocks.search_touches(collector)?;
        }
    }
    leaves::search(tree, max_kind, collector)
}

impl Hammocks<'_> {
    /// The number of pairs of an endpoint and a height that can have Cover lists.
    fn visit_count(&self) -> Result<u32> {
        let slabs = self.tree.slabs();
        buffer_len(slabs.endpoint_count as usize * slabs.width.ilog2() as usize)
    }

    /// Starts a walk for each segment of each End list, if that node has a hammock.
    fn start_walks(&self) -> Result<Buffer<FaceWalk>> {
        let (backend, hammock, len) = (&self.tree.backend, self.bind(), self.visit_count()?);
        count_then_emit(backend, len, WALKS, |append_buffer| {
            backend.run(len, enter_slab::Step { hammock, append_buffer })
        })
    }

    /// Takes one step of every walk (§5.1), and returns the walks that crossed a segment.
    fn advance_walks(
        &self,
        walks: &Buffer<FaceWalk>,
        collector: &mut PairCollector,
    ) -> Result<Buffer<FaceWalk>> {
        let (backend, hammock) = (&self.tree.backend, self.bind());
        count_then_emit(backend, walks.len(), WALKS, |append_buffer| {
            let mut pairs = backend.zeroed(append_buffer.made.len())?;
            backend.run(
                walks.len(),
                walk_faces::Step { hammock, walks, append_buffer, pairs: &mut pairs },
            )?;
            collector.add_pairs(pairs)
        })
    }

    /// Pairs each endpoint's segment with the covering segments that pass through that endpoint.
    fn search_touches(&self, collector: &mut PairCollector) -> Result<()> {
        let (SegmentTree { backend, event_point_of, event_points, .. }, len) =
            (self.tree, self.visit_count()?);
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
        collector.add_emitted(runs, |tasks, task_count, append_buffer| {
            backend.run(
                task_count,
                filter_touches::Step { hammock: self.bind(), tasks, append_buffer },
            )
        })
    }
}
