//! Brings results to the host.
//!
//! A *fetch* copies part of an array into a staging buffer that the host can map. After a reset, some
//! drivers hand back zeros or stale memory and report nothing. So each fetch also copies two words
//! whose values the host knows, at no cost of a wait of their own:
//!
//! - the *canary*, which was written when the backend was made, and shows that the device has kept its
//!   memory since;
//! - the number of the batch, which shows that this batch has run, although the staging buffer has
//!   been used before.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use futures::channel::oneshot;
use wgpu::BufferUsages;

use super::Gpu;
use super::batch::transfer_work;
use super::fault::device_lost;
use super::memory::Pages;
use super::pool::{FirstWrite, Pooled};
use crate::backend::lock;
use crate::error::Result;

/// The most memory that is kept in idle staging buffers.
pub(super) const IDLE_BYTES: u64 = 32 << 20;

const CANARY: u32 = 0xc0ff_ee42;

/// The two known words come first in a staging buffer. The items start here, aligned for any record.
const HEADER_BYTES: u64 = 16;

/// A read of at least this size is submitted at once, so that the device works while the host goes on.
/// A shorter one stays in the batch, where it can share a submission with other reads.
const LONG_READ_BYTES: u64 = 1 << 16;

/// A copy that is on its way to the host.
pub(crate) struct Fetch {
    staging: Pooled<wgpu::Buffer>,
    /// The bytes of `staging` that are used, with the header.
    bytes: u64,
    batch_number: u32,
    pub(super) submission: Arc<OnceLock<wgpu::SubmissionIndex>>,
    pub(super) mapping: Mapping,
}

/// Whether the host can read a staging buffer yet.
pub(super) enum Mapping {
    Requested(oneshot::Receiver<Result<(), wgpu::BufferAsyncError>>),
    Mapped,
}

impl Mapping {
    /// Whether the buffer is mapped. It does not wait.
    #[cfg(not(target_arch = "wasm32"))]
    pub(super) fn has_ended(&mut self) -> Result<bool> {
        futures::FutureExt::now_or_never(self.end()).transpose().map(|ended| ended.is_some())
    }

    /// Resolves when wgpu has called back.
    pub(super) async fn end(&mut self) -> Result<()> {
        if let Self::Requested(callback) = self {
            callback.await.map_err(device_lost)?.map_err(device_lost)?;
            *self = Self::Mapped;
        }
        Ok(())
    }
}

impl Gpu {
    pub(super) fn write_canary(&self) -> Result<()> {
        self.batch_for(0, 4)?.write(&self.host_data, &CANARY.to_le_bytes(), (&self.canary, 0));
        Ok(())
    }

    /// Starts to copy a range of an array to the host, with a fetch for each page that it touches.
    pub(in crate::backend) fn fetch(
        &self,
        array: &Pages,
        range: Range<u32>,
        item_bytes: usize,
    ) -> Result<Vec<Fetch>> {
        let (page_len, size) = (self.page_len(item_bytes), item_bytes as u64);
        // A full page and the header may not fit in one buffer.
        let max_len = (self.limits.max_buffer_size.saturating_sub(HEADER_BYTES) / size).max(1);
        let (mut fetches, mut next) = (Vec::new(), range.start);
        while next < range.end {
            let (page, skipped) = (&array.pages[(next / page_len) as usize], next % page_len);
            let len = u64::from((range.end - next).min(page_len - skipped)).min(max_len);
            let offset = page.bytes.start + u64::from(skipped) * size;
            fetches.push(self.fetch_bytes((&page.buffer, offset), len * size)?);
            next += len as u32;
        }
        if range.len() as u64 * size >= LONG_READ_BYTES {
            self.flush()?;
        }
        Ok(fetches)
    }

    fn fetch_bytes(&self, from: (&wgpu::Buffer, u64), item_bytes: u64) -> Result<Fetch> {
        let (usage, bytes) =
            (BufferUsages::MAP_READ | BufferUsages::COPY_DST, HEADER_BYTES + item_bytes);
        let staging =
            self.pooled_buffer((&self.readback_pool, usage), bytes, FirstWrite::InOrder)?;
        // If the fetch is dropped before it is received, the buffer stays mapped.
        staging.set_reusable(false);

        let (buffer, (sender, callback)) = (staging.item.clone(), oneshot::channel());
        let mut batch = self.batch_for(transfer_work(item_bytes), 12)?;
        let batch_number = batch.number;
        batch.copy(from, (&buffer, HEADER_BYTES), item_bytes);
        batch.copy((&self.canary, 0), (&buffer, 0), 4);
        batch.write(&self.host_data, bytemuck::bytes_of(&[batch_number, 0, 0]), (&buffer, 4));
        batch.after_submission.push(Box::new(move || {
            buffer.map_async(wgpu::MapMode::Read, ..bytes, |result| drop(sender.send(result)));
        }));
        let (submission, mapping) = (Arc::clone(&batch.submission), Mapping::Requested(callback));
        Ok(Fetch { staging, bytes, batch_number, submission, mapping })
    }

    /// Submits the batch that holds `fetch`, unless that has been done.
    fn submit_batch_of(&self, fetch: &Fetch) -> Result<()> {
        let mut batch = lock(&self.batch);
        if fetch.submission.get().is_none() { self.submit(&mut batch) } else { self.faults.check() }
    }

    /// Resolves once [`Self::receive`] can take these fetches without a wait.
    pub(in crate::backend) async fn arrival_of(&self, fetches: &mut [Fetch]) -> Result<()> {
        for fetch in fetches {
            self.submit_batch_of(fetch)?;
            self.await_mapping(fetch).await?;
        }
        Ok(())
    }

    /// Waits for each fetch in turn, and hands its bytes to `take` straight from the staging buffer.
    pub(in crate::backend) fn receive(
        &self,
        fetches: Vec<Fetch>,
        take: &mut dyn FnMut(&[u8]),
    ) -> Result<()> {
        for mut fetch in fetches {
            self.submit_batch_of(&fetch)?;
            self.wait_for(&mut fetch)?;
            let Fetch { staging, bytes, batch_number, .. } = fetch;
            self.checked(|| {
                let mapped = staging.item.get_mapped_range(..bytes).map_err(device_lost)?;
                let (header, items) = mapped.split_at(HEADER_BYTES as usize);
                if header != bytemuck::bytes_of(&[CANARY, batch_number, 0, 0]) {
                    return Err(self
                        .faults
                        .make_lasting(device_lost("a buffer lost its contents")));
                }
                take(items);
                drop(mapped);
                staging.item.unmap();
                Ok(())
            })??;
            staging.set_reusable(true);
        }
        Ok(())
    }
}
