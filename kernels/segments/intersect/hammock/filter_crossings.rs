//! Tests which segments on a range of levels cross the run's owner within a strip. They cross if
//! their order differs at its two walls.
//!
//! One invocation handles one task of at most 32 levels. The run's `context` is the strip, and each
//! level stands for the segment that is on it at the strip's left wall.

use super::levels::Hammock;
use super::strip::walls_of_strip;
use crate::kernels::prelude::*;
use crate::kernels::primitives::append_buffer::AppendBuffer;
use crate::kernels::segments::intersect::pair::pair_of;
use crate::kernels::segments::intersect::tasks::Tasks;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/intersect/hammock/filter_crossings";
    struct Step<'a> {
        hammock: Hammock<'a>,
        tasks: Tasks<'a>,
        /// Output: the pairs that cross.
        append_buffer: AppendBuffer<'a, WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (slabs, run) = (&self.hammock.slabs, self.tasks.run_of_task(i));
        let walls = walls_of_strip(run.context, slabs.width);
        let [left, right] = walls.map(|position| slabs.endpoints.get(position));
        for level in run.start..run.start + run.len {
            let other = self.hammock.id_at(level, walls[0]);
            if slabs.is_below(other, run.owner, left) != slabs.is_below(other, run.owner, right) {
                self.append_buffer.emit(i, pair_of(run.owner, other));
            }
        }
    }
}
