//! Runs twins on rayon.

pub(super) mod sort;

use rayon::prelude::*;

use super::step::Kernel;

/// Enough tasks a thread to even out their loads.
const TASKS_PER_THREAD: u32 = 8;

/// Fewer items than this are not worth waking another thread for.
const MIN_GRAIN: u32 = 4096;

fn task_count() -> u32 {
    rayon::current_num_threads() as u32 * TASKS_PER_THREAD
}

pub(super) fn grain(len: u32) -> u32 {
    len.div_ceil(task_count()).max(MIN_GRAIN)
}

pub(super) fn run<K: Kernel>(invocations: u32, step: K) {
    let twin = step.unwatched();
    let per_task = invocations.div_ceil(task_count());
    (0..invocations.div_ceil(per_task)).into_par_iter().for_each(|task| {
        let first = task * per_task;
        for id in first..invocations.min(first + per_task) {
            K::invoke(&twin, id);
        }
    });
}
