//! Every method on every backend, against brute force.

use geocascade::{Backend, Location, Locator, Map, Method, Point};
use rand::prelude::*;

use crate::support::backends::effort;
use crate::support::brute_force::{self, Answer};
use crate::support::probes::probes;
use crate::support::{backends, shapes, workloads};

const QUICK: [Method; 2] = [Method::Auto, Method::SweepTree];
const OTHERS: [Method; 5] =
    [Method::Kirkpatrick, Method::Nested, Method::Separator, Method::Cooperative, Method::Batched];

/// One of the slow methods, by lot.
fn one_of(methods: &[Method], map: &Map, right: &[Answer]) -> [Method; 1] {
    [methods[(map.edge_count() + right.iter().flatten().count()) % methods.len()]]
}

/// Checks `locate` and `locate_all` by every method. Unless the run is thorough, only rayon takes all the slow
/// methods, and each map gets just one of them on one other backend.
pub fn assert_answers(backends: &[Backend], map: &Map, points: &[impl Point], right: &[Answer]) {
    assert_answers_by(&QUICK, backends, map, points, right);
    let (all, others) = backends.split_at(effort(1, backends.len()));
    assert_answers_by(&OTHERS, all, map, points, right);
    if let Some(other) =
        others.chunks(1).cycle().nth(right.iter().filter(|it| it.is_empty()).count())
    {
        assert_answers_by(&one_of(&OTHERS, map, right), other, map, points, right);
    }
}

/// The same for a large map. Unless the run is thorough, just one slow method runs, on rayon, and never Kirkpatrick's.
pub fn assert_answers_at_size(
    backends: &[Backend],
    map: &Map,
    points: &[impl Point],
    right: &[Answer],
) {
    assert_answers_by(&QUICK, backends, map, points, right);
    match backends::is_thorough() {
        true => assert_answers_by(&OTHERS, &backends::fast(), map, points, right),
        false => assert_answers_by(
            &one_of(&OTHERS[1..], map, right),
            &[Backend::cpu()],
            map,
            points,
            right,
        ),
    }
}

fn assert_answers_by(
    methods: &[Method],
    backends: &[Backend],
    map: &Map,
    points: &[impl Point],
    right: &[Answer],
) {
    let plain = |found: &Location| Some((found.polygon()?, found.relation()));
    for backend in backends {
        for &method in methods {
            let locator = Locator::builder().method(method).build(backend, map).unwrap();
            let (first, all) =
                (locator.locate(points).unwrap(), locator.locate_all(points).unwrap());
            assert_eq!((first.len(), all.len()), (right.len(), right.len()));
            for (i, right) in right.iter().enumerate() {
                let point: [f64; 2] = points[i].xy().map(Into::into);
                let all: Answer = all[i].iter().filter_map(plain).collect();
                assert_eq!(&all, right, "{point:?} by {method:?} on {backend}");
                assert_eq!(plain(&first[i]).as_ref(), right.first(), "{point:?} on {backend}");
            }
        }
    }
}

fn check(backends: &[Backend], map: &Map, samples: usize) {
    let points = probes(map, samples);
    assert_answers(backends, map, &points, &brute_force::locate_all(map, &points));
}

/// Two tests of each shape: at full size on the GPU and rayon, and smaller on the PRAM too.
macro_rules! shapes {
    ($($name:ident: $shape:expr, $size:expr;)+) => {$(
        mod $name {
            use super::*;

            #[test]
            fn at_full_size() {
                let map = $shape($size);
                let points = probes(&map, 80);
                let right = brute_force::locate_all(&map, &points);
                assert_answers_at_size(&backends::fast(), &map, &points, &right);
            }

            #[test]
            fn smaller() {
                check(&backends::all(), &$shape(usize::min($size, 6_000) / 20), 300);
            }
        }
    )+};
}

shapes! {
    fan_of_triangles_at_one_vertex: shapes::fan, 100_000;
    comb_of_long_diagonal_teeth: shapes::comb, 100_000;
    squares_in_one_column: shapes::column, 50_000;
    squares_in_one_row: |count| shapes::moved(&shapes::column(count), |[x, y]| [y, x]), 20_000;
    bricks_with_t_junctions: shapes::bricks, 50_000;
    overlapping_discs: |count| shapes::discs(count, 5.0), 1_000;
    nested_rectangles_on_one_base_line: shapes::nest, 10_000;
    many_edges_through_one_point_that_is_no_float: shapes::asterisk, effort(120, 200);
    wandering_borders: |edges| shapes::provinces(5, edges), 1_000;
    rings_around_one_centre: shapes::nested_rings, 10_000;
    one_edge_many_times: shapes::repeated_edge, 100_000;
    spiral: shapes::spiral, 100_000;
    one_vertex_far_away: |edges| shapes::with_far_vertex(&shapes::provinces(5, edges)), 400;
    small_islands_far_apart: |count: usize| shapes::far_islands(count / 4), 1_000;
}

/// They cross 10^8 times, so only the grid can take them all.
#[test]
fn squares_that_all_overlap() {
    check(&backends::all(), &shapes::overlapping_squares(60), 60);
    let map = shapes::overlapping_squares(10_000);
    let points = probes(&map, 10);
    let right = brute_force::locate_all(&map, &points);
    assert_answers_by(&[Method::Auto], &backends::fast(), &map, &points, &right);
}

#[test]
fn a_batch_that_is_all_vertices_and_points_on_edges() {
    for map in
        [shapes::provinces(4, 30), shapes::bricks(300), shapes::discs(20, 3.0), shapes::comb(300)]
    {
        let points = workloads::on_edges(&map, 1_500);
        let right = brute_force::locate_all(&map, &points);
        assert_answers_by(&[Method::Auto], &backends::all(), &map, &points, &right);
    }
}

/// The tree is built over the fan alone, so the squares' answers must come from the grid.
#[test]
fn a_crowded_cell_under_and_over_other_polygons() {
    let square = |side: f64| [shapes::rectangle([-side; 2], [side; 2])];
    for (before, after) in [(0, 2), (1, 1), (2, 0)] {
        let mut map = Map::from_polygons((0..before).map(|i| square(0.5 + f64::from(i)))).unwrap();
        for polygon in shapes::fan(600).polygons().step_by(2) {
            map.push_multipolygon(polygon.parts().map(|part| part.rings())).unwrap();
        }
        map.push_multipolygon((0..after).map(|i| square(0.3 + f64::from(i)))).unwrap();
        let mut points = probes(&map, 30);
        points.extend(points.clone().iter().map(|point| point.map(|it| it / 1000.0)));
        let right = brute_force::locate_all(&map, &points);
        assert_answers_by(&[Method::Auto], &backends::all(), &map, &points, &right);
    }
}

#[test]
fn copies_of_one_polygon() {
    let triangle = [[0.0, 0.0], [3.0, 1.0], [1.0, 3.0]];
    check(&backends::all(), &Map::from_rings([triangle; 500]).unwrap(), 20);
    check(&backends::all(), &Map::from_polygons([[triangle; 500], [triangle; 500]]).unwrap(), 20);
    check(&backends::all(), &Map::from_polygons([[triangle; 501]]).unwrap(), 20);
}

#[test]
fn scribbles_on_a_small_lattice() {
    for seed in 0..effort(120, 400) {
        let map = shapes::scribbles(seed, 1 + seed as usize % 9, 2 + seed as i32 % 11);
        let backends = if seed % 19 == 0 { backends::all() } else { vec![Backend::cpu()] };
        check(&backends, &map, 60);
    }
}

#[test]
fn maps_scaled_to_the_ends_of_the_range() {
    let scales = [1e-200, 1e200, 5e-324, 3e-310, f64::MAX / 8.0, 0.1];
    let pairs =
        scales.map(|scale| [scale; 2]).into_iter().chain([[1e-200, 1e200], [1e300, 5e-324]]);
    for (seed, [x_scale, y_scale]) in (0..).zip(pairs) {
        for map in [shapes::scribbles(seed, 8, 15), shapes::discs(6, 3.0), shapes::fan(40)] {
            check(&backends::all(), &shapes::moved(&map, |[x, y]| [x * x_scale, y * y_scale]), 60);
        }
    }
}

#[test]
fn tiny_cells_far_from_the_origin() {
    for (seed, far) in (0..).zip([1e9_f64, -1e15, 1e300, 1.0]) {
        for ulps in [1.0, 3.0, 100.0, 1e6]
            .into_iter()
            .skip(effort(seed as usize % 2, 0))
            .step_by(effort(2, 1))
        {
            let unit = (far.abs().next_up() - far.abs()) * ulps;
            for map in [shapes::bricks(200), shapes::scribbles(seed, 8, 20)] {
                let tiny = shapes::moved(&map, |point| point.map(|value| far + value * unit));
                check(&backends::all(), &tiny, 60);
            }
        }
    }
}

#[test]
fn coordinates_of_every_magnitude_in_one_map() {
    let sizes = [0.0, 5e-324, 1e-300, 1e-20, 1.0, 1.5, 1e20, 1e300, f64::MAX];
    for seed in 0..effort(12, 30) {
        let mut rng = StdRng::seed_from_u64(seed);
        let mut coordinate =
            || sizes.choose(&mut rng).unwrap() * [1.0, -1.0][rng.random_range(0..2)];
        let rings = [[(); 4]; 4].map(|ring| ring.map(|()| [coordinate(), coordinate()]));
        check(&backends::all(), &Map::from_rings(rings).unwrap(), 30);
    }
}

#[test]
fn fine_detail_beside_a_vast_polygon() {
    for vast in [1e4, 1e7, 1e12] {
        let mut map = shapes::provinces(4, 40);
        map.push_polygon([shapes::rectangle([-vast, -vast], [vast, 2.0])]).unwrap();
        check(&backends::all(), &map, 200);
    }
}

#[test]
fn maps_with_no_area() {
    let rings: [&[[f64; 2]]; 5] = [
        &[],
        &[[1.0, 2.0]],
        &[[1.0, 2.0], [1.0, 2.0], [1.0, 2.0]],
        &[[1.0, 2.0], [1.0, 5.0]],
        &[[0.0, 0.0], [4.0, 0.0], [2.0, 0.0], [7.0, 0.0]],
    ];
    check(&backends::all(), &Map::new(), 10);
    check(&backends::all(), &Map::from_rings(rings).unwrap(), 40);
    for ring in rings {
        check(&backends::all(), &Map::from_rings([ring]).unwrap(), 10);
    }
}

#[test]
fn f32_points_are_taken_as_they_are() {
    for scale in [1.0, f64::from(f32::from_bits(1)), 2f64.powi(-128), 2f64.powi(120)] {
        let map = shapes::moved(&shapes::scribbles(7, 9, 12), |point| point.map(|c| c * scale));
        let narrow = probes(&map, 60).into_iter().map(|point| point.map(|value| value as f32));
        let points: Vec<_> =
            narrow.flat_map(|[x, y]| [[x, y], [x.next_up(), y], [x, y.next_down()]]).collect();
        let wide: Vec<_> = points.iter().map(|point| point.map(f64::from)).collect();
        assert_answers(&backends::all(), &map, &points, &brute_force::locate_all(&map, &wide));
    }
}
