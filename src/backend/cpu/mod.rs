//! Runs twins on rayon.

pub(super) mod sort;

use std::ops::Range;

use rayon::prelude::*;

use super::step::Kernel;
use super::team::{Roster, Turn};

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
    in_tasks(invocations, &|ids| {
        for id in ids {
            K::invoke(&twin, id);
        }
    });
}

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

/// It is not generic, so that rayon's machinery is compiled once and not for each kernel.
fn in_tasks(invocations: u32, task: &(dyn Fn(Range<u32>) + Sync)) {
    let per_task = invocations.div_ceil(task_count());
    (0..invocations.div_ceil(per_task))
        .into_par_iter()
        .for_each(|number| task(number * per_task..invocations.min((number + 1) * per_task)));
}
