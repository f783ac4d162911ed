//! The step interface, which is all that an algorithm sees of a backend.

use std::ops::Range;
use std::sync::Arc;

use super::buffer::{Buffer, Download, Storage};
use super::gpu::Gpu;
use super::step::{Kernel, Record, ShaderCall};
use super::{Backend, BackendKind, Engine, buffer_len, cpu, lock};
use crate::error::{Error, GpuFault, Result};

impl Backend {
    /// Runs `step` once for each id in `0..invocations`, in any order.
    pub(crate) fn run<K: Kernel>(&self, invocations: u32, step: K) -> Result<()> {
        if invocations == 0 {
            return Ok(());
        }
        self.count_dispatch(K::NAME);
        match &*self.engine {
            Engine::Gpu(gpu) => gpu.run(invocations, ShaderCall::of(&step)),
            Engine::Pram(pram) => pram.run(invocations, 1, step),
            Engine::Cpu => {
                cpu::run(invocations, step);
                Ok(())
            }
        }
    }

    /// Runs a whole job here, and again on rayon if that is allowed and the GPU fails.
    pub(crate) fn attempt<T>(&self, job: impl Fn(&Self) -> Result<T>) -> Result<T> {
        let mut output = None;
        self.attempt_job(&mut |backend| {
            // The output of a failed attempt may hold much memory.
            output = None;
            job(backend).map(|made| output = Some(made))
        })?;
        Ok(output.expect("a job that succeeds has an output"))
    }

    fn attempt_job(&self, job: &mut dyn FnMut(&Self) -> Result<()>) -> Result<()> {
        self.guarded(&mut *job).or_else(|error| job(&self.fall_back(error)?))
    }

    /// Runs a job, and checks that a GPU has kept its memory meanwhile. After a reset, some drivers hand
    /// back zeros and report nothing.
    pub(crate) fn guarded<T>(&self, job: impl FnOnce(&Self) -> Result<T>) -> Result<T> {
        let canary = self.new_canary()?;
        let result = job(self);
        self.check_canary(canary).and(result)
    }

    fn new_canary(&self) -> Result<Option<Buffer<u32>>> {
        self.as_gpu().map(|_| self.upload(vec![u32::MAX])).transpose()
    }

    fn check_canary(&self, canary: Option<Buffer<u32>>) -> Result<()> {
        let Some(canary) = canary else { return Ok(()) };
        match self.read_one(&canary, 0)? {
            u32::MAX => Ok(()),
            _ => Err(Error::gpu(GpuFault::DeviceLost, "a buffer lost its contents")),
        }
    }

    /// The backend that takes over after `error`, or else the error.
    pub(crate) fn fall_back(&self, error: Error) -> Result<Self> {
        let (Some(cause), Error::Gpu { .. }) = (&self.fallback, &error) else { return Err(error) };
        cause.get_or_init(|| error);
        Ok(Self { engine: Arc::new(Engine::Cpu), ..self.clone() })
    }

    pub(crate) fn may_fall_back(&self) -> bool {
        self.fallback.is_some() && self.kind() == BackendKind::Gpu
    }

    /// Enters a step in the report. Tuned forms that bypass [`Self::run`] call it themselves.
    pub(crate) fn count_dispatch(&self, kernel: &'static str) {
        *lock(&self.report).dispatches.entry(kernel).or_default() += 1;
    }

    /// A new buffer of `len` zeroed items.
    pub(crate) fn zeroed<T: Record>(&self, len: u32) -> Result<Buffer<T>> {
        buffer_len(len as usize)?;
        match &*self.engine {
            Engine::Gpu(gpu) => Ok(Buffer::on_device(gpu.allocate(len, size_of::<T>())?, len)),
            _ => self.upload(bytemuck::zeroed_vec(len as usize)),
        }
    }

    /// Moves `items` to where the steps run.
    pub(crate) fn upload<T: Record>(&self, items: Vec<T>) -> Result<Buffer<T>> {
        let len = buffer_len(items.len())?;
        Ok(match &*self.engine {
            Engine::Gpu(gpu) => {
                Buffer::on_device(gpu.upload(bytemuck::cast_slice(&items), size_of::<T>())?, len)
            }
            Engine::Cpu => Buffer::on_host(items, None),
            Engine::Pram(pram) => {
                let lease = pram.lease(size_of_val(&items[..]));
                Buffer::on_host(items, Some(lease))
            }
        })
    }

    /// The same for items of whole words that fit in one binding. They go straight into a GPU's staging memory.
    pub(crate) fn upload_bytes<const N: usize>(
        &self,
        items: impl ExactSizeIterator<Item = [u8; N]>,
    ) -> Result<Buffer<u32>> {
        let len = buffer_len(items.len() * N / 4)?;
        match self.as_gpu() {
            Some(gpu) => Ok(Buffer::on_device(gpu.upload_bytes(items)?, len)),
            None => self.upload(bytemuck::pod_collect_to_vec(Vec::from_iter(items).as_flattened())),
        }
    }

    /// Copies a range of `buffer` to the host, once all steps before have finished.
    pub(crate) fn read<T: Record>(&self, buffer: &Buffer<T>, range: Range<u32>) -> Result<Vec<T>> {
        match (&*self.engine, buffer.storage()) {
            (Engine::Gpu(gpu), Storage::Device(pages)) => {
                let mut items = Vec::with_capacity(range.len());
                gpu.receive(gpu.fetch(pages, range, size_of::<T>())?, &mut items).map(|()| items)
            }
            _ => Ok(buffer.host()[range.start as usize..range.end as usize].to_vec()),
        }
    }

    /// Copies one item of `buffer` to the host.
    pub(crate) fn read_one<T: Record>(&self, buffer: &Buffer<T>, index: u32) -> Result<T> {
        Ok(self.read(buffer, index..index + 1)?[0])
    }

    /// Moves all of `buffer` to the host.
    pub(crate) fn download<T: Record>(&self, buffer: Buffer<T>) -> Result<Vec<T>> {
        buffer.into_host().or_else(|buffer| self.read(&buffer, 0..buffer.len()))
    }

    /// Starts to read the first items of `buffer`. Steps that are issued later do not delay it.
    pub(crate) fn start_download<T: Record>(
        &self,
        buffer: &Buffer<T>,
        len: u32,
    ) -> Result<Download<'_, T>> {
        match (&*self.engine, buffer.storage()) {
            (Engine::Gpu(gpu), Storage::Device(pages)) => {
                Ok(Download::Underway(gpu, gpu.fetch(pages, 0..len, size_of::<T>())?))
            }
            _ => self.read(buffer, 0..len).map(Download::Done),
        }
    }

    /// Runs two jobs: at once on rayon, where each fills the other's serial stretches, and otherwise in turn.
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

    /// It is not generic, so that rayon's machinery is compiled once.
    fn both_jobs(&self, first: &mut (dyn FnMut() + Send), second: &mut (dyn FnMut() + Send)) {
        match self.kind() {
            BackendKind::Cpu => rayon::join(first, second),
            _ => (first(), second()),
        };
    }

    /// How many consecutive items of `len` one invocation should take, where the choice is free.
    ///
    /// A GPU and a PRAM have processors to spare and get `narrow`. Rayon has a few fast ones.
    pub(crate) fn grain(&self, narrow: u32, len: u32) -> u32 {
        match self.kind() {
            BackendKind::Cpu => cpu::grain(len).max(narrow),
            _ => narrow,
        }
    }

    pub(crate) fn require_gpu(&self) -> Result<&Gpu> {
        self.as_gpu().ok_or(Error::NotOnGpu { kind: self.kind() })
    }

    pub(crate) fn as_gpu(&self) -> Option<&Gpu> {
        match &*self.engine {
            Engine::Gpu(gpu) => Some(gpu),
            _ => None,
        }
    }
}
