//! Keeps the buffers and textures that are out of use, so that later steps need not create new ones.
//!
//! A buffer comes back as soon as the host drops it, even if commands that use it have not run yet.
//! That is safe because a queue runs commands in order: those of its next user come after them.

use std::collections::VecDeque;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, Mutex, Weak};

use crate::backend::lock;

/// Any request up to this size can be served by any item up to this size.
const SMALL_BYTES: u64 = 1 << 16;

/// The most idle items, which bounds the time of a search among them.
const MAX_IDLE: usize = 128;

/// Idle buffers or textures of one kind.
pub(super) struct Pool<T> {
    /// The one that has been idle longest comes first.
    idle: Mutex<VecDeque<Idle<T>>>,
    max_idle_bytes: u64,
}

struct Idle<T> {
    item: T,
    bytes: u64,
    /// Whether commands that have not been submitted yet may use it.
    is_in_batch: bool,
}

/// How an item will first be written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum FirstWrite {
    /// By a command, which runs after all that are recorded already.
    InOrder,
    /// By `Queue::write_buffer`, which runs before the commands that have not been submitted yet.
    AheadOfBatch,
}

/// The size to create for a request. It is rounded up, by an eighth at most unless it is small, so that
/// the item can serve similar requests later.
pub(super) fn rounded_up(bytes: u64) -> u64 {
    let bytes = bytes.max(SMALL_BYTES / 16);
    let unit = bytes.next_power_of_two() / if bytes <= SMALL_BYTES { 1 } else { 16 };
    bytes.next_multiple_of(unit)
}

impl<T: Clone> Pool<T> {
    /// An empty pool, which frees its oldest items when the idle ones take more than so many bytes.
    pub(super) fn keeping(max_idle_bytes: u64) -> Arc<Self> {
        Arc::new(Self { idle: Mutex::default(), max_idle_bytes })
    }

    /// The smallest idle item that has room for `bytes`, unless more than half of it would be wasted.
    pub(super) fn take(self: &Arc<Self>, bytes: u64, write: FirstWrite) -> Option<Pooled<T>> {
        let mut idle = lock(&self.idle);
        let fitting = idle.iter().enumerate().filter(|(_, it)| {
            (bytes..=SMALL_BYTES.max(2 * bytes)).contains(&it.bytes)
                && (write == FirstWrite::InOrder || !it.is_in_batch)
        });
        // Of equals, the latest is the most likely to be in a cache.
        let (position, _) = fitting.rev().min_by_key(|(_, it)| it.bytes)?;
        idle.remove(position).map(|Idle { item, bytes, .. }| self.adopt(item, bytes))
    }

    /// Makes a new item one that comes to this pool when it is dropped.
    pub(super) fn adopt(self: &Arc<Self>, item: T, bytes: u64) -> Pooled<T> {
        Pooled { item, bytes, pool: Arc::downgrade(self), is_reusable: AtomicBool::new(true) }
    }

    /// Notes that all commands so far have been submitted.
    pub(super) fn note_submission(&self) {
        lock(&self.idle).iter_mut().for_each(|it| it.is_in_batch = false);
    }

    /// Frees all idle items.
    pub(super) fn clear(&self) {
        lock(&self.idle).clear();
    }

    fn put_back(&self, item: T, bytes: u64) {
        if bytes > self.max_idle_bytes {
            return;
        }
        let mut idle = lock(&self.idle);
        idle.push_back(Idle { item, bytes, is_in_batch: true });
        let mut total: u64 = idle.iter().map(|it| it.bytes).sum();
        while total > self.max_idle_bytes || idle.len() > MAX_IDLE {
            total -= idle.pop_front().map_or(0, |oldest| oldest.bytes);
        }
    }
}

/// A buffer or texture in use, which goes back to its pool when this is dropped.
pub(super) struct Pooled<T: Clone> {
    pub(super) item: T,
    bytes: u64,
    pool: Weak<Pool<T>>,
    is_reusable: AtomicBool,
}

impl<T: Clone> Pooled<T> {
    /// Says whether the item may go back. One that a caller's bind group holds may not, nor one that
    /// is mapped.
    pub(super) fn set_reusable(&self, is_reusable: bool) {
        self.is_reusable.store(is_reusable, Relaxed);
    }
}

impl<T: Clone> Drop for Pooled<T> {
    fn drop(&mut self) {
        if let Some(pool) = self.pool.upgrade().filter(|_| self.is_reusable.load(Relaxed)) {
            pool.put_back(self.item.clone(), self.bytes);
        }
    }
}
