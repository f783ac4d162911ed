//! Turns the events of `make_view_events` into the input of a nested tree, whose positions are the
//! distinct directions.
//!
//! One invocation stands for one event. If its segment is seen after it, it makes a fragment that
//! lasts until that segment's next event, or to the last direction. So a segment that lies across
//! the first direction becomes two fragments.

use super::make_view_events::EVENTS_PER_SEGMENT;
use super::view::View;
use crate::kernels::prelude::*;
use crate::kernels::segments::nested::fragment::whole_fragment;
use crate::kernels::segments::segment::NONE;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::{Order, WideKeyed};
use crate::kernels::shared::span::Span;

kernel! {
    "segments/visibility/make_fragments";
    struct Step<'a> {
        view: View<'a>,
        direction_count: u32,
        /// One event for each distinct direction, sorted.
        directions: &'a Buffer<Keyed>,
        /// The three events of each segment.
        events: &'a Buffer<Keyed>,
        /// The label of each event.
        labels: &'a Buffer<u32>,
        /// Output: each fragment's range of directions.
        spans: &'a mut Buffer<Span>,
        /// Output: the fragments, with their labels as their items.
        fragments: &'a mut Buffer<WideKeyed>,
        /// Output: 1 for each event that has made a fragment whose range is not empty. It starts as
        /// zeros.
        flags: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// The index of an event's direction in `directions`.
    fn position_of(&self, event: u32) -> u32 {
        let event = self.events.get(event);
        partition_point(0..self.direction_count, |k| {
            View::precedes(&self.view, self.directions.get(k), event)
        })
    }

    fn main(&self, i: u32) {
        let low = self.labels.get(i);
        if low != NONE {
            let is_last = (i + 1).is_multiple_of(EVENTS_PER_SEGMENT);
            let span = Span {
                start: self.position_of(i),
                end: if is_last { self.direction_count } else { self.position_of(i + 1) },
            };
            self.spans.set(i, span);
            self.fragments.set(i, whole_fragment(low, i));
            self.flags.set(i, (span.start < span.end).into());
        }
    }
}
