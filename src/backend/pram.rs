//! Runs twins one processor at a time, over memory that counts and checks every access.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU32, AtomicU64, AtomicUsize};
use std::sync::{Arc, Mutex, OnceLock};

use super::cost::{Breach, Cost, Model, TickCounts};
use super::lock;
use super::step::Kernel;
use super::view::Watch;
use crate::error::{Error, Result};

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

    pub(super) fn take_cost(&self) -> Cost {
        let fresh = Cost { memory: self.live_words.load(Relaxed), ..Cost::default() };
        std::mem::replace(&mut lock(&self.cost), fresh)
    }

    /// Each round is a step of its own, whose ids follow those of the last.
    pub(super) fn run<K: Kernel>(&self, invocations: u32, rounds: u32, step: K) -> Result<()> {
        let clock = self.clock(K::NAME, invocations);
        let twin = step.view("", &mut |buffer, address, len| clock.watch(buffer, address, len));
        self.run_rounds(&clock, rounds, &|id| K::invoke(&twin, id))
    }

    fn clock(&self, stage: &'static str, invocations: u32) -> Box<Clock> {
        Box::new(Clock { stage, invocations, ..Clock::default() })
    }

    /// It is not generic, so that it is compiled once and not for each kernel.
    fn run_rounds(&self, clock: &Clock, rounds: u32, invoke: &dyn Fn(u32)) -> Result<()> {
        let mut cost = lock(&self.cost);
        for round in 0..rounds {
            clock.step.store(cost.steps.len(), Relaxed);
            cost.steps.push(clock.run(round, invoke));
        }
        if let Some(breach) = clock.shared_write.get() {
            return Err(Error::Breach(breach.clone()));
        }
        match clock.shared_read.get().cloned() {
            Some(breach) if self.model == Model::Erew => return Err(Error::Breach(breach)),
            breach => cost.first_shared_read = cost.first_shared_read.take().or(breach),
        }
        Ok(())
    }
}

/// The state of one step. Only one thread uses it: the atomics are there because twins are `Sync`.
#[derive(Default)]
struct Clock {
    step: AtomicUsize,
    stage: &'static str,
    invocations: u32,
    /// The first id of this round. The marks of lower ones no longer count.
    floor: AtomicU32,
    processor: AtomicU32,
    ticks: AtomicU64,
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

impl Clock {
    #[inline(never)]
    fn watch(&self, name: &'static str, address: usize, len: u32) -> Shadow<'_> {
        let known = || self.arrays.iter().map_while(OnceLock::get);
        // A buffer that is bound under two names must have one set of marks.
        let cells = match known().find(|marks| marks.address == address) {
            Some(marks) => Arc::clone(&marks.cells),
            None => Arc::new(bytemuck::zeroed_vec(len as usize)),
        };
        let marks = self.arrays[known().count()].get_or_init(|| Marks { name, address, cells });
        Shadow { clock: self, marks }
    }

    fn run(&self, round: u32, invoke: &dyn Fn(u32)) -> TickCounts {
        let (mut counts, floor) = (TickCounts::new(), round * self.invocations);
        self.floor.store(floor, Relaxed);
        for processor in floor..floor + self.invocations {
            self.processor.store(processor, Relaxed);
            self.ticks.store(1, Relaxed);
            invoke(processor);
            *counts.entry(self.ticks.load(Relaxed)).or_default() += 1;
        }
        counts
    }
}

/// The watch of one array. It owns nothing, so that a twin needs no code to drop it.
struct Shadow<'a> {
    clock: &'a Clock,
    marks: &'a Marks,
}

const WRITTEN: u32 = 1 << 31;

impl Shadow<'_> {
    /// Processors run in turn, so any that comes after the first finds the first one's mark.
    #[inline(never)]
    fn touch(&self, cell: u32, written: u32) {
        let Clock { step, stage, floor, processor, ticks, shared_read, shared_write, .. } =
            self.clock;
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

impl Watch for Shadow<'_> {
    fn read(&self, index: u32) {
        self.touch(index, 0);
    }

    fn write(&self, index: u32) {
        self.touch(index, WRITTEN);
    }
}
