//! Makes the view of each segment on its own, as a sorted list of three events: the first
//! direction, and the directions of its two ends. One invocation stands for one segment.
//!
//! Each event has a label that says what is seen just after it. A label is twice a segment's
//! number, plus one if the eye is above that segment's line. It is [`NONE`] where nothing is seen.

use super::view::{FIRST, View};
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::NONE;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::Order;

pub(crate) const EVENTS_PER_SEGMENT: u32 = 3;

kernel! {
    "segments/visibility/make_view_events";
    struct Step<'a> {
        view: View<'a>,
        /// Output: three events for each segment.
        events: &'a mut Buffer<Keyed>,
        /// Output: the label of each event.
        labels: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (view, segment) = (&self.view, self.view.segments.get(i));
        let eye_side = match view.is_from_below {
            1 => -i32::from(segment.a[0] != segment.b[0]),
            _ => segment.side(view.eye),
        };
        let label = 2 * i + u32::from(eye_side > 0);
        // The segment comes into view at its opening end, and goes out of view at its closing end.
        let opening_end = 2 * i + u32::from(eye_side < 0 && view.is_from_below == 0);
        let (first, opening, closing) = (
            Keyed { key: FIRST, value: 2 * i },
            view.event_at(opening_end),
            view.event_at(opening_end ^ 1),
        );
        let list = match eye_side {
            // The segment is seen edge-on, and hides nothing.
            0 => [(first, NONE); 3],
            // The segment lies across the first direction.
            _ if View::precedes(view, closing, opening) => {
                [(first, label), (closing, NONE), (opening, label)]
            }
            _ => [(first, NONE), (opening, label), (closing, NONE)],
        };
        for (slot, (event, label)) in (EVENTS_PER_SEGMENT * i..).zip(list) {
            self.events.set(slot, event);
            self.labels.set(slot, label);
        }
    }
}
