//! Runs single steps, and whole jobs that rayon may have to take over from a failed GPU.

use super::gpu::link::TEAM_SIZE;
use super::pram::{ArrayWatch, StepState};
use super::step::{Invoke, Invoker, Kernel, ShaderCall, TiledKernel};
use super::team::{Roster, Team};
use super::view::Unwatched;
use super::{Backend, BackendKind, Engine, buffer_len, cpu, lock};
use crate::error::{Error, Result};
use crate::parallel;

/// How many times as long as on Mesa an invocation may loop on a hardware GPU. There is still a
/// bound, since a driver resets a GPU that spends seconds on one submission.
const HARDWARE_LOOP_FACTOR: u32 = 8;

impl Backend {
    /// Runs `step` once for each id in `0..invocations`, in any order.
    ///
    /// A GPU only records the step here. It runs before any step or read that is issued later.
    pub(crate) fn run<K: Kernel>(&self, invocations: u32, step: K) -> Result<()> {
        self.run_any(Shape::Invocations(invocations), &mut Some(step))
    }

    /// Runs a step whose shader includes `shared/team.wgsl`. A GPU gives each team a workgroup, and
    /// runs all the rounds in one dispatch, with a barrier after each.
    pub(crate) fn run_teams<K: Kernel>(&self, roster: Roster, step: K) -> Result<()> {
        self.run_any(Shape::Teams(roster), &mut Some(step))
    }

    fn run_any(&self, shape: Shape, step: &mut dyn AnyStep) -> Result<()> {
        let (count, lanes, rounds) = match shape {
            Shape::Invocations(count) => (count, 1, 1),
            Shape::Teams(Roster { teams, lanes, rounds }) => {
                let per_round = (teams as usize).saturating_mul(lanes as usize);
                buffer_len(per_round.saturating_mul(rounds as usize))?;
                (teams, lanes, rounds)
            }
        };
        if [count, lanes, rounds].contains(&0) {
            return Ok(());
        }
        let name = step.as_call().name;
        self.count_dispatch(name);
        let mut outcome = Ok(());
        match &*self.engine {
            Engine::Gpu(gpu) => outcome = gpu.run(count, rounds, step.as_call()),
            Engine::Cpu => step.with_twin(&|twin| match shape {
                Shape::Invocations(count) => cpu::run(count, twin),
                Shape::Teams(roster) => cpu::run_teams(roster, twin),
            }),
            Engine::Pram(pram) => {
                let state = &StepState::new(name, count * lanes);
                step.with_watched_twin(state, &mut |twin| outcome = pram.run(state, rounds, twin));
            }
        }
        outcome
    }

    /// Runs `step` with one workgroup for each of so many tiles. Only a GPU can.
    pub(crate) fn run_tiles<K: TiledKernel>(&self, tiles: u32, step: K) -> Result<()> {
        self.count_dispatch(K::NAME);
        self.require_gpu()?.run(tiles, 1, ShaderCall::of_tiled(&step))
    }

    /// Enters a step in the report. Tuned forms that bypass [`Self::run`] call it themselves.
    pub(crate) fn count_dispatch(&self, kernel: &'static str) {
        lock(&self.dispatches).count(kernel);
    }

    /// Hands the steps so far to a GPU's queue, and does not wait for them.
    ///
    /// Reads and [`Self::guarded`] do that themselves. Call it only between steps whose invocations
    /// may each loop for long, so that no submission holds many of them.
    pub(crate) fn flush(&self) -> Result<()> {
        self.as_gpu().map_or(Ok(()), |gpu| gpu.flush())
    }

    /// Runs a whole job here, and again on rayon if the GPU fails and there is a fallback.
    pub(crate) fn attempt<T>(&self, job: impl Fn(&Self) -> Result<T>) -> Result<T> {
        let mut output = None;
        self.attempt_job(&mut |backend| {
            // The output of a failed attempt may hold much memory.
            output = None;
            job(backend).map(|made| output = Some(made))
        })?;
        Ok(output.expect("a job that succeeds has an output"))
    }

    /// It is not generic, so that each job is compiled once and not once for each attempt.
    fn attempt_job(&self, job: &mut dyn FnMut(&Self) -> Result<()>) -> Result<()> {
        self.guarded(&mut *job).or_else(|error| job(&self.fall_back(error)?))
    }

    /// Runs a whole job, submits its last steps, and checks that a GPU is still there. A fault of the
    /// GPU takes the place of the job's own error, which it may have caused.
    pub(crate) fn guarded<T>(&self, job: impl FnOnce(&Self) -> Result<T>) -> Result<T> {
        let result = job(self);
        self.flush().and(result)
    }

    /// The backend that takes over after `error`, or else the error.
    pub(crate) fn fall_back(&self, error: Error) -> Result<Self> {
        let (Some(cause), Error::Gpu { .. }) = (&self.fallback, &error) else { return Err(error) };
        cause.get_or_init(|| error);
        Ok(self.rayon())
    }

    /// Runs two independent jobs. On rayon they run at once, so that each keeps the threads busy while
    /// the other is in sequential code. On the other backends they run in turn.
    pub(crate) fn both<A: Send, B: Send>(
        &self,
        first: impl FnOnce() -> A + Send,
        second: impl FnOnce() -> B + Send,
    ) -> (A, B) {
        let (mut jobs, mut outputs) = ((Some(first), Some(second)), (None, None));
        self.both_jobs(&mut || outputs.0 = jobs.0.take().map(|job| job()), &mut || {
            outputs.1 = jobs.1.take().map(|job| job());
        });
        outputs.0.zip(outputs.1).expect("each job has run once")
    }

    fn both_jobs(&self, first: &mut (dyn FnMut() + Send), second: &mut (dyn FnMut() + Send)) {
        match self.kind() {
            BackendKind::Cpu => parallel::join(first, second),
            _ => {
                first();
                second();
            }
        }
    }

    /// How many consecutive items of `len` one invocation should take, where the choice is free.
    ///
    /// A GPU and a PRAM have processors to spare, so they get `narrow`. Rayon has a few fast threads,
    /// and gets a long range for each.
    pub(crate) fn grain(&self, narrow: u32, len: u32) -> u32 {
        match self.kind() {
            BackendKind::Cpu => cpu::grain(len).max(narrow),
            _ => narrow,
        }
    }

    /// How many of a team's processors this backend runs side by side.
    pub(crate) fn lanes(&self, team: Team) -> u32 {
        match self.kind() {
            BackendKind::Gpu => (team.processors() as u32).min(TEAM_SIZE),
            BackendKind::Cpu => 1,
            BackendKind::Pram => team.processors() as u32,
        }
    }

    /// How much work one invocation may do in one step, given the most that is safe on Mesa.
    ///
    /// Mesa's software drivers end all loops of an invocation, in silence, after about 32,000
    /// iterations. So a long walk is cut into steps with a budget each. A hardware GPU has no such
    /// limit, and gets a larger budget and so fewer steps.
    pub(crate) fn loop_budget(&self, on_mesa: u32) -> u32 {
        match self.as_gpu() {
            Some(gpu) if !gpu.adapter().may_limit_loops() => on_mesa * HARDWARE_LOOP_FACTOR,
            _ => on_mesa,
        }
    }
}

/// How many invocations a step has, and how they are grouped.
#[derive(Clone, Copy)]
enum Shape {
    Invocations(u32),
    Teams(Roster),
}

/// A step of any kernel. These three methods are all that is compiled for each kernel to run it.
trait AnyStep {
    fn as_call(&self) -> ShaderCall<'_>;

    /// Uses the step up, and lends `run` its twin for rayon.
    fn with_twin(&mut self, run: &dyn Fn(&dyn Invoke));

    /// Uses the step up, and lends `run` its twin for the PRAM.
    fn with_watched_twin(&mut self, state: &StepState, run: &mut dyn FnMut(&dyn Invoke));
}

/// A twin takes over the step's borrows, so the step is kept in an option from which it can be taken.
impl<K: Kernel> AnyStep for Option<K> {
    fn as_call(&self) -> ShaderCall<'_> {
        let Some(step) = self else { unreachable!() };
        ShaderCall::of(step)
    }

    fn with_twin(&mut self, run: &dyn Fn(&dyn Invoke)) {
        if let Some(step) = self.take() {
            run(&Invoker::<K, Unwatched>(step.view::<Unwatched>("", ())));
        }
    }

    fn with_watched_twin(&mut self, state: &StepState, run: &mut dyn FnMut(&dyn Invoke)) {
        if let Some(step) = self.take() {
            run(&Invoker::<K, ArrayWatch>(step.view::<ArrayWatch>("", state)));
        }
    }
}
