//! The nearest polygon, on every backend, against brute force in exact arithmetic.

use geocascade::{Backend, Error, Locator, Map, MeshLocator, Method, Nearest, Relation};
use num_rational::BigRational;
use rand::prelude::*;

use crate::support::probes::probes;
use crate::support::{backends, brute_force, shapes, workloads};

type Xy = [f64; 2];

fn exact(value: f64) -> BigRational {
    BigRational::from_float(value).unwrap()
}

/// The nearest point of a segment, and its squared distance.
fn foot_on(point: Xy, [a, b]: [Xy; 2]) -> ([BigRational; 2], BigRational) {
    let [[x, y], [dx, dy]] = [point, b].map(|to| [0, 1].map(|i| exact(to[i]) - exact(a[i])));
    let (dot, length) = (&x * &dx + &y * &dy, &dx * &dx + &dy * &dy);
    let share = if a == b { exact(0.0) } else { (dot / length).clamp(exact(0.0), exact(1.0)) };
    let [dx, dy] = [&share * dx, share * dy];
    ([exact(a[0]) + &dx, exact(a[1]) + &dy], (x - dx).pow(2) + (y - dy).pow(2))
}

/// The least squared distance to any edge, the lowest polygon that has it, and the nearest points of
/// that polygon's edges there, each with the size of its edge's coordinates.
struct Right {
    square: BigRational,
    polygon: usize,
    feet: Vec<([BigRational; 2], f64)>,
}

fn by_brute_force(map: &Map, point: Xy) -> Option<Right> {
    let edges =
        map.polygons().enumerate().flat_map(|(i, it)| it.edges().map(move |edge| (i, edge)));
    let all = Vec::from_iter(edges.map(|(polygon, edge)| (foot_on(point, edge), polygon, edge)));
    let (square, polygon) = all.iter().map(|it| (it.0.1.clone(), it.1)).min()?;
    let size = |edge: [Xy; 2]| edge.as_flattened().iter().fold(0.0, |size, it| it.abs().max(size));
    let feet = all.into_iter().filter(|it| it.0.1 == square && it.1 == polygon);
    let feet = feet.map(|it| (it.0.0, size(it.2))).collect();
    Some(Right { square, polygon, feet })
}

impl Right {
    /// Whether the distance and the point are right, but for a few units in the last place.
    fn is_rounded_to(&self, found: &Nearest) -> bool {
        let (distance, point) = (found.distance().unwrap(), found.point().unwrap());
        let (low, high) =
            ((distance * (1.0 - 1e-15)).next_down(), (distance * (1.0 + 1e-15)).next_up());
        let is_close = |(foot, size): &([BigRational; 2], f64)| {
            (0..2)
                .all(|i| (&foot[i] - exact(point[i])).pow(2) <= exact(size * 2e-15 + 5e-324).pow(2))
        };
        exact(low.clamp(0.0, f64::MAX)).pow(2) <= self.square
            && (high > f64::MAX || self.square <= exact(high).pow(2))
            && self.feet.iter().any(is_close)
    }
}

fn check(map: &Map, points: &[Xy], reaches: &[f64]) {
    let held = brute_force::locate_all(map, points);
    let is_searched = |i: usize| held[i].is_empty() && points[i].iter().all(|it| it.is_finite());
    let right = Vec::from_iter(
        (0..points.len()).map(|i| is_searched(i).then(|| by_brute_force(map, points[i]))?),
    );
    let locators = Vec::from_iter(backends::all().iter().map(|it| Locator::new(it, map).unwrap()));
    for &reach in reaches {
        let found = locators[0].nearest(points, reach).unwrap();
        for (i, it) in found.iter().enumerate() {
            let (point, location, parts) =
                (points[i], it.location(), (it.polygon(), it.distance(), it.point()));
            assert_eq!(
                location.polygon().map(|it| (it, location.relation())),
                held[i].first().copied()
            );
            let is_within = |it: &&Right| reach.is_infinite() || it.square <= exact(reach).pow(2);
            match (held[i].first(), right[i].as_ref().filter(is_within)) {
                (Some(&(polygon, _)), _) => {
                    assert_eq!(parts, (Some(polygon), Some(0.0), Some(point)))
                }
                (None, Some(right)) => {
                    assert_eq!(it.polygon(), Some(right.polygon), "{point:?} within {reach}");
                    assert!(right.is_rounded_to(it), "{point:?}: {it:?}");
                }
                (None, None) => assert_eq!(parts, (None, None, None), "{point:?} within {reach}"),
            }
        }
        for other in &locators[1..] {
            let pairs = other.nearest(points, reach).unwrap().into_iter().zip(&found).zip(points);
            pairs.for_each(|((it, right), point)| {
                assert_eq!(&it, right, "{point:?} within {reach} by {other:?}")
            });
        }
    }
}

fn lattice(side: i32) -> Vec<Xy> {
    let coordinates = move || (-side..=side).map(f64::from);
    coordinates().flat_map(|x| coordinates().map(move |y| [x, y])).collect()
}

#[test]
fn ties_on_a_small_lattice_go_to_the_lowest_number() {
    for seed in 0..4 {
        check(
            &shapes::scribbles(seed, 4, 9),
            &lattice(6),
            &[0.0, 1.0, 2.0_f64.sqrt(), f64::INFINITY],
        );
    }
}

#[test]
fn maps_scaled_to_the_ends_of_the_range() {
    let scales =
        [[5e-324; 2], [1e-200; 2], [1e200; 2], [f64::MAX / 4.0; 2], [1e-100, 1e100], [0.1; 2]];
    let rings: [&[Xy]; 3] =
        [&[[-3.0, -3.0], [0.0, -2.0], [-2.0, 1.0]], &[[3.0, 3.0], [1.0, 0.0]], &[[3.0, -3.0]]];
    for [x_scale, y_scale] in scales {
        let scaled = |[x, y]: Xy| [x * x_scale, y * y_scale];
        let points = Vec::from_iter(lattice(4).into_iter().step_by(4).map(scaled));
        check(
            &shapes::moved(&Map::from_rings(rings).unwrap(), scaled),
            &points,
            &[2.0 * y_scale, f64::INFINITY],
        );
    }
}

#[test]
fn coordinates_of_every_magnitude_in_one_map() {
    let sizes = [0.0, 5e-324, 1e-300, 1e-20, 1.0, 1.5, 1e20, 1e300, f64::MAX];
    let mut rng = StdRng::seed_from_u64(1);
    let mut point =
        || [(); 2].map(|()| sizes.choose(&mut rng).unwrap() * [1.0, -1.0][rng.random_range(0..2)]);
    for _ in 0..3 {
        let map = Map::from_rings([[(); 2]; 3].map(|ring| ring.map(|()| point()))).unwrap();
        check(&map, &[(); 8].map(|()| point()), &[1.5, f64::INFINITY]);
    }
}

#[test]
fn points_an_ulp_from_edges_and_points_that_are_not_finite() {
    let map = shapes::fan(3);
    check(&map, &probes(&map, 3), &[1e-16, f64::INFINITY]);
}

/// All the edges are about equally near, so a shader needs many dispatches.
#[test]
fn the_centre_of_a_circle_of_separate_edges() {
    let map =
        Map::from_rings(shapes::fan(60).edges().filter(|edge| !edge.contains(&[0.0; 2]))).unwrap();
    check(&map, &[[0.0, 0.0], [1e-17, 0.0], [0.0, 1e-9]], &[f64::INFINITY]);
}

#[test]
fn a_reach_is_tested_exactly() {
    // The line is just 1 from the origin, and a vertex just 5 from the other point.
    let map = Map::from_rings([[[-1.0, 2.0], [3.0, -1.0]]]).unwrap();
    check(&map, &[[0.0, 0.0], [-4.0, 6.0]], &[1.0, 1.0_f64.next_down(), 5.0, 5.0_f64.next_down()]);
    let found = Locator::new(&Backend::cpu(), &map).unwrap().nearest(&[[0.0, 0.0]], 1.0).unwrap();
    assert_eq!(found[0].distance(), Some(1.0));
}

#[test]
fn a_deep_tree_gives_the_answers_of_a_plain_search() {
    let map = shapes::discs(150, 60.0);
    let points = workloads::uniform(&map, 300);
    let distance = |p: Xy, [a, b]: [Xy; 2]| {
        let ([x, y], [dx, dy]) = ([p[0] - a[0], p[1] - a[1]], [b[0] - a[0], b[1] - a[1]]);
        let share = ((x * dx + y * dy) / (dx * dx + dy * dy)).clamp(0.0, 1.0);
        (x - share * dx).hypot(y - share * dy)
    };
    let least =
        |&point: &Xy| map.edges().map(|edge| distance(point, edge)).fold(f64::MAX, f64::min);
    let right = Vec::from_iter(points.iter().map(least));
    for (backend, method) in
        backends::all().iter().zip([Method::Separator, Method::Auto, Method::Auto])
    {
        let locator = Locator::builder().method(method).build(backend, &map).unwrap();
        let before = locator.index_bytes();
        let found =
            pollster::block_on(locator.nearest_async(points.clone(), f64::INFINITY)).unwrap();
        assert!(locator.index_bytes() > before);
        for (it, right) in found.iter().zip(&right).filter(|it| it.0.location().polygon().is_none())
        {
            assert!((it.distance().unwrap() - right).abs() < 1e-12, "{it:?} on {backend}");
        }
    }
}

#[test]
fn an_empty_map_has_no_nearest_polygon_and_a_bad_reach_is_refused() {
    check(&Map::new(), &[[1.0, 2.0]], &[f64::INFINITY]);
    let locator = Locator::new(&Backend::cpu(), &shapes::fan(3)).unwrap();
    for reach in [-1.0, -5e-324, f64::NAN, f64::NEG_INFINITY] {
        assert!(matches!(
            locator.nearest(&[[0.0, 0.0]], reach),
            Err(Error::InvalidDistance { .. })
        ));
    }
}

#[test]
fn a_probe_outside_a_mesh_gets_the_weights_of_its_nearest_point() {
    let vertices = [[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0], [8.0, 0.0]];
    // The first triangle is flat, so it is near nothing.
    let triangles = [[0, 1, 4], [0, 1, 2], [3, 0, 2]];
    let cases = [
        ([5.0, 1.0], Some(1), [0.0, 0.75, 0.25]),
        ([-1.0, 3.0], Some(2), [0.75, 0.25, 0.0]),
        ([4.5, 4.5], Some(1), [0.0, 0.0, 1.0]),
        ([8.0, -0.5], None, [0.0; 3]),
        ([3.0, 1.0], Some(1), [0.25, 0.5, 0.25]),
    ];
    let points = cases.map(|case| case.0);
    for backend in backends::all() {
        let mesh = MeshLocator::new(&backend, &vertices, &triangles).unwrap();
        let found = mesh.barycentric_within(&points, 1.0).unwrap();
        for (it, (point, triangle, weights)) in found.iter().zip(cases) {
            assert_eq!((it.location().polygon(), it.weights()), (triangle, weights), "{point:?}");
        }
        assert_eq!(found[0].location().relation(), Relation::Boundary);
        assert!(matches!(
            mesh.barycentric_within(&points, -1.0),
            Err(Error::InvalidDistance { .. })
        ));
    }
}
