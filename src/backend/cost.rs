//! The time, work, processors and memory that the simulated PRAM has counted.

use std::collections::BTreeMap;
use std::num::NonZeroU64;

use crate::machine::{Breach, Model};

/// The histogram of one step: it maps a number of ticks to how many processors ran for that long.
pub(super) type TickCounts = BTreeMap<u64, u64>;

/// The cost of a run on the PRAM, counted from the accesses that it made.
///
/// Each invocation of a step is a processor. It spends one tick on starting and one on each item
/// that it reads or writes. The host's own work, transfers included, is not counted.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Cost {
    pub(super) steps: Vec<TickCounts>,
    pub(super) memory: u64,
    pub(super) first_shared_read: Option<Breach>,
}

impl Cost {
    /// The parallel time: the ticks of each step's slowest processor, summed over the steps.
    pub fn time(&self) -> u64 {
        self.time_on(NonZeroU64::MAX)
    }

    /// The time on a machine with only so many processors, by Brent's simulation: each step's
    /// invocations run in rounds, slowest first, and a round lasts as long as its slowest.
    pub fn time_on(&self, processors: NonZeroU64) -> u64 {
        let mut time = 0;
        for step in &self.steps {
            let (mut scheduled, mut rounds) = (0, 0);
            for (&ticks, &invocations) in step.iter().rev() {
                scheduled += invocations;
                let needed = scheduled.div_ceil(processors.get());
                time += (needed - rounds) * ticks;
                rounds = needed;
            }
        }
        time
    }

    /// The work: the ticks of all processors in all steps, added up.
    pub fn work(&self) -> u64 {
        self.time_on(NonZeroU64::MIN)
    }

    /// The most processors that any step used.
    pub fn processors(&self) -> u64 {
        self.steps.iter().map(|step| step.values().sum()).max().unwrap_or(0)
    }

    /// The most 32-bit words that were allocated at once.
    pub fn memory(&self) -> u64 {
        self.memory
    }

    /// The strictest model that the run kept to.
    pub fn model(&self) -> Model {
        if self.first_shared_read.is_some() { Model::Crew } else { Model::Erew }
    }

    /// The first place where two processors read one cell, which keeps the run from being EREW.
    pub fn first_shared_read(&self) -> Option<&Breach> {
        self.first_shared_read.as_ref()
    }
}
