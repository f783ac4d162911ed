//! Finds the shadows of points in a nested tree of segments. It leaves their weights at zero.
//!
//! One invocation stands for one point, and searches twice. The first search counts the segments
//! through the point as above it, and the second as below. Together they give the nearest segments
//! on both sides, and the lowest and highest that pass through. No segment passes through a point
//! that is infinitely far below, so one search is enough for that.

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
        /// If 1, point `i` is infinitely far below at position `i`, and `event_points` is not read.
        is_from_afar: u32,
        /// The range of positions of each fragment that the tree was built from.
        spans: &'a Buffer<Span>,
        /// The points, each with its gap as its position.
        event_points: &'a Buffer<EventPoint>,
        /// Output: the shadow of each point.
        shadows: &'a mut Buffer<Shadow>,
    }
}

/// A query point, and how to compare it with segments.
struct AmongSegments<'t, 'a, W: Watch> {
    order: &'t NearOrderTwin<'a, W>,
    spans: &'t Reader<'a, Span, W>,
    event_point: EventPoint,
    /// A segment lies under the point if the point's side of it is at least this. So 1 leaves out
    /// the segments through the point, 0 takes them in, and 2 means that none lies under it.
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
