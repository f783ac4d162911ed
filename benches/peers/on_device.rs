//! The time of the shaders alone, by the GPU's own clock, for points that are on it already.

use geocascade::embed::{LocatePass, PointBuffer};
use geocascade::wgpu::util::{BufferInitDescriptor, DeviceExt};
use geocascade::wgpu::{self, BufferUsages};
use geocascade::{Backend, Locator, Map};

const ROUNDS: usize = 5;

pub struct Timer {
    device: wgpu::Device,
    queue: wgpu::Queue,
    backend: Backend,
}

impl Timer {
    /// There is none unless the adapter has timestamp queries.
    pub fn new() -> Option<Self> {
        let instance =
            wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle_from_env());
        let adapter =
            pollster::block_on(wgpu::util::initialize_adapter_from_env_or_default(&instance, None))
                .ok()?;
        let descriptor = wgpu::DeviceDescriptor {
            required_features: wgpu::Features::TIMESTAMP_QUERY,
            required_limits: adapter.limits(),
            ..Default::default()
        };
        let (device, queue) = pollster::block_on(adapter.request_device(&descriptor)).ok()?;
        let backend = Backend::from_device(device.clone(), queue.clone());
        println!("timestamps on {backend}");
        Some(Self { device, queue, backend })
    }

    /// The median rates, in million points a second.
    pub fn rates(&self, map: &Map, workloads: &[Vec<[f64; 2]>; 2]) -> [f64; 2] {
        let locator = Locator::new(&self.backend, map).unwrap();
        workloads.each_ref().map(|points| {
            let (given, answers) = (
                self.buffer(bytemuck::cast_slice(points), BufferUsages::STORAGE),
                self.buffer(&vec![0; 4 * points.len()], BufferUsages::STORAGE),
            );
            let pass = LocatePass::new(
                &locator,
                &PointBuffer::f64(given.slice(..), points.len() as u32),
                answers.slice(..),
            )
            .unwrap();
            let mut times = [(); ROUNDS].map(|()| self.nanoseconds(&pass));
            times.sort_by(f64::total_cmp);
            points.len() as f64 * 1e3 / times[ROUNDS / 2]
        })
    }

    fn buffer(&self, contents: &[u8], usage: BufferUsages) -> wgpu::Buffer {
        self.device.create_buffer_init(&BufferInitDescriptor { label: None, contents, usage })
    }

    fn nanoseconds(&self, pass: &LocatePass) -> f64 {
        let query_set = &self.device.create_query_set(&wgpu::QuerySetDescriptor {
            label: None,
            ty: wgpu::QueryType::Timestamp,
            count: 2,
        });
        let stamp = |encoder: &mut wgpu::CommandEncoder, index| {
            let writes = wgpu::ComputePassTimestampWrites {
                query_set,
                beginning_of_pass_write_index: None,
                end_of_pass_write_index: Some(index),
            };
            encoder.begin_compute_pass(&wgpu::ComputePassDescriptor {
                label: None,
                timestamp_writes: Some(writes),
            });
        };
        let resolved = self.buffer(&[0; 16], BufferUsages::QUERY_RESOLVE | BufferUsages::COPY_SRC);
        let staging = self.buffer(&[0; 16], BufferUsages::MAP_READ | BufferUsages::COPY_DST);
        let mut encoder = self.device.create_command_encoder(&Default::default());
        stamp(&mut encoder, 0);
        pass.record(&mut encoder);
        stamp(&mut encoder, 1);
        encoder.resolve_query_set(query_set, 0..2, &resolved, 0);
        encoder.copy_buffer_to_buffer(&resolved, 0, &staging, 0, 16);
        self.queue.submit([encoder.finish()]);

        staging.map_async(wgpu::MapMode::Read, .., Result::unwrap);
        self.device.poll(wgpu::PollType::wait_indefinitely()).unwrap();
        let [start, end]: [u64; 2] =
            bytemuck::pod_read_unaligned(&staging.get_mapped_range(..).unwrap());
        end.wrapping_sub(start) as f64 * f64::from(self.queue.get_timestamp_period())
    }
}
