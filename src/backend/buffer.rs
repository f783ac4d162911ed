//! A typed array that lives where the steps run.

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
        self.len as usize * size_of::<T>()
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
                Buffer::on_device(pages.clone(), (self.bytes() / size_of::<U>()) as u32)
            }
        }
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
