//! The calls by which a caller's own command encoder runs our steps on the caller's own buffers.

use std::ops::Range;

use super::buffer::Buffer;
use super::gpu::{Dispatch, Gpu};
use super::step::{Kernel, ShaderCall};
use crate::error::Result;

impl Gpu {
    /// Makes a step of at least one invocation ready to be recorded any number of times. All earlier
    /// steps are submitted, so that they come before whatever the caller submits.
    pub(crate) fn prepare<K: Kernel>(&self, invocations: u32, step: &K) -> Result<Dispatch> {
        self.prepare_call(invocations, ShaderCall::of(step))
    }

    /// Some bytes of a caller's buffer as an array of words, and the index of the word at which they
    /// start in it. That need not be 0, since a binding must start at an aligned offset.
    pub(crate) fn borrow(&self, buffer: &wgpu::Buffer, bytes: Range<u64>) -> (Buffer<u32>, u32) {
        let (pages, skipped) = self.borrowed_page(buffer, bytes.clone());
        let len = (bytes.end - bytes.start + skipped) / 4;
        (Buffer::on_device(pages, len as u32), skipped as u32 / 4)
    }
}
