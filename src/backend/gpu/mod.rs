//! Runs shaders through wgpu.
//!
//! On a real GPU a small step costs less than the trip to the driver. So steps, clears and copies are
//! only recorded at first, and reach the queue many at a time. Buffers are used again, and the host
//! waits only when it reads a result.
//!
//! | File | Job |
//! |---|---|
//! | `adapter` | Finds adapters, and opens a device |
//! | `signature`, `source`, `link` | Say what a shader binds, and join its files into one module |
//! | `pipeline` | Compiles each shader once |
//! | `dispatch` | Binds a step's arguments |
//! | `batch` | Collects commands, and submits them together |
//! | `pool`, `memory`, `mirror` | Allocate arrays, and upload their items |
//! | `readback` | Brings results to the host |
//! | `fault` | Turns wgpu's errors into ours |
//! | `native`, `web` | Wait for the device, each as its platform allows |

mod adapter;
mod batch;
mod dispatch;
mod fault;
pub(crate) mod link;
mod memory;
mod mirror;
#[cfg(not(target_arch = "wasm32"))]
mod native;
mod pipeline;
mod pool;
mod readback;
pub(crate) mod signature;
pub(crate) mod source;
#[cfg(test)]
mod tests;
#[cfg(target_arch = "wasm32")]
mod web;

use std::sync::{Arc, Mutex};

pub use adapter::{Adapter, adapters};
use batch::Batch;
pub(crate) use dispatch::Dispatch;
use fault::Faults;
pub(crate) use memory::{Contents, Pages};
#[cfg(not(target_arch = "wasm32"))]
use native as platform;
use pipeline::Shaders;
pub(super) use platform::block_on;
use pool::Pool;
pub(crate) use readback::Fetch;
#[cfg(target_arch = "wasm32")]
use web as platform;

use crate::error::Result;

/// A device, and all that the backend keeps for it.
pub(crate) struct Gpu {
    device: wgpu::Device,
    queue: wgpu::Queue,
    adapter: Adapter,
    limits: wgpu::Limits,
    faults: Faults,
    shaders: Shaders,
    /// The commands that have not been submitted yet. All threads add to the same batch.
    batch: Mutex<Batch>,
    /// Receives each batch's uniforms and small uploads, in one write.
    host_data: wgpu::Buffer,
    /// One word that never changes, unless a reset wipes the device's memory. See [`readback`].
    canary: wgpu::Buffer,
    storage_pool: Arc<Pool<wgpu::Buffer>>,
    readback_pool: Arc<Pool<wgpu::Buffer>>,
    /// The textures of mirrors, for items of 4 bytes and of 16.
    mirror_pools: [Arc<Pool<wgpu::TextureView>>; 2],
}

impl Gpu {
    /// If the device cannot even make the backend's own two buffers, every call reports that.
    pub(super) fn new(device: wgpu::Device, queue: wgpu::Queue) -> Self {
        use wgpu::BufferUsages as Usages;
        let (limits, faults) = (device.limits(), Faults::default());
        let scopes = fault::Scopes::push(&device);
        let copies = Usages::COPY_SRC | Usages::COPY_DST;
        let host_bytes = batch::HOST_DATA_BYTES.min(limits.max_buffer_size / 4 * 4);
        let host_data = memory::create_buffer(&device, host_bytes, copies | Usages::UNIFORM);
        let canary = memory::create_buffer(&device, 4, copies);
        let created = scopes.pop(&device, &faults);

        let gpu = Self {
            adapter: Adapter::new(device.adapter_info()),
            device,
            queue,
            limits,
            faults,
            shaders: Shaders::default(),
            batch: Mutex::default(),
            host_data,
            canary,
            storage_pool: Pool::keeping(memory::IDLE_BYTES),
            readback_pool: Pool::keeping(readback::IDLE_BYTES),
            mirror_pools: [(); 2].map(|()| Pool::keeping(mirror::IDLE_BYTES)),
        };
        if let Err(error) = created.and_then(|()| gpu.write_canary()) {
            gpu.faults.make_lasting(error);
        }
        gpu
    }

    /// Opens the first adapter that is `acceptable`.
    pub(super) async fn open(acceptable: fn(&Adapter) -> bool) -> Result<Self> {
        let (device, queue) = adapter::open(acceptable).await?;
        Ok(Self::new(device, queue))
    }

    pub(crate) fn adapter(&self) -> &Adapter {
        &self.adapter
    }

    /// Whether the device has the workgroup memory that tiled kernels need. Default limits do.
    pub(crate) fn can_run_tiles(&self) -> bool {
        self.limits.max_compute_workgroup_storage_size >= link::TILE_MEMORY_BYTES
    }
}
