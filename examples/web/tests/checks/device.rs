//! A device with default limits, as an app in a browser has it.

use geocascade::Backend;
use geocascade::wgpu::util::{BufferInitDescriptor, DeviceExt};
use geocascade::wgpu::{self, BufferUsages};

pub struct App {
    pub device: wgpu::Device,
    pub queue: wgpu::Queue,
}

impl App {
    pub async fn open() -> Self {
        let adapter = wgpu::Instance::default().request_adapter(&Default::default()).await.unwrap();
        let (device, queue) = adapter.request_device(&Default::default()).await.unwrap();
        Self { device, queue }
    }

    pub fn backend(&self) -> Backend {
        Backend::from_device(self.device.clone(), self.queue.clone())
    }

    pub fn buffer<T: bytemuck::Pod>(&self, items: &[T]) -> wgpu::Buffer {
        let usage = BufferUsages::STORAGE | BufferUsages::COPY_SRC | BufferUsages::COPY_DST;
        let contents = bytemuck::cast_slice(items);
        self.device.create_buffer_init(&BufferInitDescriptor { label: None, contents, usage })
    }

    pub fn submit(&self, record: impl FnOnce(&mut wgpu::CommandEncoder)) {
        let mut encoder = self.device.create_command_encoder(&Default::default());
        record(&mut encoder);
        self.queue.submit([encoder.finish()]);
    }

    pub async fn read<T: bytemuck::Pod>(&self, buffer: &wgpu::Buffer) -> Vec<T> {
        let staging = self.device.create_buffer(&wgpu::BufferDescriptor {
            label: None,
            size: buffer.size(),
            usage: BufferUsages::MAP_READ | BufferUsages::COPY_DST,
            mapped_at_creation: false,
        });
        self.submit(|encoder| encoder.copy_buffer_to_buffer(buffer, 0, &staging, 0, None));
        let (sender, mapped) = futures::channel::oneshot::channel();
        staging.map_async(wgpu::MapMode::Read, .., |result| _ = sender.send(result));
        mapped.await.unwrap().unwrap();
        bytemuck::pod_collect_to_vec(&staging.get_mapped_range(..).unwrap())
    }
}
