//! Segments as the steps take them.

use crate::backend::{Backend, Buffer};
use crate::error::{Error, Result, within_limit};
use crate::geometry::{Point, Xy, is_finite, plain};
use crate::kernels::segments::segment::Segment;

pub(crate) const MAX_SEGMENTS: u32 = 1 << 25;

/// Segments that each run from left to right, in groups that have nothing to do with each other.
#[derive(Clone)]
pub(crate) struct Lines {
    pub(crate) segments: Vec<Segment>,
    /// Twice each one's group, plus one if it was given from right to left.
    pub(crate) tags: Vec<u32>,
}

/// The same, where the steps run.
pub(crate) struct Uploaded {
    pub(crate) segments: Buffer<Segment>,
    pub(crate) tags: Buffer<u32>,
}

impl Lines {
    /// One group of a caller's segments.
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

    /// Adds segments, whose ends are [`plain`], to a group.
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
