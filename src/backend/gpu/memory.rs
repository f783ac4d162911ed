//! Device buffers, and transfers to and from them.

use std::ops::Range;

use bytemuck::Pod;
use futures::channel::oneshot;
use wgpu::BufferUsages;

use super::Gpu;
use crate::backend::Buffer;
use crate::error::{Error, GpuFault, Result};

/// One array, split over as many device buffers as the limit on a binding's size demands.
#[derive(Clone)]
pub(crate) struct Pages {
    pub(super) pages: Vec<Page>,
    /// A copy, which steps read in their place.
    pub(in crate::backend) mirror: Option<Box<wgpu::TextureView>>,
}

/// The bytes of a device buffer that one binding covers.
#[derive(Clone)]
pub(super) struct Page {
    pub(super) buffer: wgpu::Buffer,
    pub(super) bytes: Range<u64>,
}

impl Gpu {
    /// How many items of the given size fit in one binding.
    pub(crate) fn page_len(&self, item_bytes: usize) -> u32 {
        let bytes = self.limits.max_storage_buffer_binding_size.min(self.limits.max_buffer_size);
        // Shaders address a binding's bytes with 32 bits, some of them signed.
        (bytes.min(1 << 30) / item_bytes as u64) as u32
    }

    pub(super) fn create_buffer(&self, bytes: usize, usage: BufferUsages) -> wgpu::Buffer {
        self.device.create_buffer(&wgpu::BufferDescriptor {
            label: Some("geocascade"),
            size: bytes as u64,
            usage,
            mapped_at_creation: false,
        })
    }

    pub(in crate::backend) fn allocate(&self, len: u32, item_bytes: usize) -> Result<Pages> {
        // A binding cannot be empty.
        let len = len.max(1);
        let page_len = self.page_len(item_bytes);
        let bindings = self.limits.max_storage_buffers_per_shader_stage;
        if u64::from(len) > u64::from(page_len) * u64::from(bindings) {
            let detail = format!("{len} items do not fit in {bindings} bindings of {page_len}");
            return Err(Error::gpu(GpuFault::Limit, detail));
        }
        let usage = BufferUsages::STORAGE | BufferUsages::COPY_SRC | BufferUsages::COPY_DST;
        self.checked(|| {
            let lens = (0..len).step_by(page_len as usize).map(|first| page_len.min(len - first));
            let buffers = lens.map(|len| self.create_buffer(len as usize * item_bytes, usage));
            let pages = buffers.map(|buffer| Page { bytes: 0..buffer.size(), buffer });
            Ok(Pages { pages: pages.collect(), mirror: None })
        })
    }

    /// The most bytes that [`Self::borrow`] can take.
    pub(crate) fn max_borrowed_bytes(&self) -> u64 {
        let alignment = self.limits.min_storage_buffer_offset_alignment;
        u64::from((self.page_len(4) * 4).saturating_sub(alignment))
    }

    /// Some bytes of a caller's buffer as an array of words, and the word at which they start in
    /// it. That need not be the first, since a binding must be aligned.
    pub(crate) fn borrow(&self, buffer: &wgpu::Buffer, bytes: Range<u64>) -> (Buffer<u32>, u32) {
        let skipped = bytes.start % u64::from(self.limits.min_storage_buffer_offset_alignment);
        let page = Page { buffer: buffer.clone(), bytes: bytes.start - skipped..bytes.end };
        let len = (page.bytes.end - page.bytes.start) / 4;
        (
            Buffer::on_device(Pages { pages: vec![page], mirror: None }, len as u32),
            skipped as u32 / 4,
        )
    }

    pub(in crate::backend) fn upload(&self, bytes: &[u8], item_bytes: usize) -> Result<Pages> {
        let array = self.allocate((bytes.len() / item_bytes) as u32, item_bytes)?;
        self.checked(|| {
            let page_bytes = self.page_len(item_bytes) as usize * item_bytes;
            for (page, bytes) in array.pages.iter().zip(bytes.chunks(page_bytes)) {
                self.queue.write_buffer(&page.buffer, 0, bytes);
            }
            Ok(array)
        })
    }

    pub(in crate::backend) fn upload_bytes<const N: usize>(
        &self,
        items: impl ExactSizeIterator<Item = [u8; N]>,
    ) -> Result<Pages> {
        let array = self.allocate(items.len() as u32, N)?;
        let size = wgpu::BufferSize::new((N * items.len()) as u64);
        self.checked(|| {
            // If there is no view, the scope has caught the reason.
            if let Some(mut view) =
                size.and_then(|size| self.queue.write_buffer_with(&array.pages[0].buffer, 0, size))
            {
                view.slice(..).into_chunks().0.write_iter(items);
            }
            Ok(array)
        })
    }

    /// Starts to copy a range of an array to the host, a page at a time.
    pub(in crate::backend) fn fetch(
        &self,
        array: &Pages,
        range: Range<u32>,
        item_bytes: usize,
    ) -> Result<Vec<Fetch>> {
        let (page_len, mut fetches, mut next) =
            (self.page_len(item_bytes), Vec::new(), range.start);
        while next < range.end {
            let (page, skipped) = (&array.pages[(next / page_len) as usize], next % page_len);
            let len = (range.end - next).min(page_len - skipped);
            let [offset, bytes] = [skipped, len].map(|items| u64::from(items) * item_bytes as u64);
            fetches.push(self.checked(|| {
                let staging = self
                    .create_buffer(bytes as usize, BufferUsages::MAP_READ | BufferUsages::COPY_DST);
                let submission = self.submit(|encoder| {
                    encoder.copy_buffer_to_buffer(&page.buffer, offset, &staging, 0, bytes)
                });
                let (sender, mapped) = oneshot::channel();
                staging.map_async(wgpu::MapMode::Read, .., |result| drop(sender.send(result)));
                Ok(Fetch { staging, submission, mapped })
            })?);
            next += len;
        }
        Ok(fetches)
    }

    /// Waits for those copies, and appends them to `items`.
    pub(in crate::backend) fn receive<T: Pod>(
        &self,
        fetches: Vec<Fetch>,
        items: &mut Vec<T>,
    ) -> Result<()> {
        self.receive_bytes(fetches, &mut |bytes| {
            items.extend_from_slice(bytemuck::cast_slice(bytes))
        })
    }

    fn receive_bytes(&self, fetches: Vec<Fetch>, take: &mut dyn FnMut(&[u8])) -> Result<()> {
        for Fetch { staging, submission, mapped } in fetches {
            self.checked(|| {
                let wait =
                    wgpu::PollType::Wait { submission_index: Some(submission), timeout: None };
                self.device.poll(wait).map_err(device_lost)?;
                pollster::block_on(mapped).map_err(device_lost)?.map_err(device_lost)?;
                take(&staging.get_mapped_range(..).map_err(device_lost)?);
                Ok(())
            })?;
        }
        Ok(())
    }
}

/// A copy that is on its way to the host.
pub(crate) struct Fetch {
    staging: wgpu::Buffer,
    submission: wgpu::SubmissionIndex,
    mapped: oneshot::Receiver<Result<(), wgpu::BufferAsyncError>>,
}

fn device_lost(error: impl ToString) -> Error {
    Error::gpu(GpuFault::DeviceLost, error)
}
