//! The grid's pair filter. The run's `context` is a cell.
//!
//! Two segments may share many cells. So that the pair is found once, it passes only in the cell
//! that contains the lower left corner of the intersection of their boxes.

use super::boxes::{CellGrid, SnappedBox};
use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::{CandidateRun, PairFilter};
use crate::kernels::segments::segment::{Segment, meeting};
use crate::kernels::shared::keyed::Keyed;

bindings! {
    #[derive(Clone, Copy)]
    struct CellFilter<'a> as CellFilterTwin in "segments/intersect/grid/filter" {
        cells: CellGrid,
        /// The last kind of meeting that counts.
        max_kind: u32,
        segments: &'a Buffer<Segment>,
        /// Half of a segment's tag is its group. Only segments of one group are paired.
        tags: &'a Buffer<u32>,
        /// Each segment's snapped bounding box.
        boxes: &'a Buffer<SnappedBox>,
    }
}

impl PairFilter for CellFilter<'_> {
    #[inline(always)]
    fn passes<W: Watch>(pair_filter: &Self::View<W>, run: &CandidateRun, candidate: Keyed) -> bool {
        let (s, t) = (run.owner / 2, candidate.value / 2);
        let (first, second) = (pair_filter.boxes.get(s), pair_filter.boxes.get(t));
        let low = [0, 1].map(|i| first.low[i].max(second.low[i]));
        let high = [0, 1].map(|i| first.high[i].min(second.high[i]));
        (low[0] <= high[0]) & (low[1] <= high[1]) & (pair_filter.cells.at(low) == run.context)
            && pair_filter.tags.get(s) / 2 == pair_filter.tags.get(t) / 2
            && meeting(pair_filter.segments.get(s), pair_filter.segments.get(t))
                <= pair_filter.max_kind
    }
}
