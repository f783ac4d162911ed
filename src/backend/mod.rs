//! Where steps run: on a GPU, on rayon, or on a PRAM that counts and checks them.
//!
//! Every algorithm is host code that issues data-parallel steps over buffers. A [`Backend`] runs
//! the steps, and all backends give the same output.

mod buffer;
mod cost;
mod cpu;
pub(crate) mod gpu;
pub(crate) mod hypercube;
mod pending;
mod pram;
mod report;
pub(crate) mod step;
pub(crate) mod team;
pub(crate) mod view;

use std::fmt;
use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

pub(crate) use buffer::Buffer;
pub use cost::{Breach, Cost, Model};
pub(crate) use cpu::sort::sort_on_rayon;
pub use gpu::{Adapter, adapters};
pub use hypercube::Hypercube;
pub use pending::Pending;
pub use report::Report;
pub use team::Team;

use crate::error::{Error, GpuFault, Result, within_limit};
use buffer::{Download, Storage};
use gpu::Gpu;
use pram::Pram;
use step::{Kernel, Record};

/// Indexes are `u32`, and the top bit stays free for markers such as "none".
pub(crate) const MAX_LEN: u32 = i32::MAX as u32;

pub(crate) fn buffer_len(len: usize) -> Result<u32> {
    within_limit(len, MAX_LEN, "items in one buffer")
}

/// A machine that runs data-parallel steps. Clones share the device and the [`Report`].
///
/// ```
/// use geocascade::{Backend, BackendKind};
///
/// let backend = Backend::auto();
/// assert_ne!(backend.kind(), BackendKind::Pram);
/// ```
#[derive(Clone)]
pub struct Backend {
    engine: Arc<Engine>,
    report: Arc<Mutex<Report>>,
    /// Present if rayon may take over from the GPU. It holds the fault that first made it do so.
    fallback: Option<Arc<OnceLock<Error>>>,
}

#[expect(clippy::large_enum_variant, reason = "it lives in an `Arc`")]
enum Engine {
    Gpu(Gpu),
    Cpu,
    Pram(Pram),
}

/// The three kinds of [`Backend`]. They display as `gpu`, `cpu` and `pram`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BackendKind {
    /// WGSL shaders, through wgpu.
    Gpu,
    /// The shaders' Rust twins, on the current rayon pool.
    Cpu,
    /// The twins, over memory that counts and checks every access.
    Pram,
}

impl Backend {
    /// A hardware GPU if there is one, and otherwise rayon, which beats a software adapter.
    ///
    /// If the GPU fails, rayon finishes the job: see [`Self::with_cpu_fallback`].
    pub fn auto() -> Self {
        match Gpu::open(Adapter::is_hardware) {
            Ok(gpu) => Self::new(Engine::Gpu(gpu)).with_cpu_fallback(),
            Err(_) => Self::cpu(),
        }
    }

    /// Runs on whichever rayon pool is current at each call.
    pub fn cpu() -> Self {
        Self::new(Engine::Cpu)
    }

    /// Opens the first of [`adapters`], software or not, and asks it for no feature.
    ///
    /// # Errors
    /// [`Error::NoAdapter`] if there is none. It never falls back.
    pub fn gpu() -> Result<Self> {
        Ok(Self::new(Engine::Gpu(Gpu::open(|_| true)?)))
    }

    /// Runs on the caller's device, which needs no feature and no more than default limits.
    pub fn from_device(device: wgpu::Device, queue: wgpu::Queue) -> Self {
        Self::new(Engine::Gpu(Gpu::new(device, queue)))
    }

    /// A simulated CREW PRAM. It is slow, and its [`Report`] has the counted [`Cost`].
    pub fn pram() -> Self {
        Self::pram_with(Model::Crew)
    }

    /// A simulated PRAM on which a step that breaks `model` fails with a [`Breach`].
    pub fn pram_with(model: Model) -> Self {
        Self::new(Engine::Pram(Pram::new(model)))
    }

    fn new(engine: Engine) -> Self {
        Self { engine: Arc::new(engine), report: Arc::default(), fallback: None }
    }

    /// Lets rayon finish any job on which the GPU fails, in place of an [`Error::Gpu`].
    /// [`Self::fallback_cause`] then says so.
    ///
    /// Of the indexes that are already built when their GPU is lost, only a
    /// [`Locator`](crate::Locator) or [`MeshLocator`](crate::MeshLocator) can rebuild itself.
    /// The others report the error.
    #[must_use]
    pub fn with_cpu_fallback(self) -> Self {
        Self { fallback: Some(self.fallback.unwrap_or_default()), ..self }
    }

    /// The fault that first made rayon take over from the GPU, if one has.
    pub fn fallback_cause(&self) -> Option<&Error> {
        self.fallback.as_deref()?.get()
    }

    /// Which kind of machine this is.
    pub fn kind(&self) -> BackendKind {
        match *self.engine {
            Engine::Gpu(_) => BackendKind::Gpu,
            Engine::Cpu => BackendKind::Cpu,
            Engine::Pram(_) => BackendKind::Pram,
        }
    }

    /// The adapter in use, on a GPU backend.
    pub fn adapter(&self) -> Option<Adapter> {
        self.as_gpu().map(Gpu::adapter)
    }

    /// What has run since the last call, or since the backend was made.
    pub fn take_report(&self) -> Report {
        let mut report = std::mem::take(&mut *lock(&self.report));
        if let Engine::Pram(pram) = &*self.engine {
            report.cost = Some(pram.take_cost());
        }
        report
    }
}

/// The step interface, which is all that an algorithm sees of a backend.
impl Backend {
    /// Runs `step` once for each id in `0..invocations`, in any order.
    pub(crate) fn run<K: Kernel>(&self, invocations: u32, step: K) -> Result<()> {
        if invocations == 0 {
            return Ok(());
        }
        self.count_dispatch(K::NAME);
        match &*self.engine {
            Engine::Gpu(gpu) => gpu.run(invocations, &step),
            Engine::Pram(pram) => pram.run(invocations, 1, step),
            Engine::Cpu => {
                cpu::run(invocations, step);
                Ok(())
            }
        }
    }

    /// Runs a whole job here, and again on rayon if that is allowed and the GPU fails.
    pub(crate) fn attempt<T>(&self, job: impl Fn(&Self) -> Result<T>) -> Result<T> {
        self.guarded(&job).or_else(|error| job(&self.fall_back(error)?))
    }

    /// Runs a job, and checks that a GPU has kept its memory meanwhile. After a reset, some drivers hand
    /// back zeros and report nothing.
    pub(crate) fn guarded<T>(&self, job: impl FnOnce(&Self) -> Result<T>) -> Result<T> {
        if self.as_gpu().is_none() {
            return job(self);
        }
        let (canary, result) = (self.upload(vec![u32::MAX])?, job(self));
        match self.read_one(&canary, 0)? {
            u32::MAX => result,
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
            Engine::Gpu(gpu) => Ok(Buffer::on_device(gpu.allocate::<T>(len)?, len)),
            _ => self.upload(bytemuck::zeroed_vec(len as usize)),
        }
    }

    /// Moves `items` to where the steps run.
    pub(crate) fn upload<T: Record>(&self, items: Vec<T>) -> Result<Buffer<T>> {
        let len = buffer_len(items.len())?;
        Ok(match &*self.engine {
            Engine::Gpu(gpu) => Buffer::on_device(gpu.upload(&items)?, len),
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
                gpu.receive(gpu.fetch::<T>(pages, range)?, &mut items).map(|()| items)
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
                Ok(Download::Underway(gpu, gpu.fetch::<T>(pages, 0..len)?))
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
        match self.kind() {
            BackendKind::Cpu => rayon::join(first, second),
            _ => (first(), second()),
        }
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

/// Locks a mutex whose contents stay valid even if a holder panicked.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl fmt::Display for BackendKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Gpu => "gpu",
            Self::Cpu => "cpu",
            Self::Pram => "pram",
        })
    }
}

/// The kind, and the adapter if there is one.
impl fmt::Display for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.adapter() {
            Some(adapter) => write!(f, "gpu: {adapter}"),
            None => self.kind().fmt(f),
        }
    }
}

impl fmt::Debug for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Backend({self})")
    }
}
