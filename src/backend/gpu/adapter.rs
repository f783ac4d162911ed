//! Finds adapters, puts the best first, and opens a device on one.

use std::fmt;

use wgpu::DeviceType;

use super::platform::block_on;
use crate::error::{Error, GpuFault, Result};

/// A GPU, or a driver that imitates one on the CPU.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Adapter {
    info: wgpu::AdapterInfo,
}

impl Adapter {
    pub(super) fn new(info: wgpu::AdapterInfo) -> Self {
        Self { info }
    }

    /// What wgpu knows of it.
    pub fn info(&self) -> &wgpu::AdapterInfo {
        &self.info
    }

    /// Whether it is a real GPU. [`Backend::auto`](crate::Backend::auto) takes the first that is.
    pub fn is_hardware(&self) -> bool {
        self.info.device_type != DeviceType::Cpu
    }

    /// Whether it may be one of Mesa's software drivers, which end long loops in silence. A virtual
    /// machine or a browser can hide such a driver, so only a GPU of a known kind is trusted not to be.
    pub(crate) fn may_limit_loops(&self) -> bool {
        !matches!(self.info.device_type, DeviceType::DiscreteGpu | DeviceType::IntegratedGpu)
            || self.info.name.to_ascii_lowercase().contains("llvmpipe")
    }
}

impl fmt::Display for Adapter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = if self.is_hardware() { "hardware" } else { "software" };
        write!(f, "{} [{}, {kind}]", self.info.name, self.info.backend)
    }
}

/// The adapters that can run compute shaders, best first.
///
/// The environment variables `WGPU_BACKEND` (such as `vulkan` or `gl`) and `WGPU_ADAPTER_NAME`
/// (any part of the name, in any letter case) narrow the list. In a browser it is empty, since a
/// browser names its adapter only to a caller that can wait.
pub fn adapters() -> Vec<Adapter> {
    let found = block_on(enumerate()).unwrap_or_default();
    found.iter().map(|adapter| Adapter::new(adapter.get_info())).collect()
}

/// Opens a device on the first adapter that is `acceptable`.
pub(super) async fn open(acceptable: fn(&Adapter) -> bool) -> Result<(wgpu::Device, wgpu::Queue)> {
    let found = enumerate().await.into_iter().find(|it| acceptable(&Adapter::new(it.get_info())));
    let adapter = found.ok_or_else(|| {
        let filters: Vec<String> = ["WGPU_BACKEND", "WGPU_ADAPTER_NAME"]
            .iter()
            .filter_map(|name| Some(format!("{name}={}", std::env::var(name).ok()?)))
            .collect();
        Error::NoAdapter { filters }
    })?;
    let offered = adapter.limits();
    let descriptor = wgpu::DeviceDescriptor {
        label: Some("geocascade"),
        required_features: adapter.features() & wgpu::Features::SUBGROUP,
        // An adapter may fall short of the defaults in things that are never used here. Room for
        // more storage is never needed either, but lets larger inputs fit.
        required_limits: wgpu::Limits {
            max_buffer_size: offered.max_buffer_size,
            max_storage_buffer_binding_size: offered.max_storage_buffer_binding_size,
            max_storage_buffers_per_shader_stage: offered.max_storage_buffers_per_shader_stage,
            ..wgpu::Limits::default().or_worse_values_from(&offered)
        },
        ..Default::default()
    };
    adapter.request_device(&descriptor).await.map_err(|error| Error::gpu(GpuFault::Rejected, error))
}

async fn enumerate() -> Vec<wgpu::Adapter> {
    let descriptor = wgpu::InstanceDescriptor::new_without_display_handle_from_env();
    let backends = descriptor.backends;
    let mut found = wgpu::Instance::new(descriptor).enumerate_adapters(backends).await;

    let name = std::env::var("WGPU_ADAPTER_NAME").unwrap_or_default().to_lowercase();
    found.retain(|adapter| {
        let abilities = adapter.get_downlevel_capabilities().flags;
        abilities.contains(wgpu::DownlevelFlags::COMPUTE_SHADERS)
            && adapter.get_info().name.to_lowercase().contains(&name)
    });
    found.sort_by_key(|adapter| {
        let info = adapter.get_info();
        let power = match info.device_type {
            DeviceType::DiscreteGpu => 0,
            DeviceType::IntegratedGpu => 1,
            DeviceType::VirtualGpu | DeviceType::Other => 2,
            DeviceType::Cpu => 3,
        };
        // Of two drivers for one GPU, OpenGL has the lower limits.
        (power, info.backend == wgpu::Backend::Gl)
    });
    found
}
