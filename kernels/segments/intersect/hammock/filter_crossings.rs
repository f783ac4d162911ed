//! Tests the segments that some levels have, against the owner of their run.

use super::levels::Hammock;
use super::strip::walls_of_strip;
use crate::kernels::prelude::*;
use crate::kernels::primitives::append_buffer::AppendBuffer;
use crate::kernels::segments::intersect::pair::pair_of;
use crate::kernels::segments::intersect::tasks::Shares;
use crate::kernels::segments::segment::{CROSS, touches_first};
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/intersect/hammock/filter_crossings";
    struct Step<'a> {
        hammock: Hammock<'a>,
        /// For [`CROSS`], a run's place is the strip to cross in. Otherwise it is a position at the point to touch.
        kind: u32,
        shares: Shares<'a>,
        append_buffer: AppendBuffer<'a, WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (slabs, run) = (&self.hammock.slabs, self.shares.share_of(i));
        let positions = if self.kind == CROSS {
            walls_of_strip(run.place, slabs.width)
        } else {
            [run.place; 2]
        };
        let [left, right] = positions.map(|position| slabs.endpoints.get(position));
        for level in run.start..run.start + run.len {
            let other = self.hammock.id_at(level, positions[0]);
            let passes = match self.kind {
                CROSS => {
                    slabs.is_below(other, run.owner, left)
                        != slabs.is_below(other, run.owner, right)
                }
                _ => touches_first(slabs.segment_of(run.owner), slabs.segment_of(other), left.at),
            };
            if passes {
                self.append_buffer.emit(i, pair_of(run.owner, other));
            }
        }
    }
}
