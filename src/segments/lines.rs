//! The input of every algorithm on segments: checked, and turned to run from left to right.

use crate::backend::{Backend, Buffer};
use crate::error::{Error, Result, within_limit};
use crate::geometry::{Point, Xy, is_finite, plain};
use crate::kernels::segments::segment::Segment;

/// The most segments in one call.
pub(crate) const MAX_SEGMENTS: u32 = 1 << 25;

/// Segments on the host, each with its endpoints in sweep order.
///
/// Each belongs to a group. Groups are separate problems that are solved in the same steps, such as
/// the polygons of a map that is being triangulated. Segments of different groups never meet.
#[derive(Clone)]
pub(crate) struct Lines {
    pub(crate) segments: Vec<Segment>,
    /// For each segment, twice the number of its group, plus one if it was given from right to
    /// left.
    pub(crate) tags: Vec<u32>,
}

/// [`Lines`] in the buffers of a backend.
pub(crate) struct Uploaded {
    pub(crate) segments: Buffer<Segment>,
    pub(crate) tags: Buffer<u32>,
}

/// Makes the [`Lines`] of a call anew for each attempt at it. A function that takes this in place of the
/// caller's points is not generic, and so is not compiled again in each crate that calls it.
pub(crate) type LineSource<'a> = &'a dyn Fn() -> Result<Lines>;

impl Lines {
    /// Checks a caller's segments, and puts them all in group 0.
    pub(crate) fn new(segments: &[[impl Point; 2]]) -> Result<Self> {
        let mut lines =
            Self::with_capacity(within_limit(segments.len(), MAX_SEGMENTS, "segments")?);
        lines.extend(0, segments.iter().map(|ends| ends.each_ref().map(plain)));
        match lines.segments.iter().position(|it| !is_finite(it.a) || !is_finite(it.b)) {
            Some(number) => Err(Error::NonFinite { what: "segment", number }),
            None => Ok(lines),
        }
    }

    pub(crate) fn with_capacity(len: u32) -> Self {
        Self { segments: Vec::with_capacity(len as usize), tags: Vec::with_capacity(len as usize) }
    }

    /// Adds segments to a group. Their endpoints must have gone through [`plain`], so that no
    /// coordinate is a negative zero.
    pub(crate) fn extend(&mut self, group: u32, segments: impl Iterator<Item = [Xy; 2]>) {
        for [a, b] in segments {
            self.segments.push(if b < a { Segment { a: b, b: a } } else { Segment { a, b } });
            self.tags.push(2 * group + u32::from(b < a));
        }
    }

    pub(crate) fn upload(self, backend: &Backend) -> Result<Uploaded> {
        Ok(Uploaded { segments: backend.upload(self.segments)?, tags: backend.upload(self.tags)? })
    }
}
