//! Parallel loops for host code, on the current rayon pool.
//!
//! Each chain of rayon's parallel iterators compiles a scheduler of its own, and `collect` compiles two.
//! That was a sixth of this crate's build. These loops share one: only the loop over a task's range of
//! indexes is compiled for each caller.

use std::ops::Range;
use std::sync::{Mutex, MutexGuard, PoisonError};

use bytemuck::Zeroable;
use rayon::prelude::*;

/// With many tasks for each thread, one that finishes early can take over work from the others.
const TASKS_PER_THREAD: usize = 32;

/// Locks a mutex whose contents stay valid even if a holder panicked.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// How many of `len` indexes one task takes.
fn task_len(len: usize) -> usize {
    len.div_ceil(rayon::current_num_threads() * TASKS_PER_THREAD).max(1)
}

/// Cuts `0..len` into ranges of `task_len`, and calls `task` with the number and the indexes of each.
pub(crate) fn for_each_range(
    len: usize,
    task_len: usize,
    task: &(dyn Fn(usize, Range<usize>) + Sync),
) {
    let range = |number: usize| number * task_len..len.min((number + 1) * task_len);
    (0..len.div_ceil(task_len)).into_par_iter().for_each(|number| task(number, range(number)));
}

/// Runs two jobs, at once if a thread is free.
pub(crate) fn join(first: &mut (dyn FnMut() + Send), second: &mut (dyn FnMut() + Send)) {
    rayon::join(first, second);
}

/// The items that `items_of` gives for each index below `len`, in the order of the indexes.
pub(crate) fn flat_map<T: Send, I: IntoIterator<Item = T>>(
    len: usize,
    items_of: impl Fn(usize) -> I + Sync,
) -> Vec<T> {
    let (task_len, mut parts) = (task_len(len), Vec::new());
    parts.resize_with(len.div_ceil(task_len), Mutex::<Vec<T>>::default);
    for_each_range(len, task_len, &|number, indexes| {
        let mut part = Vec::new();
        for index in indexes {
            for item in items_of(index) {
                part.push(item);
            }
        }
        *lock(&parts[number]) = part;
    });
    let mut total = 0;
    for part in &parts {
        total += lock(part).len();
    }
    let mut all = Vec::with_capacity(total);
    for part in parts {
        all.append(&mut lock(&part));
    }
    all
}

/// The item that `item_of` gives for each index below `len`. One thread joins the tasks' parts, so for
/// items that are quick to make, [`tabulate`] is better.
pub(crate) fn map<T: Send>(len: usize, item_of: impl Fn(usize) -> T + Sync) -> Vec<T> {
    flat_map(len, |index| Some(item_of(index)))
}

/// The same as [`map`] for plain values, which are written in their places.
pub(crate) fn tabulate<T: Zeroable + Send>(
    len: usize,
    item_of: impl Fn(usize) -> T + Sync,
) -> Vec<T> {
    let mut items = bytemuck::zeroed_vec(len);
    for_each_chunk(&mut items, task_len(len), &|start, chunk| {
        for (offset, item) in chunk.iter_mut().enumerate() {
            *item = item_of(start + offset);
        }
    });
    items
}

/// Cuts `items` into chunks of `chunk_len`, and calls `task` with the start and the items of each.
pub(crate) fn for_each_chunk<T: Send>(
    items: &mut [T],
    chunk_len: usize,
    task: &(dyn Fn(usize, &mut [T]) + Sync),
) {
    let (len, chunks) = (items.len(), Mutex::new(items.chunks_mut(chunk_len).enumerate()));
    // There is a task for each chunk, and it takes whichever chunk is next.
    for_each_range(len, chunk_len, &|_, _| {
        let next = lock(&chunks).next();
        if let Some((number, chunk)) = next {
            task(number * chunk_len, chunk);
        }
    });
}

/// The first index below `len` that `is_wanted`.
pub(crate) fn position(len: usize, is_wanted: impl Fn(usize) -> bool + Sync) -> Option<usize> {
    first_found(len, &|mut indexes| indexes.find(|&index| is_wanted(index)))
}

fn first_found(len: usize, find: &(dyn Fn(Range<usize>) -> Option<usize> + Sync)) -> Option<usize> {
    let task_len = task_len(len);
    let in_task = |number: usize| find(number * task_len..len.min((number + 1) * task_len));
    flat_map(len.div_ceil(task_len), in_task).first().copied()
}

#[test]
fn each_loop_gives_what_a_sequential_one_would() {
    for len in [0, 1, 63, 64, 65, 10_007] {
        let squares = Vec::from_iter((0..len).map(|i| i * i));
        assert_eq!(map(len, |i| i * i), squares);
        assert_eq!(tabulate(len, |i| i * i), squares);
        assert!(flat_map(len, |i| 0..i % 3).into_iter().eq((0..len).flat_map(|i| 0..i % 3)));
        assert_eq!(position(len, |i| i >= 63 && i % 2 == 0), (len > 64).then_some(64));
    }
}
