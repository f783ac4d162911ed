//! Runs twins on rayon. A step's ids are cut into a few ranges for each thread, and each range is one
//! task of the current pool.

pub(super) mod sort;

use super::step::Invoke;
use super::team::{Roster, Turn};
use crate::parallel;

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

pub(super) fn run(invocations: u32, twin: &dyn Invoke) {
    let task_len = invocations.div_ceil(task_count()) as usize;
    parallel::for_each_range(invocations as usize, task_len, &|_, ids| {
        twin.invoke_range(ids.start as u32..ids.end as u32);
    });
}

/// One thread runs all the rounds of a team, so the rounds need no barrier between them.
pub(super) fn run_teams(roster: Roster, twin: &dyn Invoke) {
    let task_len = roster.teams.div_ceil(task_count()) as usize;
    parallel::for_each_range(roster.teams as usize, task_len, &|_, teams| {
        for team in teams.start as u32..teams.end as u32 {
            for round in 0..roster.rounds {
                let first = roster.id(Turn { team, lane: 0, round });
                twin.invoke_range(first..first + roster.lanes);
            }
        }
    });
}
