//! A compute shader of an app's own, which calls one or more `LocateShader`s.

use geocascade::embed::LocateShader;
use geocascade::wgpu::{self, BufferBindingType};

use super::headless::App;

pub const READ: BufferBindingType = BufferBindingType::Storage { read_only: true };
pub const WRITE: BufferBindingType = BufferBindingType::Storage { read_only: false };

/// Each map's shader, with the number of its group.
type Maps<'a> = [(u32, &'a LocateShader)];

pub struct OwnShader {
    pipeline: wgpu::ComputePipeline,
    own: wgpu::BindGroupLayout,
}

impl OwnShader {
    /// `source` has its own `buffers` in group 0.
    pub fn new(app: &App, maps: &Maps, source: &str, buffers: &[BufferBindingType]) -> Self {
        let entry = |(binding, &ty)| wgpu::BindGroupLayoutEntry {
            binding,
            visibility: wgpu::ShaderStages::COMPUTE,
            ty: wgpu::BindingType::Buffer { ty, has_dynamic_offset: false, min_binding_size: None },
            count: None,
        };
        let entries = &Vec::from_iter((0..).zip(buffers).map(entry));
        let descriptor = wgpu::BindGroupLayoutDescriptor { label: None, entries };
        let own = app.device.create_bind_group_layout(&descriptor);

        let (mut layouts, mut source) = (vec![Some(&own)], source.to_owned());
        for &(group, map) in maps {
            layouts.resize(layouts.len().max(group as usize + 1), None);
            layouts[group as usize] = Some(map.layout());
            source += map.source();
        }
        let layout = app.device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
            bind_group_layouts: &layouts,
            ..Default::default()
        });
        let pipeline = app.device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
            label: None,
            layout: Some(&layout),
            module: &app.shader(&source),
            entry_point: None,
            compilation_options: Default::default(),
            cache: None,
        });
        Self { pipeline, own }
    }

    pub fn run(&self, app: &App, maps: &Maps, buffers: &[&wgpu::Buffer], workgroups: usize) {
        app.submit(|encoder| {
            let mut pass = encoder.begin_compute_pass(&Default::default());
            pass.set_pipeline(&self.pipeline);
            pass.set_bind_group(0, &app.bind(&self.own, buffers), &[]);
            maps.iter().for_each(|(group, map)| pass.set_bind_group(*group, map.bind_group(), &[]));
            pass.dispatch_workgroups(workgroups as u32, 1, 1);
        });
    }
}

/// The polygon of each point, by a shader that has no name and is in group 1.
pub fn polygons(app: &App, map: &LocateShader, points: &[[f32; 2]]) -> Vec<u32> {
    const SOURCE: &str = "
        @group(0) @binding(0) var<storage> points: array<vec2<f32>>;
        @group(0) @binding(1) var<storage, read_write> found: array<u32>;
        @compute @workgroup_size(1) fn main(@builtin(global_invocation_id) id: vec3<u32>) {
            found[id.x] = locate(points[id.x]).polygon;
        }";
    let (maps, found) = (&[(1, map)], app.buffer(&vec![0_u32; points.len()]));
    let shader = OwnShader::new(app, maps, SOURCE, &[READ, WRITE]);
    shader.run(app, maps, &[&app.buffer(points), &found], points.len());
    app.read(&found).unwrap()
}
