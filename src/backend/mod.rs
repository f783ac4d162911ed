//! Where steps run: on a GPU, on rayon, or on a simulated PRAM that counts and checks them.
//!
//! Every algorithm is host code that issues data-parallel steps over buffers. A *step* runs one
//! kernel once for each id in a range, and each of those runs is an *invocation*. A *kernel* is a
//! WGSL shader together with its *twin*, the same code in Rust. A [`Backend`] runs the steps, and
//! all backends give the same output.
//!
//! An algorithm needs only three files of this module: [`step`] defines kernels, [`transfer`] makes
//! and reads buffers, and [`running`] runs steps and whole jobs. They are built on the three
//! engines in [`gpu`], [`cpu`] and [`pram`].

mod buffer;
mod cost;
mod cpu;
mod embedding;
pub(crate) mod gpu;
pub(crate) mod hypercube;
mod pending;
mod placement;
mod pram;
mod record;
mod report;
mod running;
pub(crate) mod step;
pub(crate) mod team;
mod transfer;
pub(crate) mod view;

use std::fmt;
use std::sync::{Arc, Mutex, OnceLock};

pub(crate) use buffer::Buffer;
pub use cost::Cost;
pub(crate) use cpu::sort::sort_on_rayon;
use gpu::Gpu;
pub use gpu::{Adapter, adapters};
pub use hypercube::Hypercube;
pub use pending::Pending;
use pram::Pram;
use report::DispatchCounts;
pub use report::Report;
pub use team::Team;

use crate::error::{Error, Result, within_limit};
pub use crate::machine::{BackendKind, Breach, Model};
use crate::parallel::lock;

/// The most items in a buffer. Indexes are `u32`, and their top bit stays free for markers such as
/// "none".
pub(crate) const MAX_LEN: u32 = i32::MAX as u32;

/// Narrows the length of a buffer to `u32`, or refuses it if it is past [`MAX_LEN`].
pub(crate) fn buffer_len(len: usize) -> Result<u32> {
    within_limit(len, MAX_LEN, "items in one buffer")
}

/// A machine that runs data-parallel steps. Clones share the device and the [`Report`], and any
/// number of threads may use one backend at once.
///
/// ```
/// use geocascade::{Backend, BackendKind};
///
/// let backend = Backend::auto();
/// assert_ne!(backend.kind(), BackendKind::Pram);
/// ```
///
/// # When a GPU is lost
///
/// A device that is reset, removed or destroyed makes the call that meets the loss return
/// [`Error::Gpu`], unless [`Self::with_cpu_fallback`] lets rayon finish it.
///
/// wgpu 30 panics if the device is lost while a thread waits for it. The backend catches that panic.
/// To keep its message from being printed, the first wait puts a filter in front of the process's
/// panic hook, which passes every other panic on to that hook. If you set a hook later, it sees
/// wgpu's panic too, and the call still returns the error.
///
/// Under `panic = "abort"` no panic can be caught. The backend then adds no filter, and waits by
/// making empty submissions until the work is done. That is a little slower, and a loss is the same
/// error.
///
/// # In a browser
///
/// On `wasm32` there is one thread, and it may not wait. Open a GPU with [`Self::auto_async`],
/// [`Self::gpu_async`] or [`Self::from_device`]. A call that would have to wait for the GPU returns
/// [`Error::WouldBlock`]. The `cpu` backend runs every call, on that one thread.
#[derive(Clone)]
pub struct Backend {
    engine: Arc<Engine>,
    dispatches: Arc<Mutex<DispatchCounts>>,
    /// Present if rayon may take over from the GPU. It holds the fault that first made it do so.
    fallback: Option<Arc<OnceLock<Error>>>,
    /// Whether [`Self::auto`] chose the GPU, and not the caller.
    is_automatic: bool,
}

#[expect(clippy::large_enum_variant, reason = "it lives in an `Arc`")]
enum Engine {
    Gpu(Gpu),
    Cpu,
    Pram(Pram),
}

impl Backend {
    /// A hardware GPU if there is one, and otherwise rayon, which is faster than a software adapter.
    ///
    /// If the GPU fails, rayon finishes the job: see [`Self::with_cpu_fallback`]. In a browser this
    /// is always rayon, since only [`Self::auto_async`] can wait for a GPU there.
    ///
    /// # Where a locator runs
    ///
    /// On such a GPU, a [`Locator`](crate::Locator) is built on rayon, and answers there any batch with
    /// fewer than 524,288 (2¹⁹) points for each thread of the current rayon pool. So a small job compiles
    /// no shader. The index is uploaded when a larger batch, a [`LocatePass`](crate::embed::LocatePass)
    /// or a [`LocateShader`](crate::embed::LocateShader) first needs it, and then both copies are kept.
    ///
    /// The threshold is reasoned from rayon's speed and the cost of a round trip to a card. It has not
    /// been measured on hardware. [`Self::gpu`] runs every batch on the GPU.
    pub fn auto() -> Self {
        Self::gpu_or_else_cpu(gpu::block_on(Gpu::open(Adapter::is_hardware)).flatten())
    }

    /// The async form of [`Self::auto`].
    pub fn auto_async() -> Pending<Self> {
        Pending::drive(async || Self::gpu_or_else_cpu(Gpu::open(Adapter::is_hardware).await))
    }

    fn gpu_or_else_cpu(opened: Result<Gpu>) -> Self {
        opened.map_or_else(|_| Self::cpu(), |gpu| Self::on_gpu(gpu).chosen_automatically())
    }

    /// The same GPU, as [`Self::auto`] would give it.
    pub(crate) fn chosen_automatically(self) -> Self {
        Self { is_automatic: true, ..self }.with_cpu_fallback()
    }

    /// Runs on whichever rayon pool is current at each call.
    pub fn cpu() -> Self {
        Self::new(Engine::Cpu)
    }

    /// Opens the first of [`adapters`], software or not. It needs no feature, and asks for subgroups
    /// if the adapter has them.
    ///
    /// # Errors
    /// [`Error::NoAdapter`] if there is none, and [`Error::WouldBlock`] in a browser. It never falls
    /// back to rayon.
    pub fn gpu() -> Result<Self> {
        gpu::block_on(Gpu::open(|_| true))?.map(Self::on_gpu)
    }

    /// The async form of [`Self::gpu`].
    pub fn gpu_async() -> Pending<Result<Self>> {
        Pending::drive(async || Gpu::open(|_| true).await.map(Self::on_gpu))
    }

    /// Runs on the caller's device, which needs no feature and no more than default limits. If it
    /// has [`wgpu::Features::SUBGROUP`], scans and sorts use that.
    pub fn from_device(device: wgpu::Device, queue: wgpu::Queue) -> Self {
        Self::on_gpu(Gpu::new(device, queue))
    }

    /// A simulated CREW PRAM. It is slow, and its [`Report`] has the counted [`Cost`].
    pub fn pram() -> Self {
        Self::pram_with(Model::Crew)
    }

    /// A simulated PRAM on which a step that breaks `model` fails with a [`Breach`].
    pub fn pram_with(model: Model) -> Self {
        Self::new(Engine::Pram(Pram::new(model)))
    }

    fn on_gpu(gpu: Gpu) -> Self {
        Self::new(Engine::Gpu(gpu))
    }

    fn new(engine: Engine) -> Self {
        Self {
            engine: Arc::new(engine),
            dispatches: Arc::default(),
            fallback: None,
            is_automatic: false,
        }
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
        self.as_gpu().map(|gpu| gpu.adapter().clone())
    }

    /// What has run since the last call of this method, or else since the backend was made.
    pub fn take_report(&self) -> Report {
        let cost = match &*self.engine {
            Engine::Pram(pram) => Some(pram.take_cost()),
            _ => None,
        };
        Report::new(std::mem::take(&mut lock(&self.dispatches)), cost)
    }

    /// The async form of any call that takes a backend.
    ///
    /// In a browser there is no other thread, so `job` runs before this returns, and it cannot wait
    /// for a GPU.
    ///
    /// ```
    /// use geocascade::{Backend, primitives::sorted_order};
    ///
    /// let order = Backend::cpu().spawn(|backend| sorted_order(backend, &[3, 1, 2]));
    /// assert_eq!(pollster::block_on(order)?, [1, 2, 0]);
    /// # Ok::<(), geocascade::Error>(())
    /// ```
    pub fn spawn<T: Send + 'static>(
        &self,
        job: impl FnOnce(&Self) -> T + Send + 'static,
    ) -> Pending<T> {
        let backend = self.clone();
        Pending::spawn(move || job(&backend))
    }

    pub(crate) fn as_gpu(&self) -> Option<&Gpu> {
        match &*self.engine {
            Engine::Gpu(gpu) => Some(gpu),
            _ => None,
        }
    }

    pub(crate) fn require_gpu(&self) -> Result<&Gpu> {
        self.as_gpu().ok_or(Error::NotOnGpu { kind: self.kind() })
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
