//! Point location on an app's device, between its buffers and in its shaders.

use geocascade::embed::{LocatePass, LocateShader, PointBuffer};
use geocascade::wgpu::{self, Limits, ShaderStages};
use geocascade::{Backend, Error, GpuFault, Location, Locator, Map, MeshLocator, Method};

use crate::support::backends::app;
use crate::support::headless::App;
use crate::support::probes::probes;
use crate::support::{brute_force, shapes, workloads};

const UNTOUCHED: u32 = 0xdead_beef;

fn map() -> Map {
    shapes::scribbles(3, 25, 12)
}

/// Bindings so small that a few thousand points take several.
fn small_bindings() -> Limits {
    Limits { max_storage_buffer_binding_size: 1 << 18, ..Limits::default() }
}

/// Records of `stride` bytes after a header of `offset`, each of which starts with a point.
fn interleaved<T: bytemuck::Pod>(points: &[T], offset: usize, stride: usize) -> Vec<u8> {
    let mut bytes = vec![0xff; offset + (points.len() - 1) * stride + size_of::<T>()];
    for (i, point) in points.iter().enumerate() {
        bytes[offset + i * stride..][..size_of::<T>()].copy_from_slice(bytemuck::bytes_of(point));
    }
    bytes
}

fn run(app: &App, pass: &LocatePass, answers: &wgpu::Buffer) -> Vec<u32> {
    app.submit(|encoder| pass.record(encoder));
    app.read(answers).unwrap()
}

#[test]
fn a_pass_reads_any_offset_and_stride_and_writes_only_its_answers() {
    for limits in [Limits::default(), small_bindings()] {
        let Some(app) = app(limits) else { return };
        let (map, wide) = (map(), probes(&map(), 400));
        let narrow: Vec<_> = wide.iter().map(|point| point.map(|it| it as f32)).collect();
        let widened: Vec<_> = narrow.iter().map(|point| point.map(f64::from)).collect();
        let (locator, len) = (Locator::new(&app.backend(), &map).unwrap(), wide.len());

        for (is_wide, offset, stride) in
            [(false, 0, 8), (false, 12, 44), (true, 0, 16), (true, 260, 100)]
        {
            let (bytes, describe, points): (_, fn(wgpu::BufferSlice, _) -> _, _) = match is_wide {
                true => (interleaved(&wide, offset, stride), PointBuffer::f64, &wide),
                false => (interleaved(&narrow, offset, stride), PointBuffer::f32, &widened),
            };
            let (source, answers) = (app.buffer(&bytes), app.buffer(&vec![UNTOUCHED; len + 4]));
            let source = describe(source.slice(offset as u64..), len as u32).stride(stride as u64);
            let pass = LocatePass::new(&locator, &source, answers.slice(12..)).unwrap();

            let words = run(&app, &pass, &answers);
            assert_eq!([words[0], words[2], words[len + 3]], [UNTOUCHED; 3]);
            brute_force::assert_first(&map, points, bytemuck::cast_slice(&words[3..len + 3]));
        }
    }
}

#[test]
fn each_frame_sees_the_points_and_the_count_that_the_device_has_then() {
    let Some(app) = app(small_bindings()) else { return };
    let (map, len) = (map(), 40_000);
    let mut points = workloads::near_edge(&map, len);
    let [source, count] = [app.buffer(&points), app.buffer(&[0_u32; 2])];
    let [answers, counts] = [len, map.len() + 1].map(|len| app.buffer(&vec![UNTOUCHED; len]));
    let described = PointBuffer::f64(source.slice(..), len as u32).count_from(count.slice(4..));
    let locator = Locator::new(&app.backend(), &map).unwrap();
    let pass = LocatePass::new(&locator, &described, answers.slice(..)).unwrap();
    let pass = pass.with_counts(counts.slice(4..)).unwrap();

    for live in [len, 0, 1, 20_001, u32::MAX as usize] {
        points.rotate_left(7);
        app.queue.write_buffer(&source, 0, bytemuck::cast_slice(&points));
        app.queue.write_buffer(&count, 4, bytemuck::bytes_of(&(live as u32)));
        app.queue.write_buffer(&answers, 0, bytemuck::cast_slice(&vec![UNTOUCHED; len]));

        let words = run(&app, &pass, &answers);
        let (found, rest) = words.split_at(live.min(len));
        let found: &[Location] = bytemuck::cast_slice(found);
        brute_force::assert_first(&map, &points[..found.len()], found);
        assert!(rest.iter().all(|&word| word == UNTOUCHED));
        let in_polygon = |i| found.iter().filter(|it| it.polygon() == Some(i)).count() as u32;
        let right: Vec<_> = [UNTOUCHED].into_iter().chain((0..map.len()).map(in_polygon)).collect();
        assert_eq!(app.read::<u32>(&counts).unwrap(), right);
    }
}

#[test]
fn a_pass_over_a_mesh_writes_the_weights_that_rayon_gives() {
    let Some(app) = app(small_bindings()) else { return };
    let (vertices, triangles) =
        ([[0.0, 0.0], [3.0, 0.1], [3.0, 7.0], [0.2, 3.0]], [[0, 1, 2], [0, 2, 3]]);
    let points = workloads::uniform(&Map::from_rings([vertices]).unwrap(), 30_000);
    let mesh = |backend| MeshLocator::new(&backend, &vertices, &triangles).unwrap();
    let source = app.buffer(&points);
    let [answers, weights] = [1, 3].map(|words| app.buffer(&vec![UNTOUCHED; words * points.len()]));
    let source = PointBuffer::f64(source.slice(..), points.len() as u32);
    let pass = LocatePass::barycentric(
        &mesh(app.backend()),
        &source,
        answers.slice(..),
        weights.slice(..),
    );

    let found: Vec<Location> = bytemuck::cast_vec(run(&app, &pass.unwrap(), &answers));
    let found = found.into_iter().zip(app.read::<[f32; 3]>(&weights).unwrap());
    let right = mesh(Backend::cpu()).barycentric(&points).unwrap();
    assert!(found.eq(right.iter().map(|it| (it.location(), it.weights()))));
}

#[test]
fn a_shader_of_the_app_calls_locate_at_a_group_of_its_choice() {
    const THEIRS: &str = "
        @group(0) @binding(0) var<storage> points: array<vec4<u32>>;
        @group(0) @binding(1) var<storage, read_write> found: array<Location>;
        @compute @workgroup_size(1) fn main(@builtin(global_invocation_id) id: vec3<u32>) {
            found[id.x] = locate_f64(points[id.x]);
        }";
    let Some(app) = app(Limits::default()) else { return };
    let (map, points) = (map(), probes(&map(), 200));
    for (method, group) in [(Method::Auto, 3), (Method::SweepTree, 1)] {
        let locator = Locator::builder().method(method).build(&app.backend(), &map).unwrap();
        let locate = LocateShader::new(&locator, group, ShaderStages::COMPUTE).unwrap();
        drop(locator);

        let own = storage_layout(&app);
        let mut layouts = [Some(&own), None, None, None];
        layouts[group as usize] = Some(locate.layout());
        let layout = app.device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
            bind_group_layouts: &layouts[..=group as usize],
            ..Default::default()
        });
        let pipeline = app.device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
            label: None,
            layout: Some(&layout),
            module: &app.shader(&[locate.source(), THEIRS].concat()),
            entry_point: None,
            compilation_options: Default::default(),
            cache: None,
        });
        let found = app.buffer(&vec![[0_u32; 2]; points.len()]);
        app.submit(|encoder| {
            let mut pass = encoder.begin_compute_pass(&Default::default());
            pass.set_pipeline(&pipeline);
            pass.set_bind_group(0, &app.bind(&own, &[&app.buffer(&points), &found]), &[]);
            pass.set_bind_group(group, locate.bind_group(), &[]);
            pass.dispatch_workgroups(points.len() as u32, 1, 1);
        });

        let pair =
            |all: Vec<_>| all.first().map_or([u32::MAX, 1], |&(i, how)| [i as u32, how as u32]);
        let right: Vec<_> = brute_force::locate_all(&map, &points).into_iter().map(pair).collect();
        assert!(app.read::<[u32; 2]>(&found).unwrap() == right);
    }
}

/// A buffer to read, and one to write.
fn storage_layout(app: &App) -> wgpu::BindGroupLayout {
    let entries = &[0, 1].map(|binding| wgpu::BindGroupLayoutEntry {
        binding,
        visibility: ShaderStages::COMPUTE,
        ty: wgpu::BindingType::Buffer {
            ty: wgpu::BufferBindingType::Storage { read_only: binding == 0 },
            has_dynamic_offset: false,
            min_binding_size: None,
        },
        count: None,
    });
    app.device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor { label: None, entries })
}

#[test]
fn a_buffer_that_will_not_do_is_refused_with_the_reason() {
    let Some(app) = app(Limits::default()) else { return };
    let locator = Locator::new(&app.backend(), &map()).unwrap();
    let [source, answers] = [80, 40].map(|bytes| app.buffer(&vec![0_u8; bytes]));
    let vertices = app.device.create_buffer(&wgpu::BufferDescriptor {
        label: None,
        size: 80,
        usage: wgpu::BufferUsages::VERTEX,
        mapped_at_creation: false,
    });
    let ten = PointBuffer::f32(source.slice(..), 10);
    let cases = [
        (PointBuffer::f32(vertices.slice(..), 10), answers.slice(..), "points lacks the usage"),
        (PointBuffer::f64(source.slice(..), 10), answers.slice(..), "10 items need 160"),
        (PointBuffer::f32(source.slice(2..), 1), answers.slice(..), "multiples of 4"),
        (ten.clone().stride(4), answers.slice(..), "the stride at least 8"),
        (ten.clone().stride(u64::MAX - 3), answers.slice(..), "points has 80 bytes"),
        (ten.clone().count_from(vertices.slice(..)), answers.slice(..), "count lacks the usage"),
        (ten.clone(), answers.slice(4..), "answers has 36 bytes"),
        (ten.clone(), source.slice(..), "must not be the buffer of points"),
    ];
    for (points, answers, reason) in cases {
        let error = LocatePass::new(&locator, &points, answers).unwrap_err();
        assert!(matches!(error, Error::UnusableBuffer { .. }), "{error}");
        assert!(error.to_string().contains(reason), "{error}");
    }

    let both = app.buffer(&vec![0_u32; 10 + map().len()]);
    let with_counts_at =
        |start| LocatePass::new(&locator, &ten, both.slice(..))?.with_counts(both.slice(start..));
    assert!(with_counts_at(36).unwrap_err().to_string().contains("shares the bytes 36..40"));
    with_counts_at(40).unwrap();

    let on_cpu = Locator::new(&Backend::cpu(), &map()).unwrap();
    let error = LocatePass::new(&on_cpu, &ten, answers.slice(..)).unwrap_err();
    assert!(matches!(error, Error::NotOnGpu { .. }), "{error}");
    let error = LocateShader::new(&locator, 4, ShaderStages::COMPUTE).unwrap_err();
    assert!(matches!(error, Error::Gpu { fault: GpuFault::Limit, .. }), "{error}");
    answers.destroy();
    let error = LocatePass::new(&locator, &ten, answers.slice(..)).unwrap_err();
    assert!(matches!(error, Error::Gpu { fault: GpuFault::Rejected, .. }), "{error}");
}

#[test]
fn a_pass_of_no_points_clears_the_counts_and_nothing_else() {
    let Some(app) = app(Limits::default()) else { return };
    let locator = Locator::new(&app.backend(), &shapes::fan(3)).unwrap();
    let [source, answers, counts] = [(); 3].map(|()| app.buffer(&[UNTOUCHED; 3]));
    let pass = LocatePass::new(&locator, &PointBuffer::f32(source.slice(..), 0), answers.slice(..));
    let pass = pass.unwrap().with_counts(counts.slice(..)).unwrap();
    assert_eq!(run(&app, &pass, &answers), [UNTOUCHED; 3]);
    assert_eq!(app.read::<u32>(&counts).unwrap(), [0; 3]);
}
