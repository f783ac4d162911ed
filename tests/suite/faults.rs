//! Lost devices, tiny limits, and maps past the library's own limits.

use geocascade::orthogonal::{Options, RangeIndex, maxima};
use geocascade::primitives::{self, Operation, Prefix};
use geocascade::segments::triangulate;
use geocascade::voronoi::delaunay;
use geocascade::wgpu::Limits;
use geocascade::{Backend, Error, GpuFault, Locator, Map, MeshLocator};

use crate::support::backends::app;
use crate::support::probes::probes;
use crate::support::{brute_force, shapes};

fn fault<T: std::fmt::Debug>(result: geocascade::Result<T>) -> GpuFault {
    match result {
        Err(Error::Gpu { fault, .. }) => fault,
        other => panic!("{other:?}"),
    }
}

fn assert_right(locator: &Locator, map: &Map) {
    let points = probes(map, 30);
    brute_force::assert_first(map, &points, &locator.locate(&points).unwrap());
}

#[test]
fn a_destroyed_device_is_an_error_in_every_call() {
    let Some(app) = app(Limits::default()) else { return };
    let (backend, map, points) = (app.backend(), shapes::fan(20), [[0.1, 0.2]]);
    let locator = Locator::new(&backend, &map).unwrap();
    assert_right(&locator, &map);
    app.device.destroy();

    assert_eq!(fault(locator.locate(&points)), GpuFault::DeviceLost);
    assert_eq!(fault(locator.locate_all(&points)), GpuFault::DeviceLost);
    assert_eq!(fault(locator.count(&points)), GpuFault::DeviceLost);
    assert_eq!(fault(Locator::new(&backend, &map)), GpuFault::DeviceLost);
    assert_eq!(fault(Locator::new(&app.backend(), &Map::new())), GpuFault::DeviceLost);
    assert_eq!(fault(primitives::sorted_order(&backend, &[3_u32, 1])), GpuFault::DeviceLost);
}

#[test]
fn rayon_finishes_for_a_destroyed_device_and_says_so() {
    let Some(app) = app(Limits::default()) else { return };
    let (backend, map) = (app.backend().with_cpu_fallback(), shapes::discs(20, 3.0));
    let locator = Locator::new(&backend, &map).unwrap();
    let mesh =
        MeshLocator::new(&backend, &[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]], &[[0, 1, 2]]).unwrap();
    let points = probes(&map, 30);
    let before = (locator.locate_all(&points).unwrap(), locator.count(&points).unwrap());
    assert_eq!(backend.fallback_cause(), None);
    app.device.destroy();

    assert_right(&locator, &map);
    assert!(matches!(
        backend.fallback_cause(),
        Some(Error::Gpu { fault: GpuFault::DeviceLost, .. })
    ));
    assert_eq!((locator.locate_all(&points).unwrap(), locator.count(&points).unwrap()), before);
    assert_eq!(mesh.barycentric(&[[1.0, 2.0]]).unwrap()[0].weights(), [0.25, 0.25, 0.5]);
    assert_right(&Locator::new(&backend, &map).unwrap(), &map);
    let sums = primitives::scan(&backend, &[1_u32, 2, 3], Operation::Sum, Prefix::Inclusive);
    assert_eq!(sums.unwrap(), [1, 3, 6]);
}

#[test]
fn a_device_that_is_destroyed_during_a_job_gives_right_answers_or_an_error() {
    let map = shapes::provinces(3, 30);
    for delay in [0, 30, 200] {
        let Some(app) = app(Limits::default()) else { return };
        let backend = app.backend();
        std::thread::scope(|scope| {
            scope.spawn(|| {
                std::thread::sleep(std::time::Duration::from_millis(delay));
                app.device.destroy();
            });
            let points = probes(&map, 30);
            let job = || Locator::new(&backend, &map)?.locate(&points);
            let mut outcome = job();
            while let Ok(found) = &outcome {
                brute_force::assert_first(&map, &points, found);
                outcome = job();
            }
            assert_eq!(fault(outcome), GpuFault::DeviceLost);
        });
    }
}

#[test]
fn tiny_limits_are_an_error_or_else_left_to_rayon() {
    let default = Limits::default;
    let map = shapes::provinces(4, 40);
    for limits in [
        Limits { max_storage_buffer_binding_size: 1024, ..default() },
        Limits { max_storage_buffer_binding_size: 0, ..default() },
        Limits { max_buffer_size: 512, ..default() },
        Limits { max_storage_buffers_per_shader_stage: 2, ..default() },
        Limits { max_uniform_buffers_per_shader_stage: 1, ..default() },
        Limits { max_compute_workgroups_per_dimension: 1, ..default() },
        Limits { max_compute_invocations_per_workgroup: 8, ..default() },
        Limits::downlevel_webgl2_defaults(),
    ] {
        let Some(app) = app(limits) else { return };
        let fault = fault(Locator::new(&app.backend(), &map));
        assert!(matches!(fault, GpuFault::Limit | GpuFault::Rejected), "{fault}");

        let backend = app.backend().with_cpu_fallback();
        assert_right(&Locator::new(&backend, &map).unwrap(), &map);
        assert!(backend.fallback_cause().is_some());
    }
}

#[test]
fn tables_larger_than_a_binding_are_split_and_dispatches_are_folded() {
    let limits = Limits {
        max_storage_buffer_binding_size: 60_000,
        max_storage_buffers_per_shader_stage: 24,
        max_compute_workgroups_per_dimension: 24,
        ..Limits::default()
    };
    let Some(app) = app(limits) else { return };
    let map = shapes::provinces(4, 100);
    let locator = Locator::new(&app.backend(), &map).unwrap();
    // The index has five tables, so one of them at least is split.
    assert!(locator.index_bytes() > 5 * 60_000, "{locator:?}");
    assert_right(&locator, &map);
}

#[test]
fn two_hundred_thousand_edges_that_all_cross_are_refused() {
    let error = Locator::new(&Backend::cpu(), &shapes::star(200_001)).unwrap_err();
    assert!(
        matches!(error, Error::TooLarge { .. }) && error.to_string().contains("cross"),
        "{error}"
    );
}

#[test]
fn many_crossings_within_the_limit_are_accepted() {
    let map = shapes::star(801);
    assert_right(&Locator::new(&Backend::cpu(), &map).unwrap(), &map);
}

#[test]
fn the_other_calls_fail_or_fall_back_too() {
    let Some(app) = app(Limits::default()) else { return };
    let (backend, points) = (app.backend(), [[0.0, 0.0], [2.0, 0.0], [1.0, 3.0]]);
    let (map, index) =
        (Map::from_rings([points]).unwrap(), RangeIndex::new(&backend, &points).unwrap());
    app.device.destroy();

    assert_eq!(fault(index.count(&[[points[0], points[2]]])), GpuFault::DeviceLost);
    assert_eq!(fault(triangulate(&backend, &map)), GpuFault::DeviceLost);
    assert_eq!(fault(delaunay(&backend, &points)), GpuFault::DeviceLost);
    let backend = backend.with_cpu_fallback();
    assert_eq!(triangulate(&backend, &map).unwrap().triangles().len(), 1);
    assert_eq!(maxima(&backend, &points, Options::new()), Ok(vec![1, 2]));
}
