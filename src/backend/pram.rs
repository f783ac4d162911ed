//! A simulated parallel random-access machine (PRAM), which counts and checks every access.
//!
//! Each invocation of a step is a processor. The processors run one after another, on one thread.
//! Beside each cell of each array the simulator keeps a *mark*: the first processor that touched the
//! cell in this step, and whether it wrote. A second processor that touches the cell finds the mark,
//! and that is a shared read or a breach of exclusive writing.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU32, AtomicU64, AtomicUsize};
use std::sync::{Arc, Mutex, OnceLock};

use super::cost::{Cost, TickCounts};
use super::lock;
use super::step::Invoke;
use super::view::Watch;
use crate::error::{Error, Result};
use crate::machine::{Breach, Model};

pub(super) struct Pram {
    model: Model,
    cost: Mutex<Cost>,
    live_words: Arc<AtomicU64>,
}

/// Keeps a buffer's words in the count of allocated memory until it is dropped.
pub(super) struct Lease {
    words: u64,
    live_words: Arc<AtomicU64>,
}

impl Drop for Lease {
    #[inline(never)]
    fn drop(&mut self) {
        self.live_words.fetch_sub(self.words, Relaxed);
    }
}

impl Pram {
    pub(super) fn new(model: Model) -> Self {
        Self { model, cost: Mutex::default(), live_words: Arc::default() }
    }

    pub(super) fn lease(&self, bytes: usize) -> Lease {
        let words = bytes as u64 / 4;
        let live = self.live_words.fetch_add(words, Relaxed) + words;
        let mut cost = lock(&self.cost);
        cost.memory = cost.memory.max(live);
        Lease { words, live_words: Arc::clone(&self.live_words) }
    }

    /// The cost so far. The next count starts from the memory that is still allocated.
    pub(super) fn take_cost(&self) -> Cost {
        let fresh = Cost { memory: self.live_words.load(Relaxed), ..Cost::default() };
        std::mem::replace(&mut lock(&self.cost), fresh)
    }

    /// Runs a step whose arrays `state` watches. Each round counts as a step of its own, and its ids
    /// follow those of the round before.
    pub(super) fn run(&self, state: &StepState, rounds: u32, twin: &dyn Invoke) -> Result<()> {
        let mut cost = lock(&self.cost);
        for round in 0..rounds {
            state.step.store(cost.steps.len(), Relaxed);
            cost.steps.push(state.run(round, twin));
        }
        if let Some(breach) = state.shared_write.get() {
            return Err(Error::Breach(breach.clone()));
        }
        match state.shared_read.get().cloned() {
            Some(breach) if self.model == Model::Erew => return Err(Error::Breach(breach)),
            breach => cost.first_shared_read = cost.first_shared_read.take().or(breach),
        }
        Ok(())
    }
}

/// The state of one step. Only one thread uses it: the atomics are there because twins are `Sync`.
#[derive(Default)]
pub(super) struct StepState {
    /// The step's number in the report.
    step: AtomicUsize,
    stage: &'static str,
    invocations: u32,
    /// The first id of this round. Marks with lower ids are from earlier rounds, and do not count.
    floor: AtomicU32,
    /// The id of the processor that is running, and the ticks that it has spent.
    processor: AtomicU32,
    ticks: AtomicU64,
    /// The first breach of each kind.
    shared_read: OnceLock<Breach>,
    shared_write: OnceLock<Breach>,
    /// The name and the marks of each array of the step, in the order in which they were bound.
    arrays: [OnceLock<Marks>; MAX_ARRAYS],
}

/// More arrays than a shader may bind.
const MAX_ARRAYS: usize = 16;

/// Remembers who has touched each cell of one array during one step.
struct Marks {
    name: &'static str,
    address: usize,
    /// Zero, or one more than the first processor to touch the cell, with [`WRITTEN`] if it wrote.
    cells: Arc<Vec<AtomicU32>>,
}

impl StepState {
    pub(super) fn new(stage: &'static str, invocations: u32) -> Box<Self> {
        Box::new(Self { stage, invocations, ..Self::default() })
    }

    /// Starts to watch one array of the step.
    #[inline(never)]
    fn watch(&self, name: &'static str, address: usize, len: u32) -> ArrayWatch<'_> {
        let known = || self.arrays.iter().map_while(OnceLock::get);
        // A buffer that is bound under two names must have one set of marks.
        let cells = match known().find(|marks| marks.address == address) {
            Some(marks) => Arc::clone(&marks.cells),
            None => Arc::new(bytemuck::zeroed_vec(len as usize)),
        };
        let marks = self.arrays[known().count()].get_or_init(|| Marks { name, address, cells });
        ArrayWatch { state: self, marks }
    }

    /// Runs all the processors of one round.
    fn run(&self, round: u32, twin: &dyn Invoke) -> TickCounts {
        let (mut counts, floor) = (TickCounts::new(), round * self.invocations);
        self.floor.store(floor, Relaxed);
        for processor in floor..floor + self.invocations {
            self.processor.store(processor, Relaxed);
            self.ticks.store(1, Relaxed);
            twin.invoke_range(processor..processor + 1);
            *counts.entry(self.ticks.load(Relaxed)).or_default() += 1;
        }
        counts
    }
}

/// The watch of one array. It owns nothing, so that a twin needs no code to drop it.
pub(super) struct ArrayWatch<'a> {
    state: &'a StepState,
    marks: &'a Marks,
}

/// The bit of a mark that says that the cell was written.
const WRITTEN: u32 = 1 << 31;

impl ArrayWatch<'_> {
    /// Processors run in turn, so any that comes after the first finds the first one's mark.
    #[inline(never)]
    fn touch(&self, cell: u32, written: u32) {
        let StepState { step, stage, floor, processor, ticks, shared_read, shared_write, .. } =
            self.state;
        ticks.store(ticks.load(Relaxed) + 1, Relaxed);

        let me = processor.load(Relaxed);
        let slot = &self.marks.cells[cell as usize];
        let floor = floor.load(Relaxed);
        let mark = Some(slot.load(Relaxed)).filter(|mark| mark & !WRITTEN > floor).unwrap_or(0);
        let first = mark & !WRITTEN;
        if first == 0 || first == me + 1 {
            slot.store(mark | (me + 1) | written, Relaxed);
            return;
        }
        let (model, breach) = match (mark | written) & WRITTEN {
            0 => (Model::Erew, shared_read),
            _ => (Model::Crew, shared_write),
        };
        breach.get_or_init(|| {
            let (step, processors) = (step.load(Relaxed), [first - 1 - floor, me - floor]);
            Breach { model, step, stage, buffer: self.marks.name, cell, processors }
        });
    }
}

impl<'a> Watch for ArrayWatch<'a> {
    type Source = &'a StepState;

    fn new(state: &'a StepState, name: &'static str, address: usize, len: u32) -> Self {
        state.watch(name, address, len)
    }

    fn read(&self, index: u32) {
        self.touch(index, 0);
    }

    fn write(&self, index: u32) {
        self.touch(index, WRITTEN);
    }
}
