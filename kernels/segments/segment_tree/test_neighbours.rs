//! Tries the segments that become neighbours at each endpoint. The first crossing of a group is between
//! two such, and shadows are right up to it, so a group that has a pair gets a witness.

use super::endpoint::{EventPoint, STARTS};
use super::shadow::Shadow;
use super::slab::Slabs;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment::{CROSS, JOINT, NONE, TOUCH, meeting};
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/segment_tree/test_neighbours";
    struct Step<'a> {
        slabs: Slabs<'a>,
        /// The last kind of meeting that counts.
        widest: u32,
        event_point_of: &'a Buffer<u32>,
        event_points: &'a Buffer<EventPoint>,
        shadows: &'a Buffer<Shadow>,
        flags: &'a mut Buffer<u32>,
        /// The higher number, the lower, and how they meet.
        witnesses: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, position: u32) {
        let endpoint = self.slabs.endpoints.get(position);
        let number = self.event_point_of.get(endpoint.id);
        let event_point = self.event_points.get(number);
        let Shadow { nearest: [below, above], through: [lowest, highest], .. } =
            self.shadows.get(number);
        let only_if = |holds, id| if holds { id } else { NONE };
        let starting = only_if(endpoint.phase == STARTS, endpoint.id);
        let next = self.slabs.endpoints.get((position + 1).min(event_point.end - 1)).id;
        let pairs = [
            [starting, below],
            [starting, above],
            [only_if(self.widest >= TOUCH, endpoint.id), lowest],
            [only_if(self.widest >= JOINT, endpoint.id), next],
            [below, above],
            [below, lowest],
            [highest, above],
            [lowest, highest],
        ];
        for &[s, t] in &pairs[..if position == event_point.first { 8 } else { 4 }] {
            if s.max(t) != NONE && s / 2 != t / 2 {
                let value = meeting(self.slabs.segment_of(s), self.slabs.segment_of(t));
                if (CROSS..=self.widest).contains(&value) {
                    self.flags.set(position, 1);
                    let witness = WideKeyed { low: s.max(t) / 2, high: s.min(t) / 2, value };
                    return self.witnesses.set(position, witness);
                }
            }
        }
    }
}
