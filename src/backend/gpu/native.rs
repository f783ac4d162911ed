//! Waits for the device where a thread may block, and survives the device's loss meanwhile.
//!
//! `Device::poll` is the only call of wgpu 30 that waits, and it panics if the driver reports a loss.
//! So that panic is caught, and its message is kept from the panic hook. Where a panic aborts the
//! process, the host looks for finished work by empty submissions instead, which never panic.

use std::any::Any;
use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;
use std::time::{Duration, Instant};

use futures::FutureExt;

use super::Gpu;
use super::fault::{Faults, device_lost};
use super::readback::{Fetch, Mapping};
use crate::error::{Error, Result};

/// How the message of wgpu's panic starts.
const POLL_PANIC: &str = "Error in Device::poll";

thread_local! {
    static IS_POLLING: Cell<bool> = const { Cell::new(false) };
}

/// Runs a future of wgpu's to its end.
#[allow(clippy::unnecessary_wraps, reason = "it fails in a browser")]
pub(in crate::backend) fn block_on<T>(future: impl Future<Output = T>) -> Result<T> {
    Ok(pollster::block_on(future))
}

/// What some error scopes caught. Outside a browser, wgpu knows that at once.
pub(super) fn settle(caught: impl Future<Output = Option<Error>>, _: &Faults) -> Option<Error> {
    caught.now_or_never().flatten()
}

/// wgpu tells only the device's owner of a loss. But a lost device reports no errors, so we ask for a
/// buffer that has no usage: a live device objects, and allocates nothing.
pub(super) fn is_lost(device: &wgpu::Device) -> bool {
    let scope = device.push_error_scope(wgpu::ErrorFilter::Validation);
    super::memory::create_buffer(device, 4, wgpu::BufferUsages::empty());
    pollster::block_on(scope.pop()).is_none()
}

impl Gpu {
    /// Blocks until the copy of `fetch`, which has been submitted, can be read.
    pub(super) fn wait_for(&self, fetch: &mut Fetch) -> Result<()> {
        if fetch.mapping.has_ended()? {
            return Ok(());
        }
        if cfg!(panic = "abort") {
            return self.submit_until_mapped(&mut fetch.mapping);
        }
        let submission_index = fetch.submission.get().cloned();
        poll(&self.device, wgpu::PollType::Wait { submission_index, timeout: None })?;
        self.check_not_lost()?;
        // Another thread's poll may have taken the callback, and be about to call it.
        pollster::block_on(fetch.mapping.end())
    }

    /// It blocks, as [`Self::wait_for`] does.
    pub(super) async fn await_mapping(&self, fetch: &mut Fetch) -> Result<()> {
        self.wait_for(fetch)
    }

    /// Waits without `Device::poll`. Each submission makes wgpu look for finished work.
    pub(super) fn submit_until_mapped(&self, mapping: &mut Mapping) -> Result<()> {
        let start = Instant::now();
        while !mapping.has_ended()? {
            // The pauses grow with the wait, so that they are few and add at most an eighth to it.
            let pause = start.elapsed() / 8;
            std::thread::sleep(pause.clamp(Duration::from_micros(50), Duration::from_millis(10)));
            self.checked(|| self.queue.submit([]))?;
            self.check_not_lost()?;
        }
        Ok(())
    }
}

/// `Device::poll`, with an error in place of its panic.
fn poll(device: &wgpu::Device, wait: wgpu::PollType) -> Result<()> {
    filter_panic_hook();
    let was_polling = IS_POLLING.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| device.poll(wait)));
    IS_POLLING.set(was_polling);
    match outcome {
        Ok(status) => status.map(drop).map_err(device_lost),
        Err(panic) if is_poll_panic(&*panic) => Err(device_lost("the driver said so in a wait")),
        // A poll also runs the callbacks of the device's owner, whose panics are not ours to hide.
        Err(panic) => panic::resume_unwind(panic),
    }
}

fn is_poll_panic(payload: &(dyn Any + Send)) -> bool {
    payload.downcast_ref::<String>().is_some_and(|message| message.starts_with(POLL_PANIC))
}

/// Keeps the panic that [`poll`] catches from the process's hook, which still gets all others.
fn filter_panic_hook() {
    static FILTERED: Once = Once::new();
    // A thread that is unwinding may not change the hook.
    if std::thread::panicking() {
        return;
    }
    FILTERED.call_once(|| {
        let hook = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !(IS_POLLING.get() && is_poll_panic(info.payload())) {
                hook(info);
            }
        }));
    });
}
