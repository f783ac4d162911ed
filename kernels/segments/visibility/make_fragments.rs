//! Turns what is seen after each of `view_events`' events into a fragment, which lasts until that
//! segment's next event. Positions are the distinct directions.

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
        directions: &'a Buffer<Keyed>,
        events: &'a Buffer<Keyed>,
        labels: &'a Buffer<u32>,
        spans: &'a mut Buffer<Span>,
        fragments: &'a mut Buffer<WideKeyed>,
        flags: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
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
