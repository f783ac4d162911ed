//! Tries the segments that become neighbours at each tip. The first crossing of a group is between
//! two such, and shadows are right up to it, so a group that has a pair gets a witness.

use super::endpoint::{STARTS, Stop};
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
        stop_of: &'a Buffer<u32>,
        stops: &'a Buffer<Stop>,
        shadows: &'a Buffer<Shadow>,
        flags: &'a mut Buffer<u32>,
        /// The higher number, the lower, and how they meet.
        witnesses: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, position: u32) {
        let tip = self.slabs.tips.get(position);
        let number = self.stop_of.get(tip.id);
        let stop = self.stops.get(number);
        let Shadow { nearest: [below, above], through: [lowest, highest], .. } =
            self.shadows.get(number);
        let only_if = |holds, id| if holds { id } else { NONE };
        let starting = only_if(tip.phase == STARTS, tip.id);
        let next = self.slabs.tips.get((position + 1).min(stop.end - 1)).id;
        let pairs = [
            [starting, below],
            [starting, above],
            [only_if(self.widest >= TOUCH, tip.id), lowest],
            [only_if(self.widest >= JOINT, tip.id), next],
            [below, above],
            [below, lowest],
            [highest, above],
            [lowest, highest],
        ];
        for &[s, t] in &pairs[..if position == stop.first { 8 } else { 4 }] {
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
