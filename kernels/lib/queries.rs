//! A batch of points, and the answers to be filled in.

use crate::geometry::Xy;
use crate::kernels::prelude::*;

record! {
    /// How many points there are, and where they are in their buffer, in words.
    struct PointFormat {
        len: u32,
        offset: u32,
        stride: u32,
        /// Whether the coordinates are `f64`, not `f32`.
        is_wide: u32,
    }
}

bindings! {
    struct Queries<'a> as QueriesTwin in ["lib/wide", "lib/float", "lib/queries"] {
        point_format: PointFormat,
        points: &'a Buffer<u32>,
        /// The answer for each label.
        answers: &'a Buffer<u32>,
        /// Whether to answer with one more than the label, in place of its entry in `answers`.
        keep_labels: u32,
        /// Zero for a point that has no answer yet.
        found: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> QueriesTwin<'_, W> {
    pub(crate) fn point_at(&self, i: u32) -> Xy {
        let at = self.point_format.offset + i * self.point_format.stride;
        if self.point_format.is_wide != 0 {
            return bytemuck::pod_read_unaligned(bytemuck::cast_slice(
                self.points.slice(at..at + 4),
            ));
        }
        [at, at + 1].map(|at| f32::from_bits(self.points.get(at)).into())
    }

    pub(crate) fn answer(&self, label: u32) -> u32 {
        if self.keep_labels != 0 { label + 1 } else { self.answers.get(label) }
    }
}
