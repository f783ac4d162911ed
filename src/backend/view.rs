//! How a twin reads and writes buffers.
//!
//! Every access goes through a [`Reader`] or a [`Writer`], which reports it to a [`Watch`]. That is
//! how one twin serves both rayon, which watches nothing, and the PRAM, which counts every access.

use std::marker::PhantomData;
use std::ops::Range;
use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::Relaxed;

use bytemuck::Pod;
use zerocopy::FromBytes;

/// Observes the accesses to one buffer.
pub(crate) trait Watch: Sync {
    /// What the watches of one step's buffers are made from.
    type Source: Copy;

    /// The watch for the buffer that has this name, address and length.
    fn new(source: Self::Source, name: &'static str, address: usize, len: u32) -> Self;

    fn read(&self, index: u32);
    fn write(&self, index: u32);
}

/// The watch of the rayon backend, which compiles to nothing.
pub(crate) struct Unwatched;

impl Watch for Unwatched {
    type Source = ();

    #[inline(always)]
    fn new((): (), _: &'static str, _: usize, _: u32) -> Self {
        Self
    }

    #[inline(always)]
    fn read(&self, _: u32) {}
    #[inline(always)]
    fn write(&self, _: u32) {}
}

/// The twin of `var<storage> name: array<T>`.
pub(crate) struct Reader<'a, T, W> {
    items: &'a [T],
    watch: W,
}

impl<'a, T: Pod, W: Watch> Reader<'a, T, W> {
    pub(super) fn new(items: &'a [T], watch: W) -> Self {
        Self { items, watch }
    }

    pub(crate) fn len(&self) -> u32 {
        self.items.len() as u32
    }

    #[inline(always)]
    pub(crate) fn get(&self, index: u32) -> T {
        self.watch.read(index);
        self.items[index as usize]
    }

    /// Consecutive items, with one bounds check for all. The PRAM counts each of them as read.
    #[inline(always)]
    pub(crate) fn slice(&self, range: Range<u32>) -> &'a [T] {
        range.clone().for_each(|index| self.watch.read(index));
        &self.items[range.start as usize..range.end as usize]
    }
}

/// The twin of `var<storage, read_write> name: array<T>`.
///
/// The items are held as atomic words, so that many threads can write to scattered places without
/// `unsafe`. A relaxed atomic store costs no more than a plain one. Nothing here keeps two invocations
/// from writing one item: the PRAM checks that.
pub(crate) struct Writer<'a, T, W> {
    words: &'a [AtomicU32],
    watch: W,
    item: PhantomData<T>,
}

impl<'a, T: Pod, W: Watch> Writer<'a, T, W> {
    const WORDS: usize = size_of::<T>() / 4;

    pub(super) fn new(items: &'a mut [T], watch: W) -> Self {
        Self { words: atomic_words(bytemuck::cast_slice_mut(items)), watch, item: PhantomData }
    }

    #[inline(always)]
    fn cell(&self, index: u32) -> &[AtomicU32] {
        &self.words[index as usize * Self::WORDS..][..Self::WORDS]
    }

    #[inline(always)]
    pub(crate) fn get(&self, index: u32) -> T {
        self.watch.read(index);
        let mut item = [T::zeroed()];
        let words: &mut [u32] = bytemuck::cast_slice_mut(&mut item);
        for (word, stored) in words.iter_mut().zip(self.cell(index)) {
            *word = stored.load(Relaxed);
        }
        item[0]
    }

    #[inline(always)]
    pub(crate) fn set(&self, index: u32, item: T) {
        self.watch.write(index);
        let item = [item];
        let words: &[u32] = bytemuck::cast_slice(&item);
        for (&word, stored) in words.iter().zip(self.cell(index)) {
            stored.store(word, Relaxed);
        }
    }
}

/// It is not inlined, so that no kernel has its own copy of the check and the panic.
#[inline(never)]
fn atomic_words(bytes: &mut [u8]) -> &[AtomicU32] {
    <[AtomicU32]>::mut_from_bytes(bytes).expect("records are made of aligned words")
}

impl<W: Watch> Writer<'_, u32, W> {
    /// The twin of `atomicAdd`. To the PRAM it is a write like any other.
    #[inline(always)]
    pub(crate) fn add(&self, index: u32, amount: u32) {
        self.watch.write(index);
        self.words[index as usize].fetch_add(amount, Relaxed);
    }
}
