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
mod running;
pub(crate) mod step;
pub(crate) mod team;
pub(crate) mod view;

use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

pub(crate) use buffer::Buffer;
pub use cost::{Breach, Cost, Model};
pub(crate) use cpu::sort::sort_on_rayon;
pub use gpu::{Adapter, adapters};
pub use hypercube::Hypercube;
pub use pending::Pending;
pub use report::Report;
pub use team::Team;

use crate::error::{Error, Result, within_limit};
use gpu::Gpu;
use pram::Pram;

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
