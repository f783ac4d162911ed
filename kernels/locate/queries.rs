//! A chunk of points, and the answers to be filled in.

use crate::geometry::Xy;
use crate::geometry::location::RELATION_BITS;
use crate::kernels::prelude::*;

record! {
    /// The part of a job that one dispatch takes. Positions in buffers are counted in words.
    struct Batch {
        /// The number of its first point within the job.
        first: u32,
        /// The most points that it can have.
        len: u32,
        /// Where the first point starts, and how far apart the points are.
        points_start: u32,
        stride: u32,
        /// Whether the coordinates are `f64`, not `f32`.
        is_wide: u32,
        /// Where the first answer goes.
        found_start: u32,
        /// Whether all of a point's polygons are wanted. Each method then answers with a word of its
        /// own, from which the host lists them.
        wants_all: u32,
    }
}

bindings! {
    struct Queries<'a> as QueriesTwin in "locate/queries" {
        batch: Batch,
        /// The number of points in the whole job, which only the device may know.
        point_count: u32,
        points: &'a Buffer<u32>,
        /// A word for each point. It is zero for one that has no answer yet.
        found: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> QueriesTwin<'_, W> {
    /// How many points this dispatch really has.
    pub(crate) fn batch_len(&self) -> u32 {
        self.batch.len.min(self.point_count.saturating_sub(self.batch.first))
    }

    pub(crate) fn point_at(&self, i: u32) -> Xy {
        let at = self.batch.points_start + i * self.batch.stride;
        if self.batch.is_wide != 0 {
            let words = self.points.slice(at..at + 4);
            return bytemuck::pod_read_unaligned(bytemuck::cast_slice(words));
        }
        [at, at + 1].map(|at| f32::from_bits(self.points.get(at)).into())
    }

    pub(crate) fn found_at(&self, i: u32) -> u32 {
        self.found.get(self.batch.found_start + i)
    }

    pub(crate) fn set_found(&self, i: u32, word: u32) {
        self.found.set(self.batch.found_start + i, word);
    }

    /// The polygon that a point was found in.
    pub(crate) fn polygon_at(&self, i: u32) -> Option<u32> {
        let word = self.found_at(i);
        (word >= 2).then_some(word >> RELATION_BITS)
    }
}
