//! A typed array that lives where the steps run.

use std::sync::Arc;

use super::gpu::{Gpu, Pages};
use super::pram::Lease;
use super::record::Record;
use crate::error::Result;

/// An array of `T`, usable only with the backend that made it.
pub(crate) struct Buffer<T> {
    storage: Storage<T>,
    len: u32,
    /// On the PRAM, this keeps the buffer in the count of allocated memory.
    lease: Option<Lease>,
}

pub(super) enum Storage<T> {
    Host(Vec<T>),
    /// Items on the host that others hold too. Steps only read them.
    Shared(Arc<Vec<T>>),
    /// Behind an `Arc`, a buffer takes little code to move and to drop, and the crate does both often.
    Device(Arc<Pages>),
}

/// An item that fits one texel of a mirror: shaders declare it as `u32` or `vec4<u32>`.
pub(crate) trait Texel {}

impl Texel for u32 {}
impl Texel for [u32; 4] {}
impl Texel for [f64; 2] {}

impl<T> Buffer<T> {
    pub(super) fn on_host(items: Vec<T>, lease: Option<Lease>) -> Self {
        Self { len: items.len() as u32, storage: Storage::Host(items), lease }
    }

    pub(super) fn shared(items: Arc<Vec<T>>) -> Self {
        Self { len: items.len() as u32, storage: Storage::Shared(items), lease: None }
    }

    pub(super) fn on_device(pages: Pages, len: u32) -> Self {
        Self { storage: Storage::Device(Arc::new(pages)), len, lease: None }
    }

    pub(crate) fn len(&self) -> u32 {
        self.len
    }

    /// The memory that its items take, in the array and in its mirror if it has one.
    pub(crate) fn bytes(&self) -> usize {
        let is_mirrored = matches!(&self.storage, Storage::Device(it) if it.is_mirrored());
        self.len as usize * size_of::<T>() * if is_mirrored { 2 } else { 1 }
    }

    pub(super) fn storage(&self) -> &Storage<T> {
        &self.storage
    }

    pub(super) fn host(&self) -> &[T] {
        match &self.storage {
            Storage::Host(items) => items,
            Storage::Shared(items) => items,
            Storage::Device(_) => unreachable!("a device buffer reached a host backend"),
        }
    }

    pub(super) fn host_mut(&mut self) -> &mut [T] {
        match &mut self.storage {
            Storage::Host(items) => items,
            Storage::Shared(_) => unreachable!("a shared buffer is never written"),
            Storage::Device(_) => unreachable!("a device buffer reached a host backend"),
        }
    }

    /// The items as a slice, for a form of a step that is tuned for rayon. On the other backends it is
    /// `None`.
    pub(crate) fn on_rayon(&mut self) -> Option<&mut [T]> {
        match (&mut self.storage, &self.lease) {
            (Storage::Host(items), None) => Some(items),
            _ => None,
        }
    }

    pub(super) fn pages(&self) -> &Pages {
        match &self.storage {
            Storage::Device(pages) => pages,
            _ => unreachable!("a host buffer reached a GPU backend"),
        }
    }

    /// The same bytes as items of another type, for reading only. The host copies them. A device shares
    /// them, and there they must fit in one binding.
    pub(crate) fn viewed_as<U: Record>(&self) -> Buffer<U>
    where
        T: Record,
    {
        match &self.storage {
            Storage::Host(_) | Storage::Shared(_) => {
                Buffer::on_host(bytemuck::pod_collect_to_vec(self.host()), None)
            }
            Storage::Device(pages) => {
                let len = self.len as usize * size_of::<T>() / size_of::<U>();
                Buffer::on_device(pages.without_mirror(), len as u32)
            }
        }
    }

    /// The bytes of each of a device buffer's bindings, as words, for reading.
    pub(crate) fn pages_as_words(&self) -> Vec<Buffer<u32>> {
        let mut left = self.len * (size_of::<T>() / 4) as u32;
        let as_words = |(page, words): (Pages, u32)| {
            let len = words.min(left);
            left -= len;
            Buffer::on_device(page, len)
        };
        self.pages().split().map(as_words).collect()
    }

    /// The same array, with a copy in a texture if `gpu` reads that faster.
    pub(super) fn mirrored_on(mut self, gpu: &Gpu) -> Result<Self> {
        if let Storage::Device(pages) = &mut self.storage {
            gpu.mirror(Arc::make_mut(pages), self.len, size_of::<T>() as u32)?;
        }
        Ok(self)
    }

    /// The items if they are on the host already, and otherwise the buffer itself.
    pub(super) fn into_host(self) -> Result<Vec<T>, Self> {
        match self.storage {
            Storage::Host(items) => Ok(items),
            _ => Err(self),
        }
    }
}
