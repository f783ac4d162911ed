//! The places at which segments are cut, in order along each.

use crate::geometry::Xy;
use crate::geometry::crossing_side::crossing_side;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::Segment;
use crate::kernels::shared::order::Order;

record! {
    struct Cut {
        segment: u32,
        /// At an endpoint, twice its segment's number, plus one for the right end. At a crossing,
        /// twice the other's number, plus one if that ends above this one.
        by: u32,
        is_crossing: u32,
        /// Where it was before sorting. The two cuts of a crossing were side by side.
        slot: u32,
    }
}

impl Cut {
    /// For a crossing, the side of its segment that the other ends on.
    pub(crate) fn rise(self) -> i32 {
        2 * (self.by % 2) as i32 - 1
    }
}

bindings! {
    #[derive(Clone, Copy)]
    struct CutOrder<'a> as CutOrderTwin in "segments/arrangement/order_cut" {
        /// If 1, cuts in one place are in order too: endpoints first, and then by number.
        breaks_ties: u32,
        segments: &'a Buffer<Segment>,
    }
}

impl<W: Watch> CutOrderTwin<'_, W> {
    fn endpoint(&self, cut: Cut) -> Xy {
        self.segments.get(cut.by / 2).ends()[cut.by as usize % 2]
    }

    /// -1 if a cut comes before a crossing of its segment, 1 if after it, and 0 if it is there.
    fn compare_with_crossing(&self, cut: Cut, crossing: Cut) -> i32 {
        let line = self.segments.get(crossing.by / 2);
        let side = match cut.is_crossing {
            0 => line.side(self.endpoint(cut)),
            _ if cut.by == crossing.by => 0,
            _ => {
                let (s, t) = (self.segments.get(cut.segment), self.segments.get(cut.by / 2));
                crossing_side(s.ends(), t.ends(), line.a, line.b) * cut.rise()
            }
        };
        -side * crossing.rise()
    }
}

impl Order for CutOrder<'_> {
    type Item = Cut;

    #[inline]
    fn precedes<W: Watch>(order: &Self::View<W>, a: Cut, b: Cut) -> bool {
        if a.segment != b.segment {
            return a.segment < b.segment;
        }
        let place = match (a.is_crossing, b.is_crossing) {
            (0, 0) => {
                i32::from(order.endpoint(a) > order.endpoint(b))
                    - i32::from(order.endpoint(a) < order.endpoint(b))
            }
            (_, 0) => -order.compare_with_crossing(b, a),
            _ => order.compare_with_crossing(a, b),
        };
        place < 0
            || (place == 0
                && order.breaks_ties == 1
                && (a.is_crossing, a.by) < (b.is_crossing, b.by))
    }
}
