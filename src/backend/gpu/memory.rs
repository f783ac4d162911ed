//! Allocates arrays on the device, and uploads their items.
//!
//! A shader can bind only so many bytes of a buffer, 128 MiB by default. A longer array is split into
//! *pages*, each with a buffer and a binding of its own, and the linker hides that from the shader.

use std::ops::Range;
use std::sync::Arc;

use wgpu::{BufferUsages, WriteOnly};

use super::Gpu;
use super::batch::transfer_work;
use super::fault::device_lost;
use super::pool::{FirstWrite, Pool, Pooled, rounded_up};
use crate::error::{Error, GpuFault, Result};

/// The most memory that is kept in idle storage buffers.
pub(super) const IDLE_BYTES: u64 = 64 << 20;

/// An upload of at most this size travels with the batch. A larger one gets staging memory from wgpu,
/// which saves a copy.
const SMALL_UPLOAD_BYTES: u64 = 1 << 16;

/// One array on the device.
#[derive(Clone)]
pub(crate) struct Pages {
    pub(super) pages: Vec<Page>,
    /// A copy in a texture, which steps read in place of the pages.
    pub(super) mirror: Option<Arc<Pooled<wgpu::TextureView>>>,
}

/// The bytes of a device buffer that one binding covers.
#[derive(Clone)]
pub(super) struct Page {
    pub(super) buffer: wgpu::Buffer,
    pub(super) bytes: Range<u64>,
    /// Returns the buffer to the pool in the end. A caller's buffer has none.
    pooled: Option<Arc<Pooled<wgpu::Buffer>>>,
}

/// What a new array must hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Contents {
    Zeros,
    Any,
}

impl Pages {
    pub(crate) fn is_mirrored(&self) -> bool {
        self.mirror.is_some()
    }

    /// The same pages, shared.
    pub(crate) fn without_mirror(&self) -> Self {
        Self { pages: self.pages.clone(), mirror: None }
    }

    /// Keeps the array's memory from being used again, since a caller's bind group or command buffer
    /// may outlive the array.
    pub(super) fn keep_from_pools(&self) {
        let buffers = self.pages.iter().filter_map(|page| page.pooled.as_ref());
        buffers.for_each(|buffer| buffer.set_reusable(false));
        self.mirror.iter().for_each(|texture| texture.set_reusable(false));
    }
}

pub(super) fn create_buffer(device: &wgpu::Device, size: u64, usage: BufferUsages) -> wgpu::Buffer {
    let label = Some("geocascade");
    device.create_buffer(&wgpu::BufferDescriptor { label, size, usage, mapped_at_creation: false })
}

impl Pages {
    /// Each page as an array of its own, and its size in words.
    pub(in crate::backend) fn split(&self) -> impl Iterator<Item = (Self, u32)> {
        self.pages.iter().map(|page| {
            let words = (page.bytes.end - page.bytes.start) / 4;
            (Self { pages: vec![page.clone()], mirror: None }, words as u32)
        })
    }
}

impl Gpu {
    /// How many items of the given size fit in one binding.
    pub(crate) fn page_len(&self, item_bytes: usize) -> u32 {
        let bytes = self.limits.max_storage_buffer_binding_size.min(self.limits.max_buffer_size);
        // Shaders address a binding's bytes with 32 bits, some of them signed.
        (bytes.min(1 << 30) / item_bytes as u64) as u32
    }

    /// A buffer of at least so many bytes: an idle one if `pool` has one, and otherwise a new one.
    pub(super) fn pooled_buffer(
        &self,
        (pool, usage): (&Arc<Pool<wgpu::Buffer>>, BufferUsages),
        bytes: u64,
        write: FirstWrite,
    ) -> Result<Pooled<wgpu::Buffer>> {
        if let Some(buffer) = pool.take(bytes, write) {
            return Ok(buffer);
        }
        let create = |size| self.checked(|| create_buffer(&self.device, size, usage));
        let buffer = match create(rounded_up(bytes).min(self.limits.max_buffer_size).max(bytes)) {
            Err(Error::Gpu { fault: GpuFault::OutOfMemory, .. }) => {
                self.storage_pool.clear();
                self.readback_pool.clear();
                create(bytes)
            }
            created => created,
        }?;
        let size = buffer.size();
        Ok(pool.adopt(buffer, size))
    }

    /// The pages for `len` items, with any contents. `write` says how one of a given size is written.
    fn new_pages(
        &self,
        len: u32,
        item_bytes: usize,
        write: &dyn Fn(u64) -> FirstWrite,
    ) -> Result<Pages> {
        // A binding cannot be empty.
        let len = len.max(1);
        let page_len = self.page_len(item_bytes);
        let bindings = self.limits.max_storage_buffers_per_shader_stage;
        if u64::from(len) > u64::from(page_len) * u64::from(bindings) {
            let detail = format!("{len} items do not fit in {bindings} bindings of {page_len}");
            return Err(Error::gpu(GpuFault::Limit, detail));
        }
        let usage = BufferUsages::STORAGE | BufferUsages::COPY_SRC | BufferUsages::COPY_DST;
        let mut pages = Vec::new();
        for first in (0..len).step_by(page_len as usize) {
            let bytes = u64::from(page_len.min(len - first)) * item_bytes as u64;
            let pooled = self.pooled_buffer((&self.storage_pool, usage), bytes, write(bytes))?;
            let buffer = pooled.item.clone();
            pages.push(Page { buffer, bytes: 0..bytes, pooled: Some(Arc::new(pooled)) });
        }
        Ok(Pages { pages, mirror: None })
    }

    /// A new array of `len` items. An empty one has room for one item.
    pub(in crate::backend) fn allocate(
        &self,
        len: u32,
        item_bytes: usize,
        contents: Contents,
    ) -> Result<Pages> {
        let array = self.new_pages(len, item_bytes, &|_| FirstWrite::InOrder)?;
        for page in array.pages.iter().filter(|_| contents == Contents::Zeros) {
            let (buffer, bytes) = (page.buffer.clone(), page.bytes.end);
            self.batch_for(transfer_work(bytes), 0)?
                .transfer(move |encoder| encoder.clear_buffer(&buffer, 0, Some(bytes)));
        }
        Ok(array)
    }

    /// A new array that holds `bytes`.
    pub(in crate::backend) fn upload(&self, mut bytes: &[u8], item_bytes: usize) -> Result<Pages> {
        self.upload_with((bytes.len() / item_bytes) as u32, item_bytes, &mut |mut page| {
            let (part, rest) = bytes.split_at(page.len());
            page.copy_from_slice(part);
            bytes = rest;
        })
    }

    /// A new array of `len` items. `fill` is called for each page in turn, and must write all of it.
    pub(in crate::backend) fn upload_with(
        &self,
        len: u32,
        item_bytes: usize,
        fill: &mut dyn FnMut(WriteOnly<'_, [u8]>),
    ) -> Result<Pages> {
        if len == 0 {
            return self.allocate(0, item_bytes, Contents::Zeros);
        }
        let is_small = |bytes| bytes <= SMALL_UPLOAD_BYTES.min(self.host_data.size());
        let array = self.new_pages(len, item_bytes, &|bytes| match is_small(bytes) {
            true => FirstWrite::InOrder,
            false => FirstWrite::AheadOfBatch,
        })?;
        for Page { buffer, bytes: Range { end: bytes, .. }, .. } in &array.pages {
            if is_small(*bytes) {
                let mut items = vec![0; *bytes as usize];
                fill(WriteOnly::from_mut(&mut items));
                let mut batch = self.batch_for(transfer_work(*bytes), items.len())?;
                batch.write(&self.host_data, &items, (buffer, 0));
                continue;
            }
            let written = self.checked(|| {
                let size = wgpu::BufferSize::new(*bytes)?;
                self.queue.write_buffer_with(buffer, 0, size).map(|mut view| fill(view.slice(..)))
            })?;
            // Only a lost device refuses a write and reports no error.
            written.ok_or_else(|| self.faults.make_lasting(device_lost("it refused a write")))?;
        }
        Ok(array)
    }

    /// The most bytes that [`Self::borrow`] can take.
    pub(crate) fn max_borrowed_bytes(&self) -> u64 {
        let alignment = self.limits.min_storage_buffer_offset_alignment;
        u64::from((self.page_len(4) * 4).saturating_sub(alignment))
    }

    /// An array of one page that covers some bytes of a caller's buffer, and how many bytes before them
    /// it covers too, so as to start at an aligned offset.
    pub(in crate::backend) fn borrowed_page(
        &self,
        buffer: &wgpu::Buffer,
        bytes: Range<u64>,
    ) -> (Pages, u64) {
        let skipped = bytes.start % u64::from(self.limits.min_storage_buffer_offset_alignment);
        let bytes = bytes.start - skipped..bytes.end;
        let page = Page { buffer: buffer.clone(), bytes, pooled: None };
        (Pages { pages: vec![page], mirror: None }, skipped)
    }
}
