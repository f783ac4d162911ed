//! Async forms of blocking calls, tied to no runtime.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::pin::Pin;
use std::sync::{Arc, Mutex};
use std::task::{Context, Poll};

use futures::FutureExt;
use futures::channel::oneshot;

use super::{Backend, lock};
use crate::error::Result;

/// The future of a call that runs on a thread of its own.
///
/// It works under any executor, and nobody has to poll the device. The call starts at once, and
/// runs to its end even if this is dropped.
#[derive(Debug)]
#[must_use = "the result is lost unless it is awaited"]
pub struct Pending<T>(oneshot::Receiver<std::thread::Result<T>>);

impl<T: Send + 'static> Pending<T> {
    pub(crate) fn spawn(job: impl FnOnce() -> T + Send + 'static) -> Self {
        let (sender, receiver) = oneshot::channel();
        let task = move || drop(sender.send(catch_unwind(AssertUnwindSafe(job))));
        let task = Arc::new(Mutex::new(Some(task)));
        let run = move || lock(&task).take().into_iter().for_each(|task| task());
        // If there is no thread to be had, a late answer is better than none.
        if std::thread::Builder::new().name("geocascade".into()).spawn(run.clone()).is_err() {
            run();
        }
        Self(receiver)
    }
}

impl<T> Future for Pending<T> {
    type Output = T;

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<T> {
        self.0.poll_unpin(context).map(|received| {
            let outcome = received.expect("a future is not polled once it has ended");
            outcome.unwrap_or_else(|panic| resume_unwind(panic))
        })
    }
}

impl Backend {
    /// The async form of [`Self::auto`].
    pub fn auto_async() -> Pending<Self> {
        Pending::spawn(Self::auto)
    }

    /// The async form of [`Self::gpu`].
    pub fn gpu_async() -> Pending<Result<Self>> {
        Pending::spawn(Self::gpu)
    }

    /// The async form of any call that takes a backend.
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
}
