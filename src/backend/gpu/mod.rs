//! Runs shaders through wgpu.

mod adapter;
mod dispatch;
pub(crate) mod link;
mod memory;

use std::collections::HashMap;
use std::sync::Mutex;

pub use adapter::{Adapter, adapters};
pub(crate) use memory::Pages;

use crate::error::{Error, GpuFault, Result};

pub(crate) struct Gpu {
    device: wgpu::Device,
    queue: wgpu::Queue,
    limits: wgpu::Limits,
    pipelines: Mutex<HashMap<dispatch::PipelineKey, dispatch::Pipeline>>,
}

impl Gpu {
    pub(super) fn new(device: wgpu::Device, queue: wgpu::Queue) -> Self {
        Self { limits: device.limits(), device, queue, pipelines: Mutex::default() }
    }

    /// Opens the first adapter that is `acceptable`.
    pub(super) fn open(acceptable: impl Fn(&Adapter) -> bool) -> Result<Self> {
        let adapter = adapter::first(acceptable)?;
        let descriptor = wgpu::DeviceDescriptor {
            label: Some("geocascade"),
            // An adapter may fall short of the defaults in things that are never used here.
            required_limits: wgpu::Limits::default().or_worse_values_from(&adapter.limits()),
            ..Default::default()
        };
        let (device, queue) = pollster::block_on(adapter.request_device(&descriptor))
            .map_err(|error| Error::gpu(GpuFault::Rejected, error))?;
        Ok(Self::new(device, queue))
    }

    pub(super) fn adapter(&self) -> Adapter {
        Adapter::new(self.device.adapter_info())
    }

    /// Runs `calls`, and returns as an error what wgpu would otherwise panic on.
    ///
    /// Scopes leave the device's own handlers alone, which belong to its owner.
    fn checked<T>(&self, calls: impl FnOnce() -> Result<T>) -> Result<T> {
        use wgpu::ErrorFilter::{Internal, OutOfMemory, Validation};
        let scopes = [Validation, Internal, OutOfMemory].map(|f| self.device.push_error_scope(f));
        let result = calls();
        let errors: Vec<_> =
            scopes.into_iter().rev().filter_map(|scope| pollster::block_on(scope.pop())).collect();
        // Running out of memory comes first, since it causes validation errors after it.
        match errors.first() {
            None => result,
            Some(error @ wgpu::Error::OutOfMemory { .. }) => {
                Err(Error::gpu(GpuFault::OutOfMemory, error))
            }
            Some(error) => Err(Error::gpu(GpuFault::Rejected, error)),
        }
    }

    fn submit(&self, record: impl FnOnce(&mut wgpu::CommandEncoder)) -> wgpu::SubmissionIndex {
        let mut encoder = self.device.create_command_encoder(&Default::default());
        record(&mut encoder);
        self.queue.submit([encoder.finish()])
    }
}
