//! Runs twins on rayon. A step's ids are cut into a few ranges for each thread, and each range is one
//! task of the current pool.

pub(super) mod sort;

use std::ops::Range;

use rayon::prelude::*;

use super::step::Kernel;
use super::team::{Roster, Turn};

/// With several tasks for each thread, one that finishes early can take over work from the others.
const TASKS_PER_THREAD: u32 = 8;

/// Fewer items than this are not worth waking another thread for.
const MIN_GRAIN: u32 = 4096;

fn task_count() -> u32 {
    rayon::current_num_threads() as u32 * TASKS_PER_THREAD
}

/// How many of `len` items one task should take.
pub(super) fn grain(len: u32) -> u32 {
    len.div_ceil(task_count()).max(MIN_GRAIN)
}

pub(super) fn run<K: Kernel>(invocations: u32, step: K) {
    let twin = step.unwatched();
    in_tasks(invocations, &|ids| {
        for id in ids {
            K::invoke(&twin, id);
        }
    });
}

/// One thread runs all the rounds of a team, so the rounds need no barrier between them.
pub(super) fn run_teams<K: Kernel>(roster: Roster, step: K) {
    let twin = step.unwatched();
    in_tasks(roster.teams, &|teams| {
        for (team, round) in
            teams.flat_map(|team| (0..roster.rounds).map(move |round| (team, round)))
        {
            (0..roster.lanes)
                .for_each(|lane| K::invoke(&twin, roster.id(Turn { team, lane, round })));
        }
    });
}

/// Calls `task` on ranges that cover `0..invocations`, in parallel.
///
/// It is not generic, so that rayon's machinery is compiled once and not for each kernel.
fn in_tasks(invocations: u32, task: &(dyn Fn(Range<u32>) + Sync)) {
    let per_task = invocations.div_ceil(task_count());
    (0..invocations.div_ceil(per_task))
        .into_par_iter()
        .for_each(|number| task(number * per_task..invocations.min((number + 1) * per_task)));
}
