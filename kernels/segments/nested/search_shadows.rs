//! Finds the shadows of event points in a nested tree of segments, but not their weights. One search takes the
//! segments through the point to be above it, and another takes them to be below.

use super::nest::{Nest, Seeker};
use crate::backend::view::Reader;
use crate::kernels::prelude::*;
use crate::kernels::segments::nested::near::{NearOrder, NearOrderTwin};
use crate::kernels::segments::segment::NONE;
use crate::kernels::segments::segment_tree::endpoint::EventPoint;
use crate::kernels::segments::segment_tree::shadow::{NO_SHADOW, Shadow};
use crate::kernels::shared::span::Span;

kernel! {
    "segments/nested/search_shadows";
    struct Step<'a> {
        order: NearOrder<'a>,
        nest: Nest<'a>,
        /// If 1, the points are infinitely far below, and there is one at each position.
        is_from_afar: u32,
        spans: &'a Buffer<Span>,
        event_points: &'a Buffer<EventPoint>,
        shadows: &'a mut Buffer<Shadow>,
    }
}

struct AmongSegments<'t, 'a, W: Watch> {
    order: &'t NearOrderTwin<'a, W>,
    spans: &'t Reader<'a, Span, W>,
    event_point: EventPoint,
    /// The least side of a segment that the point is on, if that is under it.
    least_side: i32,
}

impl<W: Watch> Seeker for AmongSegments<'_, '_, W> {
    fn is_present(&self, span: u32) -> bool {
        let Span { start, end } = self.spans.get(span);
        (start..end).contains(&self.event_point.gap)
    }

    fn lies_under(&self, item: u32) -> bool {
        self.least_side <= 1
            && self.order.segments.get(item / 2).side(self.event_point.at) >= self.least_side
    }

    fn is_beneath(&self, first: u32, second: u32) -> bool {
        self.order.is_beneath(first, second)
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let search = |event_point: EventPoint, least_side| {
            self.nest.neighbours_at(
                event_point.gap,
                &AmongSegments { order: &self.order, spans: &self.spans, event_point, least_side },
            )
        };
        if self.is_from_afar == 1 {
            return self.shadows.set(
                i,
                Shadow {
                    nearest: search(EventPoint { gap: i, ..EventPoint::default() }, 2),
                    ..NO_SHADOW
                },
            );
        }
        let ([below, lowest], [highest, above]) =
            (search(self.event_points.get(i), 1), search(self.event_points.get(i), 0));
        let through = if lowest == above { [NONE; 2] } else { [lowest, highest] };
        self.shadows.set(i, Shadow { nearest: [below, above], through, ..NO_SHADOW });
    }
}
