//! A pass and a shader on the app's own device.

use geocascade::embed::{LocatePass, LocateShader, PointBuffer};
use geocascade::{Backend, Locator, Method, wgpu};
use wasm_bindgen::prelude::*;

use super::device::App;
use super::support::probes::probes;
use super::support::{mesh, mesh_points, shapes};

/// The three outputs lie end to end, so bindings that start at an aligned offset would overlap. A
/// browser refuses that, though wgpu by itself does not.
#[wasm_bindgen]
pub async fn check_a_pass_whose_outputs_share_a_buffer() {
    let (app, points, on_cpu) = (App::open().await, mesh_points(1001), mesh(&Backend::cpu()));
    let found = on_cpu.barycentric(&points).unwrap();
    let outputs: [Vec<u32>; 3] = [
        found.iter().map(|it| bytemuck::cast(it.location())).collect(),
        found.iter().flat_map(|it| it.weights().map(f32::to_bits)).collect(),
        on_cpu.locator().count(&points).unwrap(),
    ];
    let (mesh, source, count) = (mesh(&app.backend()), app.buffer(&points), app.buffer(&[1001]));
    let source = PointBuffer::f64(source.slice(..), 1001).count_from(count.slice(..));
    for order in [[0, 1, 2], [2, 1, 0], [1, 0, 2]] {
        let (mut right, mut starts) = (vec![u32::MAX], [0; 3]);
        for i in order {
            starts[i] = 4 * right.len() as u64;
            right.extend(&outputs[i]);
        }
        let shared = app.buffer(&vec![u32::MAX; right.len()]);
        let [answers, weights, counts] = starts.map(|start| shared.slice(start..));
        let pass = LocatePass::barycentric(&mesh, &source, answers, weights).unwrap();
        app.submit(|encoder| pass.with_counts(counts).unwrap().record(encoder));
        assert!(app.read::<u32>(&shared).await == right, "{order:?}");
    }
}

#[wasm_bindgen]
pub async fn check_a_shader_with_two_maps() {
    const THEIRS: &str = "
        @group(0) @binding(0) var<storage, read_write> items: array<vec4<u32>>;
        @compute @workgroup_size(1) fn main(@builtin(global_invocation_id) id: vec3<u32>) {
            let first = fan_locate_f64(items[id.x]);
            let second = zones_locate_f64(items[id.x]);
            items[id.x] = vec4(first.polygon, first.relation, second.polygon, second.relation);
        }";
    let (app, visibility) = (App::open().await, wgpu::ShaderStages::COMPUTE);
    let maps = [shapes::fan(1000), shapes::scribbles(3, 25, 12)];
    let shader = |name, group: u32, method| {
        let locator =
            Locator::builder().method(method).build(&app.backend(), &maps[group as usize - 1]);
        LocateShader::named(name, &locator.unwrap(), group, visibility).unwrap()
    };
    let (fan, zones) = (shader("fan", 1, Method::Auto), shader("zones", 2, Method::SweepTree));
    let points = [probes(&maps[0], 30), probes(&maps[1], 30)].concat();
    let (device, items) = (&app.device, app.buffer(&points));

    let ty = wgpu::BufferBindingType::Storage { read_only: false };
    let ty = wgpu::BindingType::Buffer { ty, has_dynamic_offset: false, min_binding_size: None };
    let entries = &[wgpu::BindGroupLayoutEntry { binding: 0, visibility, ty, count: None }];
    let layout =
        &device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor { label: None, entries });
    let entries = &[wgpu::BindGroupEntry { binding: 0, resource: items.as_entire_binding() }];
    let own = device.create_bind_group(&wgpu::BindGroupDescriptor { label: None, layout, entries });
    let source = wgpu::ShaderSource::Wgsl([fan.source(), zones.source(), THEIRS].concat().into());
    let pipeline = device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
        label: None,
        layout: Some(&device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
            bind_group_layouts: &[layout, fan.layout(), zones.layout()].map(Some),
            ..Default::default()
        })),
        module: &device.create_shader_module(wgpu::ShaderModuleDescriptor { label: None, source }),
        entry_point: None,
        compilation_options: Default::default(),
        cache: None,
    });
    app.submit(|encoder| {
        let mut pass = encoder.begin_compute_pass(&Default::default());
        pass.set_pipeline(&pipeline);
        for (group, bindings) in (0..).zip([&own, fan.bind_group(), zones.bind_group()]) {
            pass.set_bind_group(group, bindings, &[]);
        }
        pass.dispatch_workgroups(points.len() as u32, 1, 1);
    });

    let found: Vec<[[u32; 2]; 2]> = app.read(&items).await;
    for (i, map) in maps.iter().enumerate() {
        let right = Locator::new(&Backend::cpu(), map).unwrap().locate(&points).unwrap();
        let right = right
            .iter()
            .map(|it| [it.polygon().map_or(u32::MAX, |it| it as u32), it.relation() as u32]);
        assert!(right.eq(found.iter().map(|it| it[i])), "map {i}");
    }
}
