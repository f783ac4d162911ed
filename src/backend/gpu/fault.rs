//! Turns wgpu's errors into [`Error::Gpu`].
//!
//! wgpu panics on an error that no error scope catches, so every call that can fail is made within
//! scopes. They leave the device's own handlers alone, which belong to its owner.

use std::sync::{Arc, OnceLock};

use super::{Gpu, platform};
use crate::error::{Error, GpuFault, Result};

/// What is known of the faults of one device.
#[derive(Default)]
pub(super) struct Faults {
    /// The fault after which nothing on the device can be trusted: it was lost, or a submission
    /// failed. A submission holds the steps of all threads, so every later call reports this.
    pub(super) lasting: Arc<OnceLock<Error>>,
    #[cfg(target_arch = "wasm32")]
    pub(super) unsettled: platform::UnsettledScopes,
}

impl Faults {
    /// Keeps `error` for all later calls, unless there is a lasting fault already. It returns the one
    /// that is kept.
    pub(super) fn make_lasting(&self, error: Error) -> Error {
        self.lasting.get_or_init(|| error).clone()
    }

    pub(super) fn check(&self) -> Result<()> {
        self.lasting.get().map_or(Ok(()), |error| Err(error.clone()))
    }
}

/// An open error scope for each kind of error, the innermost first.
pub(super) struct Scopes([wgpu::ErrorScopeGuard; 3]);

impl Scopes {
    pub(super) fn push(device: &wgpu::Device) -> Self {
        use wgpu::ErrorFilter::{Internal, OutOfMemory, Validation};
        let mut scopes = [Validation, Internal, OutOfMemory].map(|it| device.push_error_scope(it));
        scopes.reverse();
        Self(scopes)
    }

    /// Closes the scopes, and returns what they caught. A browser tells that only later, and there it
    /// becomes a lasting fault.
    pub(super) fn pop(self, device: &wgpu::Device, faults: &Faults) -> Result<()> {
        let [out_of_memory, internal, validation] = self.0.map(wgpu::ErrorScopeGuard::pop);
        // Running out of memory comes first, since it causes validation errors after it.
        let first_error = async {
            let rejected = internal.await.or(validation.await);
            let rejected = rejected.map(|error| Error::gpu(GpuFault::Rejected, error));
            out_of_memory.await.map(|error| Error::gpu(GpuFault::OutOfMemory, error)).or(rejected)
        };
        match platform::settle(first_error, faults) {
            None => Ok(()),
            Some(error @ Error::Gpu { fault: GpuFault::OutOfMemory, .. }) => Err(error),
            // What a lost device makes is invalid, and is rejected when it is used.
            Some(error) => check_not_lost(device, faults).and(Err(error)),
        }
    }
}

fn check_not_lost(device: &wgpu::Device, faults: &Faults) -> Result<()> {
    match platform::is_lost(device) {
        true => Err(faults.make_lasting(device_lost("it accepts no commands"))),
        false => Ok(()),
    }
}

pub(super) fn device_lost(detail: impl ToString) -> Error {
    Error::gpu(GpuFault::DeviceLost, detail)
}

impl Gpu {
    /// Runs `calls`, and returns as an error what wgpu would otherwise panic on.
    pub(super) fn checked<T>(&self, calls: impl FnOnce() -> T) -> Result<T> {
        let scopes = Scopes::push(&self.device);
        let output = calls();
        scopes.pop(&self.device, &self.faults).map(|()| output)
    }

    /// A lost device ignores calls and reports no error, so its loss must be asked for.
    pub(super) fn check_not_lost(&self) -> Result<()> {
        check_not_lost(&self.device, &self.faults)
    }
}
