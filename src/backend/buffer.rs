//! A typed array that lives where the steps run.

use super::Backend;
use super::gpu::{Fetch, Gpu, Pages};
use super::pram::Lease;
use super::step::Record;
use crate::error::Result;

/// An array of `T`, usable only with the backend that made it.
pub(crate) struct Buffer<T> {
    storage: Storage<T>,
    len: u32,
    /// Present on the PRAM.
    lease: Option<Lease>,
}

pub(super) enum Storage<T> {
    Host(Vec<T>),
    Device(Pages),
}

/// An item that shaders declare as `u32` or `vec4<u32>`.
pub(crate) trait Texel {}

impl Texel for u32 {}
impl Texel for [f64; 2] {}

impl<T> Buffer<T> {
    pub(super) fn on_host(items: Vec<T>, lease: Option<Lease>) -> Self {
        Self { len: items.len() as u32, storage: Storage::Host(items), lease }
    }

    pub(super) fn on_device(pages: Pages, len: u32) -> Self {
        Self { storage: Storage::Device(pages), len, lease: None }
    }

    pub(crate) fn len(&self) -> u32 {
        self.len
    }

    pub(crate) fn bytes(&self) -> usize {
        let is_mirrored = matches!(&self.storage, Storage::Device(it) if it.mirror.is_some());
        self.len as usize * size_of::<T>() * if is_mirrored { 2 } else { 1 }
    }

    pub(super) fn storage(&self) -> &Storage<T> {
        &self.storage
    }

    pub(super) fn host(&self) -> &[T] {
        match &self.storage {
            Storage::Host(items) => items,
            Storage::Device(_) => unreachable!("a device buffer reached a host backend"),
        }
    }

    pub(super) fn host_mut(&mut self) -> &mut [T] {
        match &mut self.storage {
            Storage::Host(items) => items,
            Storage::Device(_) => unreachable!("a device buffer reached a host backend"),
        }
    }

    /// The items, for a form of a step that is tuned for rayon.
    pub(crate) fn on_rayon(&mut self) -> Option<&mut [T]> {
        match (&mut self.storage, &self.lease) {
            (Storage::Host(items), None) => Some(items),
            _ => None,
        }
    }

    pub(super) fn pages(&self) -> &Pages {
        match &self.storage {
            Storage::Device(pages) => pages,
            Storage::Host(_) => unreachable!("a host buffer reached a GPU backend"),
        }
    }

    /// The same bytes as other items, for reading. On a device they must fit in one binding, and are shared.
    pub(crate) fn viewed_as<U: Record>(&self) -> Buffer<U>
    where
        T: Record,
    {
        match &self.storage {
            Storage::Host(items) => Buffer::on_host(bytemuck::pod_collect_to_vec(items), None),
            Storage::Device(pages) => {
                let mut pages = pages.clone();
                pages.mirror = None;
                let len = self.len as usize * size_of::<T>() / size_of::<U>();
                Buffer::on_device(pages, len as u32)
            }
        }
    }

    /// The same array, in the form that a software adapter reads fastest. It must not be written again.
    pub(crate) fn mirrored(mut self, backend: &Backend) -> Result<Self>
    where
        T: Texel,
    {
        let software = backend.as_gpu().filter(|gpu| !gpu.adapter().is_hardware());
        if let (Some(gpu), Storage::Device(pages)) = (software, &mut self.storage) {
            pages.mirror = gpu.mirror(pages, self.len, size_of::<T>() as u32)?.map(Box::new);
        }
        Ok(self)
    }

    /// The items, if they are on the host already.
    pub(super) fn into_host(self) -> Result<Vec<T>, Self> {
        match self.storage {
            Storage::Host(items) => Ok(items),
            Storage::Device(_) => Err(self),
        }
    }
}

/// The items of a buffer, which may not have reached the host yet.
pub(crate) enum Download<'a, T> {
    Underway(&'a Gpu, Vec<Fetch>),
    Done(Vec<T>),
}

impl<T: Record> Download<'_, T> {
    pub(crate) fn append_to(self, items: &mut Vec<T>) -> Result<()> {
        match self {
            Self::Underway(gpu, fetches) => gpu.receive(fetches, items)?,
            Self::Done(done) => items.extend(done),
        }
        Ok(())
    }
}
