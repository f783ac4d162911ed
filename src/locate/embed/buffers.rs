//! The caller's buffers, and what is checked about them.

use std::ops::Range;

use wgpu::{BufferSlice, BufferUsages};

use crate::backend::Buffer;
use crate::backend::gpu::Gpu;
use crate::error::{Error, Result};

/// Part of a caller's buffer, as items of `size` bytes that start `stride` bytes apart.
#[derive(Debug, Clone)]
pub(super) struct Strided {
    name: &'static str,
    pub(super) buffer: wgpu::Buffer,
    pub(super) bytes: Range<u64>,
    pub(super) size: u64,
    pub(super) stride: u64,
}

impl Strided {
    pub(super) fn new(name: &'static str, slice: BufferSlice<'_>, size: u64) -> Self {
        let bytes = slice.offset()..slice.offset() + slice.size();
        Self { name, buffer: slice.buffer().clone(), bytes, size, stride: size }
    }

    fn refuse<T>(&self, fault: String) -> Result<T> {
        Err(Error::UnusableBuffer { buffer: self.name, fault })
    }

    /// Checks that it can hold `len` items, and be used in this way.
    pub(super) fn check(&self, len: u32, usage: BufferUsages) -> Result<()> {
        let (Range { start, end }, size, stride) = (&self.bytes, self.size, self.stride);
        let needed = len
            .checked_sub(1)
            .map_or(0, |last| u128::from(last) * u128::from(stride) + u128::from(size));
        if !self.buffer.usage().contains(usage) {
            self.refuse(format!("lacks the usage {:?}", usage - self.buffer.usage()))
        } else if !start.is_multiple_of(4) || !stride.is_multiple_of(4) || stride < size {
            self.refuse(format!(
                "has offset {start} and stride {stride}, which must be multiples of 4, \
                 and the stride at least {size}"
            ))
        } else if needed > (end - start).into() {
            self.refuse(format!("has {} bytes, and {len} items need {needed}", end - start))
        } else {
            Ok(())
        }
    }

    /// wgpu lets no dispatch both read and write one buffer, even in different places.
    pub(super) fn check_apart(&self, other: &Self) -> Result<()> {
        match self.buffer == other.buffer {
            true => self.refuse(format!("must not be the buffer of {}", other.name)),
            false => Ok(()),
        }
    }

    /// The same without what lies past `len` items, which must be packed.
    pub(super) fn trimmed(mut self, len: u32) -> Self {
        self.bytes.end = self.bytes.start + self.size * u64::from(len);
        self
    }

    /// Outputs may share a buffer, but no bytes.
    pub(super) fn check_clear_of(&self, other: &Self) -> Result<()> {
        let shared = self.bytes.start.max(other.bytes.start)..self.bytes.end.min(other.bytes.end);
        match self.buffer == other.buffer && !shared.is_empty() {
            true => self.refuse(format!("shares the bytes {shared:?} with that of {}", other.name)),
            false => Ok(()),
        }
    }

    /// The most items that one binding can cover.
    pub(super) fn max_len(&self, gpu: &Gpu) -> u32 {
        (gpu.max_borrowed_bytes().saturating_sub(self.size) / self.stride) as u32 + 1
    }

    /// Some of its items as an array of words, and the word at which the first starts.
    pub(super) fn borrow(&self, gpu: &Gpu, first: u32, len: u32) -> (Buffer<u32>, u32) {
        let start = self.bytes.start + u64::from(first) * self.stride;
        gpu.borrow(&self.buffer, start..start + u64::from(len - 1) * self.stride + self.size)
    }
}

/// Where the points are in one of your buffers, which needs the usage `STORAGE`.
///
/// Start the slice at the first point's x. A point's y must follow its x.
#[derive(Debug, Clone)]
#[must_use]
pub struct PointBuffer {
    pub(super) points: Strided,
    pub(super) len: u32,
    pub(super) count: Option<Strided>,
}

impl PointBuffer {
    /// `len` points of two `f32`, packed unless a [`Self::stride`] is given.
    pub fn f32(points: BufferSlice<'_>, len: u32) -> Self {
        Self { points: Strided::new("points", points, 8), len, count: None }
    }

    /// `len` points of two `f64`. The device needs no support for `f64`.
    pub fn f64(points: BufferSlice<'_>, len: u32) -> Self {
        Self { points: Strided::new("points", points, 16), len, count: None }
    }

    /// Sets the bytes from one point to the next, as for a vertex buffer.
    pub fn stride(mut self, bytes: u64) -> Self {
        self.points.stride = bytes;
        self
    }

    /// Takes the number of points, each time the pass runs, from the `u32` at the start of `count`,
    /// which needs the usage `COPY_SRC`. `len` is then the most that there can be, and the answers
    /// past the count are left as they were.
    pub fn count_from(self, count: BufferSlice<'_>) -> Self {
        Self { count: Some(Strided::new("the count", count, 4)), ..self }
    }
}
