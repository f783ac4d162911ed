//! Detects an intersection as a sweep would: by testing the segments that become neighbours at each
//! event point.
//!
//! One invocation stands for one endpoint. It tests that endpoint's segment against the shadow of
//! its point, and the first endpoint at a point also tests the segments of the shadow against each
//! other. The leftmost crossing of a group is between two such neighbours, and shadows are correct
//! up to that crossing. So every group in which segments meet gets a witness, which is one pair
//! that does.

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
        /// The last way of meeting that counts, such as `CROSS` or `OVERLAP`.
        widest: u32,
        /// The number of each endpoint's event point, by id.
        event_point_of: &'a Buffer<u32>,
        event_points: &'a Buffer<EventPoint>,
        /// The shadow of each event point.
        shadows: &'a Buffer<Shadow>,
        /// Output: 1 for each position that has found a witness. It starts as zeros.
        flags: &'a mut Buffer<u32>,
        /// Output, where flagged: the greater segment number in `low`, the lesser in `high`, and
        /// how the two meet in `value`.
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
