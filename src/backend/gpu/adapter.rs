//! Finds adapters, and puts the best first.

use std::fmt;

use wgpu::DeviceType;

use crate::error::{Error, Result};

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
/// (any part of the name, in any letter case) narrow the list.
pub fn adapters() -> Vec<Adapter> {
    enumerate().iter().map(|adapter| Adapter::new(adapter.get_info())).collect()
}

pub(super) fn first(acceptable: impl Fn(&Adapter) -> bool) -> Result<wgpu::Adapter> {
    let found = enumerate().into_iter().find(|it| acceptable(&Adapter::new(it.get_info())));
    found.ok_or_else(|| {
        let filters: Vec<String> = ["WGPU_BACKEND", "WGPU_ADAPTER_NAME"]
            .iter()
            .filter_map(|name| Some(format!("{name}={}", std::env::var(name).ok()?)))
            .collect();
        Error::NoAdapter { filters }
    })
}

fn enumerate() -> Vec<wgpu::Adapter> {
    let descriptor = wgpu::InstanceDescriptor::new_without_display_handle_from_env();
    let backends = descriptor.backends;
    let mut found =
        pollster::block_on(wgpu::Instance::new(descriptor).enumerate_adapters(backends));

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
        (power, info.backend == wgpu::Backend::Gl)
    });
    found
}
