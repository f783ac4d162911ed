//! A pair passes in the cell that has the lower left corner of what their boxes share.

use super::boxes::{Cells, Extent};
use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::{PairFilter, Run};
use crate::kernels::segments::segment::{Segment, meeting};
use crate::kernels::shared::keyed::Keyed;

bindings! {
    #[derive(Clone, Copy)]
    struct CellFilter<'a> as CellFilterTwin in "segments/intersect/grid/filter" {
        cells: Cells,
        /// The last kind of meeting that counts.
        widest: u32,
        segments: &'a Buffer<Segment>,
        tags: &'a Buffer<u32>,
        extents: &'a Buffer<Extent>,
    }
}

impl PairFilter for CellFilter<'_> {
    #[inline(always)]
    fn passes<W: Watch>(sieve: &Self::View<W>, run: &Run, candidate: Keyed) -> bool {
        let (s, t) = (run.owner / 2, candidate.value / 2);
        let (first, second) = (sieve.extents.get(s), sieve.extents.get(t));
        let low = [0, 1].map(|i| first.low[i].max(second.low[i]));
        let high = [0, 1].map(|i| first.high[i].min(second.high[i]));
        (low[0] <= high[0]) & (low[1] <= high[1]) & (sieve.cells.at(low) == run.place)
            && sieve.tags.get(s) / 2 == sieve.tags.get(t) / 2
            && meeting(sieve.segments.get(s), sieve.segments.get(t)) <= sieve.widest
    }
}
