//! Runs shaders through wgpu.

mod adapter;
mod dispatch;
pub(crate) mod link;
mod memory;
mod mirror;
pub(crate) mod source;

use std::collections::HashMap;
use std::sync::Mutex;

pub use adapter::{Adapter, adapters};
pub(crate) use dispatch::Dispatch;
pub(crate) use memory::{Fetch, Pages};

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
        let offered = adapter.limits();
        let descriptor = wgpu::DeviceDescriptor {
            label: Some("geocascade"),
            // An adapter may fall short of the defaults in things that are never used here. Room
            // for more storage is never needed either, but lets larger inputs fit.
            required_limits: wgpu::Limits {
                max_buffer_size: offered.max_buffer_size,
                max_storage_buffer_binding_size: offered.max_storage_buffer_binding_size,
                max_storage_buffers_per_shader_stage: offered.max_storage_buffers_per_shader_stage,
                ..wgpu::Limits::default().or_worse_values_from(&offered)
            },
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
    fn checked<T>(&self, calls: impl FnOnce() -> Result<T>) -> Result<T> {
        match self.caught(calls) {
            (result, None) => result,
            (_, Some(error @ wgpu::Error::OutOfMemory { .. })) => {
                Err(Error::gpu(GpuFault::OutOfMemory, error))
            }
            _ if self.is_lost() => Err(Error::gpu(GpuFault::DeviceLost, "it accepts no commands")),
            (_, Some(error)) => Err(Error::gpu(GpuFault::Rejected, error)),
        }
    }

    /// Scopes leave the device's own handlers alone, which belong to its owner.
    fn caught<T>(&self, calls: impl FnOnce() -> T) -> (T, Option<wgpu::Error>) {
        use wgpu::ErrorFilter::{Internal, OutOfMemory, Validation};
        let scopes = [Validation, Internal, OutOfMemory].map(|f| self.device.push_error_scope(f));
        let result = calls();
        let errors: Vec<_> =
            scopes.into_iter().rev().filter_map(|scope| pollster::block_on(scope.pop())).collect();
        // Running out of memory comes first, since it causes validation errors after it.
        (result, errors.into_iter().next())
    }

    /// wgpu tells only the owner of a loss. Others see that even the smallest new buffer is invalid.
    fn is_lost(&self) -> bool {
        let buffer = || self.create_buffer(4, wgpu::BufferUsages::COPY_DST);
        self.caught(|| self.queue.write_buffer(&buffer(), 0, &[0; 4])).1.is_some()
    }

    fn submit(&self, record: impl FnOnce(&mut wgpu::CommandEncoder)) -> wgpu::SubmissionIndex {
        let mut encoder = self.device.create_command_encoder(&Default::default());
        record(&mut encoder);
        self.queue.submit([encoder.finish()])
    }
}
