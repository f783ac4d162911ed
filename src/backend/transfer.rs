//! Makes buffers, and moves their items between the host and the backend.
//!
//! On a GPU, each read of a result makes the host wait, so an algorithm should read seldom. Several
//! downloads that are all started before the first is finished share one wait.

use std::ops::Range;

use super::buffer::{Buffer, Storage, Texel};
use super::gpu::{Contents, Fetch, Gpu};
use super::record::Record;
use super::{Backend, Engine, buffer_len};
use crate::error::Result;

impl Backend {
    /// A new buffer of `len` zeroed items.
    pub(crate) fn zeroed<T: Record>(&self, len: u32) -> Result<Buffer<T>> {
        self.allocate(len, Contents::Zeros)
    }

    /// A new buffer of `len` items, each of which a step must write before any reads it. A GPU saves
    /// the time to clear it, so it may hold what an earlier buffer left.
    pub(crate) fn for_overwriting<T: Record>(&self, len: u32) -> Result<Buffer<T>> {
        self.allocate(len, Contents::Any)
    }

    fn allocate<T: Record>(&self, len: u32, contents: Contents) -> Result<Buffer<T>> {
        buffer_len(len as usize)?;
        Ok(match self.as_gpu() {
            Some(gpu) => Buffer::on_device(gpu.allocate(len, size_of::<T>(), contents)?, len),
            None => self.on_host(bytemuck::zeroed_vec(len as usize)),
        })
    }

    fn on_host<T>(&self, items: Vec<T>) -> Buffer<T> {
        let lease = match &*self.engine {
            Engine::Pram(pram) => Some(pram.lease(size_of_val(&items[..]))),
            _ => None,
        };
        Buffer::on_host(items, lease)
    }

    /// Moves `items` to where the steps run.
    pub(crate) fn upload<T: Record>(&self, items: Vec<T>) -> Result<Buffer<T>> {
        buffer_len(items.len())?;
        if self.as_gpu().is_some() { self.upload_slice(&items) } else { Ok(self.on_host(items)) }
    }

    /// Copies `items` to where the steps run. A GPU needs no vector in between.
    pub(crate) fn upload_slice<T: Record>(&self, items: &[T]) -> Result<Buffer<T>> {
        let len = buffer_len(items.len())?;
        let Some(gpu) = self.as_gpu() else { return Ok(self.on_host(items.to_vec())) };
        Ok(Buffer::on_device(gpu.upload(bytemuck::cast_slice(items), size_of::<T>())?, len))
    }

    /// Uploads items of `N` bytes each as a buffer of words. They go straight into a GPU's staging
    /// memory. `N` must be a multiple of 4, and if it is more than 4 they must fit in one binding.
    pub(crate) fn upload_bytes<const N: usize>(
        &self,
        mut items: impl ExactSizeIterator<Item = [u8; N]>,
    ) -> Result<Buffer<u32>> {
        let len = buffer_len(items.len().saturating_mul(N / 4))?;
        let Some(gpu) = self.as_gpu() else {
            return self.upload(bytemuck::pod_collect_to_vec(Vec::from_iter(items).as_flattened()));
        };
        let pages = gpu.upload_with(items.len() as u32, N, &mut |page| {
            let places = page.into_chunks::<N>().0.into_iter();
            places.zip(&mut items).for_each(|(place, item)| place.write(item));
        })?;
        Ok(Buffer::on_device(pages, len))
    }

    /// Copies a range of `buffer` to the host, once all earlier steps have finished.
    pub(crate) fn read<T: Record>(&self, buffer: &Buffer<T>, range: Range<u32>) -> Result<Vec<T>> {
        let mut items = Vec::new();
        self.start_read(buffer, range)?.append_to(&mut items).map(|()| items)
    }

    /// Copies one item of `buffer` to the host.
    pub(crate) fn read_one<T: Record>(&self, buffer: &Buffer<T>, index: u32) -> Result<T> {
        Ok(self.read(buffer, index..index + 1)?[0])
    }

    /// Moves all of `buffer` to the host.
    pub(crate) fn download<T: Record>(&self, buffer: Buffer<T>) -> Result<Vec<T>> {
        buffer.into_host().or_else(|buffer| self.read(&buffer, 0..buffer.len()))
    }

    /// Moves a range of `buffer` to the host, and drops the rest.
    pub(crate) fn take_range<T: Record>(
        &self,
        buffer: Buffer<T>,
        range: Range<u32>,
    ) -> Result<Vec<T>> {
        match buffer.into_host() {
            Ok(mut items) => {
                items.truncate(range.end as usize);
                items.drain(..range.start as usize);
                Ok(items)
            }
            Err(buffer) => self.read(&buffer, range),
        }
    }

    /// Starts to read the first `len` items of `buffer`, as [`Self::start_read`] does.
    pub(crate) fn start_download<T: Record>(
        &self,
        buffer: &Buffer<T>,
        len: u32,
    ) -> Result<Download<'_, T>> {
        self.start_read(buffer, 0..len)
    }

    /// Starts to read a range of `buffer` as it is after the steps so far. The buffer may be written or
    /// dropped meanwhile. A long read is submitted at once, so that later steps do not delay it.
    pub(crate) fn start_read<T: Record>(
        &self,
        buffer: &Buffer<T>,
        range: Range<u32>,
    ) -> Result<Download<'_, T>> {
        Ok(match (self.as_gpu(), buffer.storage()) {
            (Some(gpu), Storage::Device(pages)) => {
                let fetches = gpu.fetch(pages, range.clone(), size_of::<T>())?;
                Download::Underway { gpu, fetches, len: range.len() }
            }
            _ => Download::Done(buffer.host()[range.start as usize..range.end as usize].to_vec()),
        })
    }
}

impl<T: Texel> Buffer<T> {
    /// The same array, in the form that a software adapter reads fastest: with a copy in a texture.
    /// It must not be written again.
    pub(crate) fn mirrored(self, backend: &Backend) -> Result<Self> {
        match backend.as_gpu().filter(|gpu| !gpu.adapter().is_hardware()) {
            Some(gpu) => self.mirrored_on(gpu),
            None => Ok(self),
        }
    }
}

/// The items of a buffer, which may not have reached the host yet.
pub(crate) enum Download<'a, T> {
    Underway { gpu: &'a Gpu, fetches: Vec<Fetch>, len: usize },
    Done(Vec<T>),
}

impl<T: Record> Download<'_, T> {
    /// Waits for the items, and appends them to `items`.
    pub(crate) fn append_to(self, items: &mut Vec<T>) -> Result<()> {
        match self {
            Self::Underway { gpu, fetches, len } => {
                items.reserve(len);
                gpu.receive(fetches, &mut |part| {
                    items.extend_from_slice(bytemuck::cast_slice(part))
                })
            }
            Self::Done(done) if items.capacity() == 0 => {
                *items = done;
                Ok(())
            }
            Self::Done(done) => {
                items.extend(done);
                Ok(())
            }
        }
    }

    /// Waits for the items, and copies them to a slice of their length.
    pub(crate) fn copy_to(self, mut items: &mut [T]) -> Result<()> {
        match self {
            Self::Underway { gpu, fetches, .. } => gpu.receive(fetches, &mut |part| {
                let (filled, rest) =
                    std::mem::take(&mut items).split_at_mut(part.len() / size_of::<T>());
                filled.copy_from_slice(bytemuck::cast_slice(part));
                items = rest;
            }),
            Self::Done(done) => {
                items.copy_from_slice(&done);
                Ok(())
            }
        }
    }

    /// Resolves once the items have arrived, after which [`Self::append_to`] does not wait. It is the
    /// only way to read from a GPU in a browser.
    ///
    /// On other targets it blocks its thread, so await it only within a blocking call or
    /// [`Pending::drive`](super::Pending::drive).
    pub(crate) async fn arrived(mut self) -> Result<Self> {
        if let Self::Underway { gpu, fetches, .. } = &mut self {
            gpu.arrival_of(fetches).await?;
        }
        Ok(self)
    }
}
