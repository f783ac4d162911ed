//! Point location on an app's device, between its buffers and in its shaders.

use geocascade::embed::{LocatePass, LocateShader, PointBuffer};
use geocascade::wgpu::{self, Limits, ShaderStages};
use geocascade::{Backend, Error, GpuFault, Location, Locator, Map, MeshLocator, Method};

use crate::support::backends::app;
use crate::support::headless::App;
use crate::support::own_shader::{self, OwnShader, READ, WRITE};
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

        let shader = OwnShader::new(&app, &[(group, &locate)], THEIRS, &[READ, WRITE]);
        let found = app.buffer(&vec![[0_u32; 2]; points.len()]);
        shader.run(&app, &[(group, &locate)], &[&app.buffer(&points), &found], points.len());

        let pair =
            |all: Vec<_>| all.first().map_or([u32::MAX, 1], |&(i, how)| [i as u32, how as u32]);
        let right: Vec<_> = brute_force::locate_all(&map, &points).into_iter().map(pair).collect();
        assert!(app.read::<[u32; 2]>(&found).unwrap() == right);
    }
}

/// The number of each point's polygon, as a shader gives it.
fn right_polygons(map: &Map, points: &[[f32; 2]]) -> Vec<u32> {
    let widened: Vec<_> = points.iter().map(|point| point.map(f64::from)).collect();
    let all = brute_force::locate_all(map, &widened).into_iter();
    all.map(|all| all.first().map_or(u32::MAX, |it| it.0 as u32)).collect()
}

fn narrowed(points: Vec<[f64; 2]>) -> Vec<[f32; 2]> {
    points.into_iter().map(|point| point.map(|it| it as f32)).collect()
}

#[test]
fn a_shader_searches_crowded_cells_and_tables_larger_than_a_binding() {
    let map = shapes::fan(1000);
    let mut points = narrowed(probes(&map, 100));
    // The cells about the hub stay crowded.
    points.extend(narrowed(workloads::uniform(&map, 300)).iter().map(|it| it.map(|x| x / 1e4)));
    let right = right_polygons(&map, &points);
    for method in [Method::Auto, Method::SweepTree] {
        let shader_on = |app: &App| {
            let builder = Locator::builder().method(method).build_on_cpu(true);
            let locator = builder.build(&app.backend(), &map).unwrap();
            let shader = LocateShader::new(&locator, 1, ShaderStages::COMPUTE).unwrap();
            assert!(own_shader::polygons(app, &shader, &points) == right, "{method:?}");

            // This holds the map to being one that needs the tree.
            locator.backend().take_report();
            locator.locate(&points).unwrap();
            let report = locator.backend().take_report();
            assert!(report.dispatches().any(|(stage, _)| stage.ends_with("plane_sweep")));
            shader.source().matches("var<storage").count()
        };
        let Some(roomy) = app(Limits::default()) else { return };
        assert_eq!(shader_on(&roomy), 1);

        let on_cpu = Locator::builder().method(method).build(&Backend::cpu(), &map).unwrap();
        let quarter = on_cpu.index_bytes() as u64 / 4 / 256 * 256;
        let cramped = Limits { max_storage_buffer_binding_size: quarter, ..Limits::default() };
        assert!(shader_on(&app(cramped).unwrap()) > 1);
    }
}

#[test]
fn two_maps_leave_a_shader_six_storage_buffers_and_four_uniforms() {
    const THEIRS: &str = "
        @group(0) @binding(0) var<storage> points: array<vec2<f32>>;
        @group(0) @binding(1) var<storage, read_write> found: array<vec2<u32>>;
        fn locate(point: vec2<f32>) -> vec2<u32> {
            let zone: zones_Location = zones_locate(point);
            let is_outside = zone.relation == zones_OUTSIDE;
            return vec2(select(zone.polygon, fan_NO_POLYGON, is_outside), fan_locate(point).polygon);
        }
        @compute @workgroup_size(1) fn main(@builtin(global_invocation_id) id: vec3<u32>) {
            found[id.x] = locate(points[id.x]);
        }";
    let Some(app) = app(Limits::default()) else { return };
    let shader = |name, map, group| {
        let locator = Locator::builder().build_on_cpu(true).build(&app.backend(), map).unwrap();
        LocateShader::named(name, &locator, group, ShaderStages::COMPUTE)
    };
    let (zones, fan, other_fan) = (map(), shapes::fan(7), shapes::fan(300));
    let points = narrowed([probes(&zones, 100), probes(&fan, 100)].concat());
    let [first, second] = [shader("zones", &zones, 1).unwrap(), shader("fan", &fan, 2).unwrap()];

    let own = [&[READ, WRITE][..], &[READ; 4], &[wgpu::BufferBindingType::Uniform; 4]].concat();
    let pipeline = OwnShader::new(&app, &[(1, &first), (2, &second)], THEIRS, &own);
    let (source, found) = (app.buffer(&points), app.buffer(&vec![[0_u32; 2]; points.len()]));
    let unused = app.device.create_buffer(&wgpu::BufferDescriptor {
        label: None,
        size: 16,
        usage: wgpu::BufferUsages::STORAGE | wgpu::BufferUsages::UNIFORM,
        mapped_at_creation: false,
    });
    let buffers = [&[&source, &found][..], &[&unused; 8]].concat();

    // The same pipeline also takes the bind group of another map.
    for (map, second) in [(&fan, second), (&other_fan, shader("fan", &other_fan, 2).unwrap())] {
        pipeline.run(&app, &[(1, &first), (2, &second)], &buffers, points.len());
        let right = right_polygons(&zones, &points).into_iter().zip(right_polygons(map, &points));
        assert!(right.map(<[u32; 2]>::from).eq(app.read::<[u32; 2]>(&found).unwrap()));
    }
    for name in ["", "_", "2d", "two words", "größe"] {
        assert!(matches!(shader(name, &fan, 1), Err(Error::Unsupported { .. })), "{name}");
    }
}

#[test]
fn outputs_share_a_buffer_at_offsets_that_are_not_aligned() {
    let (vertices, triangles) =
        ([[0.0, 0.0], [3.0, 0.1], [3.0, 7.0], [0.2, 3.0]], [[0, 1, 2], [0, 2, 3]]);
    let mesh = |backend| {
        Locator::builder().build_on_cpu(true).build_mesh(&backend, &vertices, &triangles).unwrap()
    };
    let (on_cpu, outline) = (mesh(Backend::cpu()), Map::from_rings([vertices]).unwrap());
    for (limits, len) in [(Limits::default(), 5), (small_bindings(), 30_001)] {
        let Some(app) = app(limits) else { return };
        let (mesh, points) = (mesh(app.backend()), workloads::uniform(&outline, len));
        let found = on_cpu.barycentric(&points).unwrap();
        let outputs: [Vec<u32>; 3] = [
            found.iter().map(|it| bytemuck::cast(it.location())).collect(),
            found.iter().flat_map(|it| it.weights().map(f32::to_bits)).collect(),
            on_cpu.locator().count(&points).unwrap(),
        ];
        let source = app.buffer(&points);
        let source = PointBuffer::f64(source.slice(..), len as u32);

        for order in [[0, 1, 2], [2, 1, 0], [1, 0, 2]] {
            let (mut right, mut starts) = (vec![UNTOUCHED], [0; 3]);
            for i in order {
                starts[i] = 4 * right.len() as u64;
                right.extend(&outputs[i]);
            }
            right.push(UNTOUCHED);
            let shared = app.buffer(&vec![UNTOUCHED; right.len()]);
            let [answers, weights, counts] = starts.map(|start| shared.slice(start..));
            let pass = LocatePass::barycentric(&mesh, &source, answers, weights).unwrap();
            assert!(run(&app, &pass.with_counts(counts).unwrap(), &shared) == right, "{order:?}");
        }
    }
}

#[test]
fn every_method_answers_on_the_gpu_after_a_build_on_the_cpu() {
    use Method::*;
    let Some(app) = app(Limits::default()) else { return };
    let (map, points) = (map(), probes(&map(), 100));
    let right = Locator::new(&Backend::cpu(), &map).unwrap().locate_all(&points).unwrap();
    for method in [Auto, SweepTree, Kirkpatrick, Nested, Separator, Cooperative, Batched] {
        let builder = Locator::builder().method(method).build_on_cpu(true);
        let locator = builder.build(&app.backend(), &map).unwrap();
        assert!(locator.backend().adapter().is_some());
        brute_force::assert_first(&map, &points, &locator.locate(&points).unwrap());
        let all = pollster::block_on(locator.locate_all_async(points.clone())).unwrap();
        assert!(all == right, "{method:?}");
    }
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
