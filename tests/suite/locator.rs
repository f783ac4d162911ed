//! The rules for answers, one by one.

use geocascade::Relation::{Boundary, Inside, Outside};
use geocascade::wgpu::Limits;
use geocascade::{Backend, Error, Location, Locator, Map, Method, Relation};

use crate::support::probes::probes;
use crate::support::shapes::{self, rectangle};
use crate::support::{backends, brute_force, workloads};

fn assert_located(map: &Map, cases: &[([f64; 2], Option<usize>, Relation)]) {
    let points: Vec<_> = cases.iter().map(|case| case.0).collect();
    for backend in backends::all() {
        let found = Locator::new(&backend, map).unwrap().locate(&points).unwrap();
        for (found, &(point, polygon, relation)) in found.iter().zip(cases) {
            assert_eq!((found.polygon(), found.relation()), (polygon, relation), "{point:?}");
        }
    }
}

#[test]
fn rings_of_one_part_cancel_and_parts_do_not() {
    let (outer, inner) = (rectangle([0.0, 0.0], [9.0, 9.0]), rectangle([3.0, 3.0], [6.0, 6.0]));
    let mut holed = Map::new();
    holed.push_polygon([outer, inner]).unwrap();
    assert_located(&holed, &[([4.0, 4.0], None, Outside), ([3.0, 4.0], Some(0), Boundary)]);

    let mut doubled = Map::new();
    doubled.push_multipolygon([[outer], [inner]]).unwrap();
    assert_located(&doubled, &[([4.0, 4.0], Some(0), Inside), ([3.0, 4.0], Some(0), Boundary)]);
}

#[test]
fn the_lowest_number_wins_whatever_its_relation() {
    let rings = [rectangle([0.0, 0.0], [2.0, 2.0]), rectangle([1.0, 1.0], [3.0, 3.0])];
    let cases = [
        ([1.0, 1.5], Some(0), Inside),
        ([2.0, 1.5], Some(0), Boundary),
        ([2.5, 1.5], Some(1), Inside),
    ];
    assert_located(&Map::from_rings(rings).unwrap(), &cases);
}

#[test]
fn an_empty_batch_has_no_answers() {
    let none: [[f32; 2]; 0] = [];
    for backend in backends::all() {
        let locator = Locator::new(&backend, &shapes::fan(5)).unwrap();
        assert_eq!(locator.locate(&none).unwrap(), []);
        assert!(locator.locate_all(&none).unwrap().is_empty());
    }
}

#[test]
fn a_vertex_that_is_not_finite_is_named_and_leaves_the_map_whole() {
    let mut map = shapes::fan(3);
    let rings = [[[0.0, 0.0], [1.0, 1.0]], [[2.0, 0.0], [f64::NAN, 0.0]]];
    let error = map.push_polygon(rings).unwrap_err();
    assert!(matches!(error, Error::NonFiniteVertex { polygon: 3, vertex: 3, .. }), "{error}");
    assert_eq!(map, shapes::fan(3));
}

#[test]
fn a_batch_of_several_dispatches_keeps_its_order() {
    let Some(gpu) = backends::gpu() else { return };
    let map = shapes::provinces(8, 50);
    let points = workloads::uniform(&map, 1_200_001);
    let locate = |backend| Locator::new(backend, &map).unwrap().locate(&points).unwrap();
    assert!(locate(&gpu) == locate(&Backend::cpu()));
}

#[test]
fn every_way_to_pass_points_gives_the_same_answers() {
    let map = shapes::fan(400);
    let wide = probes(&map, 60);
    let narrow = Vec::from_iter(wide.iter().map(|point| point.map(|it| it as f32)));
    let (x, y): (Vec<_>, Vec<_>) = wide.iter().map(|&[x, y]| (x, y)).unzip();
    let (narrow_x, narrow_y): (Vec<_>, Vec<_>) = narrow.iter().map(|&[x, y]| (x, y)).unzip();
    for (backend, method) in
        backends::all().iter().flat_map(|it| [(it, Method::Auto), (it, Method::SweepTree)])
    {
        let locator = Locator::builder().method(method).build(backend, &map).unwrap();
        let (right, mut found) =
            (locator.locate(&wide).unwrap(), vec![Location::OUTSIDE; wide.len()]);
        brute_force::assert_first(&map, &wide, &right);
        locator.locate_into(&wide, &mut found).unwrap();
        assert!(found == right && locator.locate_xy(&x, &y).unwrap() == right);
        locator.locate_xy_into(&narrow_x, &narrow_y, &mut found).unwrap();
        assert!(found == locator.locate(&narrow).unwrap());
        for (point, right) in wide.iter().zip(right).step_by(23) {
            assert_eq!(locator.locate_one(point), Ok(right));
        }

        let is_refused = |result| matches!(result, Err(Error::WrongLength { .. }));
        assert!(is_refused(locator.locate_into(&wide[1..], &mut found)));
        assert!(is_refused(locator.locate_xy(&x, &y[1..]).map(drop)));
    }
}

#[test]
fn every_method_can_be_built_on_rayon_and_searched_on_a_gpu() {
    let Some(app) = backends::app(Limits::default()) else { return };
    let (gpu, map) = (app.backend(), shapes::fan(300));
    let points = probes(&map, 20);
    let right = Locator::new(&Backend::cpu(), &map).unwrap().locate_all(&points).unwrap();
    for method in [
        Method::Auto,
        Method::SweepTree,
        Method::Kirkpatrick,
        Method::Nested,
        Method::Separator,
        Method::Cooperative,
        Method::Batched,
    ] {
        let locator =
            Locator::builder().method(method).build_on_cpu(true).build(&gpu, &map).unwrap();
        assert_eq!(locator.backend().kind(), gpu.kind());
        assert!(locator.locate_all(&points).unwrap() == right, "{method:?}");
    }

    // Only the construction in shaders has this stage.
    let classifies = |on_cpu| {
        gpu.take_report();
        Locator::builder().build_on_cpu(on_cpu).build(&gpu, &map).unwrap();
        gpu.take_report().dispatches().any(|(stage, _)| stage.ends_with("classify_cells"))
    };
    assert_eq!([classifies(false), classifies(true)], [true, false]);
}

#[test]
fn a_locator_does_not_see_later_changes_to_its_map() {
    let mut map = shapes::fan(5);
    let (locator, points) = (Locator::new(&Backend::cpu(), &map).unwrap(), probes(&map, 20));
    map.push_polygon([rectangle([-9.0; 2], [9.0; 2])]).unwrap();
    assert_eq!(map.bounds(), Some([[-9.0; 2], [9.0; 2]]));
    brute_force::assert_first(&shapes::fan(5), &points, &locator.locate(&points).unwrap());
}

#[test]
fn threads_can_share_a_locator() {
    let map = shapes::provinces(4, 20);
    let points = workloads::near_edge(&map, 8_000);
    for backend in backends::all() {
        let locator = &Locator::new(&backend, &map).unwrap();
        let right = locator.locate(&points).unwrap();
        std::thread::scope(|scope| {
            for (points, right) in points.chunks(1_000).zip(right.chunks(1_000)) {
                scope.spawn(move || assert_eq!(locator.locate(points).unwrap(), right));
            }
        });
    }
}

#[test]
fn counts_are_those_of_the_first_polygons() {
    for map in [Map::new(), shapes::fan(1), shapes::discs(30, 3.0)] {
        for points in [Vec::new(), probes(&map, 100)] {
            let mut right = vec![0; map.len()];
            for all in brute_force::locate_all(&map, &points) {
                all.first().into_iter().for_each(|first| right[first.0] += 1);
            }
            for backend in backends::all() {
                assert_eq!(Locator::new(&backend, &map).unwrap().count(&points).unwrap(), right);
            }
        }
    }
}

/// Rayon builds the grid in its own way, and a difference in the cells would cost only speed. The
/// device has no textures, or a software adapter would keep a copy of the grid in one.
#[test]
fn every_backend_builds_an_index_of_one_size() {
    let limits = Limits { max_storage_textures_per_shader_stage: 0, ..Limits::default() };
    let gpu = backends::app(limits).map(|app| app.backend());
    let backends = Vec::from_iter([Backend::cpu(), Backend::pram()].into_iter().chain(gpu));
    for map in [shapes::provinces(6, 300), shapes::discs(30, 5.0), shapes::fan(500)] {
        let locators = Vec::from_iter(backends.iter().map(|it| Locator::new(it, &map).unwrap()));
        let sizes = Vec::from_iter(locators.iter().map(Locator::index_bytes));
        assert!(sizes.iter().all(|&size| size == sizes[0]), "{sizes:?}");

        let points = probes(&map, 100);
        for locator in locators {
            brute_force::assert_first(&map, &points, &locator.locate(&points).unwrap());
        }
    }
}

/// The probes include vertices and points on edges, and the fan has a tree.
#[test]
fn one_point_on_rayon_allocates_nothing() {
    for map in [shapes::provinces(4, 30), shapes::fan(3_000)] {
        let (locator, points) = (Locator::new(&Backend::cpu(), &map).unwrap(), probes(&map, 200));
        let right = locator.locate(&points).unwrap();
        let allocations = allocation_counter::measure(|| {
            for (&point, &right) in points.iter().zip(&right) {
                assert_eq!(locator.locate_one(point), Ok(right));
            }
        });
        assert_eq!(allocations.count_total, 0);
    }
}
