//! A batch of points, and the answers to be filled in.

use crate::geometry::Xy;
use crate::kernels::prelude::*;

record! {
    /// The part of a job that one dispatch takes. Places in buffers are counted in words.
    struct Batch {
        /// The number of its first point within the job.
        first: u32,
        /// The most points that it can have.
        len: u32,
        points_start: u32,
        stride: u32,
        /// Whether the coordinates are `f64`, not `f32`.
        is_wide: u32,
        found_start: u32,
        /// Whether to answer with one more than the label, in place of its entry in `answers`.
        keep_labels: u32,
    }
}

bindings! {
    struct Queries<'a> as QueriesTwin in "locate/queries" {
        batch: Batch,
        /// The points of the whole job, which only the device may know.
        point_count: u32,
        points: &'a Buffer<u32>,
        /// The answer for each label.
        answers: &'a Buffer<u32>,
        /// Zero for a point that has no answer yet.
        found: &'a mut Buffer<u32>,
    }
}

/// An answer is a polygon's number, and then this many bits for its relation.
pub(crate) const RELATION_BITS: u32 = 2;

impl<W: Watch> QueriesTwin<'_, W> {
    pub(crate) fn batch_len(&self) -> u32 {
        self.batch.len.min(self.point_count.saturating_sub(self.batch.first))
    }

    pub(crate) fn point_at(&self, i: u32) -> Xy {
        let at = self.batch.points_start + i * self.batch.stride;
        if self.batch.is_wide != 0 {
            return bytemuck::pod_read_unaligned(bytemuck::cast_slice(
                self.points.slice(at..at + 4),
            ));
        }
        [at, at + 1].map(|at| f32::from_bits(self.points.get(at)).into())
    }

    pub(crate) fn found_at(&self, i: u32) -> u32 {
        self.found.get(self.batch.found_start + i)
    }

    /// The polygon that a point was found in.
    pub(crate) fn polygon_at(&self, i: u32) -> Option<u32> {
        let word = self.found_at(i);
        (word >= 2).then_some(word >> RELATION_BITS)
    }

    /// With no label, it marks the point as having no answer yet.
    pub(crate) fn answer(&self, i: u32, label: Option<u32>) {
        let word = match label {
            Some(label) if self.batch.keep_labels != 0 => label + 1,
            Some(label) => self.answers.get(label),
            None => 0,
        };
        self.found.set(self.batch.found_start + i, word);
    }
}
