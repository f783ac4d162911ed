//! Tests which segments on a range of levels have an endpoint of the run's owner inside them. If a
//! pair has several such endpoints, only the first counts.
//!
//! One invocation handles one task of at most 32 levels. The run's `context` is the position of an
//! endpoint at that point.

use super::levels::Hammock;
use crate::kernels::prelude::*;
use crate::kernels::primitives::append_buffer::AppendBuffer;
use crate::kernels::segments::intersect::pair::pair_of;
use crate::kernels::segments::intersect::tasks::Tasks;
use crate::kernels::segments::segment::touches_first;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/intersect/hammock/filter_touches";
    struct Step<'a> {
        hammock: Hammock<'a>,
        tasks: Tasks<'a>,
        /// Output: the pairs that touch.
        append_buffer: AppendBuffer<'a, WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (slabs, run) = (&self.hammock.slabs, self.tasks.run_of_task(i));
        let point = slabs.endpoints.get(run.context).at;
        for level in run.start..run.start + run.len {
            let other = self.hammock.id_at(level, run.context);
            if touches_first(slabs.segment_of(run.owner), slabs.segment_of(other), point) {
                self.append_buffer.emit(i, pair_of(run.owner, other));
            }
        }
    }
}
