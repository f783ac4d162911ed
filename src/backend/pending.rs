//! The result of an `_async` call, which is tied to no runtime.

use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::pin::Pin;
use std::sync::{Arc, Mutex};
use std::task::{Context, Poll, Waker};

use super::lock;

/// The future of a call that runs in the background.
///
/// It works under any executor, and nobody has to poll the device. The call starts at once, and runs
/// to its end even if this is dropped. A frame loop needs no executor at all:
///
/// ```
/// use geocascade::{Backend, primitives::sorted_order};
///
/// let mut pending = Backend::cpu().spawn(|backend| sorted_order(backend, &[3, 1, 2]));
/// let order = loop {
///     if let Some(order) = pending.try_take() {
///         break order?;
///     }
///     // Draw a frame.
/// };
/// assert_eq!(order, [1, 2, 0]);
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Where the call runs
///
/// A call that is made inside a rayon pool runs as a task of that pool. A thread of the pool that
/// awaits it before it has started runs it then, so that the pool cannot deadlock. Any other call
/// gets a thread of its own, and uses rayon's global pool. In a browser it runs on the one thread
/// there is, and returns to the event loop whenever it waits for the GPU.
#[must_use = "the result is lost unless it is awaited or taken"]
pub struct Pending<T>(Arc<Mutex<State<T>>>);

enum State<T> {
    /// The call is a task of a rayon pool, and no thread has taken it yet.
    Queued(Option<Waker>),
    Running(Option<Waker>),
    /// The call has returned, or panicked.
    Ended(std::thread::Result<T>),
    Taken,
}

impl<T> State<T> {
    /// Notes that a thread has taken the call.
    fn start(&mut self) {
        if let Self::Queued(waker) = self {
            *self = Self::Running(waker.take());
        }
    }

    fn end(state: &Mutex<Self>, outcome: std::thread::Result<T>) {
        let before = std::mem::replace(&mut *lock(state), Self::Ended(outcome));
        if let Self::Running(Some(waker)) = before {
            waker.wake();
        }
    }
}

impl<T: Send + 'static> Pending<T> {
    /// Starts a job that may block. In a browser it runs before this returns.
    pub(crate) fn spawn(job: impl FnOnce() -> T + Send + 'static) -> Self {
        let is_in_pool = rayon::current_thread_index().is_some();
        let first_state = if is_in_pool { State::Queued(None) } else { State::Running(None) };
        let state = Arc::new(Mutex::new(first_state));
        let pending = Self(Arc::clone(&state));
        start(Box::new(move || {
            lock(&state).start();
            State::end(&state, catch_unwind(AssertUnwindSafe(job)));
        }));
        pending
    }

    /// Starts a job that awaits the GPU where it would block, and so works in a browser too.
    pub(crate) fn drive(job: impl AsyncFnOnce() -> T + Send + 'static) -> Self {
        #[cfg(not(target_arch = "wasm32"))]
        return Self::spawn(|| pollster::block_on(job()));

        #[cfg(target_arch = "wasm32")]
        {
            let state = Arc::new(Mutex::new(State::Running(None)));
            let pending = Self(Arc::clone(&state));
            wasm_bindgen_futures::spawn_local(async move { State::end(&state, Ok(job().await)) });
            pending
        }
    }
}

/// Runs a task on the caller's rayon pool if there is one, and otherwise on a new thread.
fn start(task: Box<dyn FnOnce() + Send>) {
    if cfg!(target_arch = "wasm32") {
        return task();
    }
    if rayon::current_thread_index().is_some() {
        return rayon::spawn(task);
    }
    let task = Arc::new(Mutex::new(Some(task)));
    let run = move || lock(&task).take().into_iter().for_each(|task| task());
    // If there is no thread to be had, a late answer is better than none.
    if std::thread::Builder::new().name("geocascade".into()).spawn(run.clone()).is_err() {
        run();
    }
}

impl<T> Pending<T> {
    /// Whether the call has ended, so that [`Self::try_take`] would give its result.
    ///
    /// It does not wait, with one exception. Inside a rayon pool of one thread no other thread could
    /// run the call, so it is run here.
    pub fn is_ready(&self) -> bool {
        if rayon::current_thread_index().is_some() && rayon::current_num_threads() == 1 {
            self.run_if_queued();
        }
        matches!(*lock(&self.0), State::Ended(_))
    }

    /// Takes the result if the call [is ready](Self::is_ready). It gives `None` before that, and also
    /// once the result has been taken. From then on, the future must not be awaited.
    ///
    /// # Panics
    /// If the call itself panicked.
    pub fn try_take(&mut self) -> Option<T> {
        if !self.is_ready() {
            return None;
        }
        let State::Ended(outcome) = std::mem::replace(&mut *lock(&self.0), State::Taken) else {
            return None;
        };
        Some(outcome.unwrap_or_else(|panic| resume_unwind(panic)))
    }

    /// On a thread of a rayon pool, runs the pool's tasks until some thread has taken the call.
    fn run_if_queued(&self) {
        let is_queued = || matches!(*lock(&self.0), State::Queued(_));
        while is_queued() && rayon::yield_now() == Some(rayon::Yield::Executed) {}
    }
}

impl<T> Future for Pending<T> {
    type Output = T;

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<T> {
        self.run_if_queued();
        if let State::Queued(waker) | State::Running(waker) = &mut *lock(&self.0) {
            *waker = Some(context.waker().clone());
            return Poll::Pending;
        }
        Poll::Ready(self.try_take().expect("a future is not polled once its result is taken"))
    }
}

impl<T> fmt::Debug for Pending<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_ready = matches!(*lock(&self.0), State::Ended(_));
        f.debug_struct("Pending").field("is_ready", &is_ready).finish()
    }
}
