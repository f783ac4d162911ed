//! What the PRAM counts, and what it forbids.

use std::collections::BTreeMap;
use std::fmt;
use std::num::NonZeroU64;

/// The rule by which processors share memory. Both forbid touching a cell that another writes.
///
/// The check is stricter than the textbook's: two accesses collide if they fall in the same
/// dispatch, whether or not they fall on the same tick.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Model {
    /// Exclusive read, exclusive write.
    Erew,
    /// Concurrent read, exclusive write.
    Crew,
}

impl fmt::Display for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Erew => "EREW",
            Self::Crew => "CREW",
        })
    }
}

/// The place where a step broke a [`Model`].
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Breach {
    /// [`Model::Erew`] if both processors only read, and otherwise [`Model::Crew`].
    pub model: Model,
    /// The step's number, counted from the last report.
    pub step: usize,
    /// The step's name.
    pub stage: &'static str,
    /// The buffer's name in the shader.
    pub buffer: &'static str,
    /// The cell's index in the buffer.
    pub cell: u32,
    /// The two processors.
    pub processors: [u32; 2],
}

impl fmt::Display for Breach {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { model, step, stage, buffer, cell, processors: [first, second] } = self;
        write!(
            f,
            "step {step} ({stage}) breaks {model}: \
             processors {first} and {second} both use {buffer}[{cell}]"
        )
    }
}

/// For one step, how many processors ran for each number of ticks.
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
    /// The ticks of each step's slowest processor, summed over the steps.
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

    /// The ticks of all processors.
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

    /// The first place where the run was not EREW.
    pub fn first_shared_read(&self) -> Option<&Breach> {
        self.first_shared_read.as_ref()
    }
}
