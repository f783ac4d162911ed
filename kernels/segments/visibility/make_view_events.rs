//! Gives each segment a sorted list of three events, each labelled with what is seen after it.
//!
//! A label is twice a segment's number, plus one if the eye is above it, or else [`NONE`].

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
        events: &'a mut Buffer<Keyed>,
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
        let rising_end = 2 * i + u32::from(eye_side < 0 && view.is_from_below == 0);
        let (first, rising, setting) = (
            Keyed { key: FIRST, value: 2 * i },
            view.event_at(rising_end),
            view.event_at(rising_end ^ 1),
        );
        let list = match eye_side {
            0 => [(first, NONE); 3],
            _ if View::precedes(view, setting, rising) => {
                [(first, label), (setting, NONE), (rising, label)]
            }
            _ => [(first, NONE), (rising, label), (setting, NONE)],
        };
        for (slot, (event, label)) in (EVENTS_PER_SEGMENT * i..).zip(list) {
            self.events.set(slot, event);
            self.labels.set(slot, label);
        }
    }
}
