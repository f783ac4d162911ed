use geocascade::segments::{Method, Neighbours, Options, Trapezoids, lower_envelope, visible_from};
use geocascade::{Backend, Error, Hypercube};
use num_rational::BigRational;

use super::{by_each_method, uncrossed};
use crate::support::exact::{exact, hit, minus, zero};
use crate::support::meetings::{self, Meeting, Segment, has_point};
use crate::support::{backends, strokes};

/// How far a vertical ray goes to a segment that does not have its start. `way` is 1 or -1.
fn distance(point: [f64; 2], way: f64, segment @ [a, b]: Segment) -> Option<BigRational> {
    if point[0] < a[0].min(b[0]) || point[0] > a[0].max(b[0]) || has_point(segment, point) {
        return None;
    }
    let (start, step) = (exact(point), exact([0.0, way]));
    let to_end = |end| (&exact(end)[1] - &start[1]) * &step[1];
    let distance = hit(&start, &step, &segment.map(exact))
        .map_or_else(|| to_end(a).min(to_end(b)), |[it, _]| it);
    Some(distance).filter(|it| *it > zero())
}

/// The segment that a ray must name, by the rules in the docs of `Neighbours`.
fn named(segments: &[Segment], point: [f64; 2], way: f64) -> Option<usize> {
    let rank = |(number, &segment @ [a, b]): (usize, &Segment)| {
        let distance = distance(point, way, segment)?;
        let is_on_left = |end: &[f64; 2]| way * end[0] < way * point[0];
        // How much farther the ray would go to the segment, for each unit that it is moved to its left.
        let delay = segment.iter().any(is_on_left).then(|| {
            let [run, rise] = minus(&exact(b), &exact(a));
            -rise / run
        });
        let order = way as isize * number as isize;
        Some((distance, delay.is_none(), delay, a != b, order))
    };
    segments.iter().enumerate().filter_map(rank).min().map(|it| it.4.unsigned_abs())
}

fn check(name: &str, segments: &[Segment], point: [f64; 2], found: Neighbours) {
    for (way, found) in [(-1.0, found.below()), (1.0, found.above())] {
        assert_eq!(found, named(segments, point, way), "{name}, {point:?}, {way}");
    }
    let is_on_any = segments.iter().any(|&segment| has_point(segment, point));
    assert!(
        found.on().map_or(!is_on_any, |it| has_point(segments[it], point)),
        "{name}, {point:?}"
    );
}

#[test]
fn rays_stop_at_the_nearest_segment() {
    for (name, segments) in uncrossed() {
        let near = |&[a, b]: &Segment| {
            [
                [a[0] / 2.0 + b[0] / 2.0, a[1] / 2.0 + b[1] / 2.0],
                [a[0], b[1]],
                [a[0].next_up(), a[1]],
            ]
        };
        let points: Vec<_> =
            segments.iter().take(60).flat_map(near).chain([[0.5, 0.25], [-1e308, 0.0]]).collect();
        let (ends, found) = by_each_method(name, |backend, options| {
            let trapezoids = Trapezoids::new(backend, &segments, options).unwrap();
            (trapezoids.endpoints().concat(), trapezoids.neighbours(&points).unwrap())
        });
        assert_eq!((ends.len(), found.len()), (2 * segments.len(), points.len()));
        let ends = segments.concat().into_iter().zip(ends).step_by(1 + segments.len() / 150 * 2);
        ends.chain(points.into_iter().zip(found))
            .for_each(|(point, found)| check(name, &segments, point, found));
    }
}

#[test]
fn a_ray_that_meets_several_segments_in_one_place_names_one_by_rule() {
    let points =
        Vec::from_iter((0..54).map(|i| [i % 9, 2 * (i / 9) - 1].map(|it| f64::from(it) / 2.0)));
    for seed in 0..3 {
        let mut segments = meetings::thinned(&strokes::on_lattice(seed, 40, 4, 2), Meeting::Cross);
        segments.extend_from_within(..8);
        segments.extend([0, 1, 2, 1].map(|i| [segments[i][0]; 2]));
        let found = by_each_method("ties", |backend, options| {
            Trapezoids::new(backend, &segments, options).unwrap().neighbours(&points).unwrap()
        });
        points.iter().zip(&found).for_each(|(&point, &it)| check("ties", &segments, point, it));
        let on_hypercube = Hypercube::new().next_elements(&segments, &points).unwrap();
        assert!(found.iter().map(|it| it.above()).eq(on_hypercube));
    }
}

#[test]
fn a_point_that_is_not_finite_has_no_neighbours() {
    let trapezoids =
        Trapezoids::new(&Backend::cpu(), &[[[-1.0, -1.0], [1.0, -1.0]]], Options::new()).unwrap();
    let found =
        trapezoids.neighbours(&[[0.0, f64::INFINITY], [f64::NAN, 0.0], [0.0, 0.0]]).unwrap();
    assert_eq!(Vec::from_iter(found.iter().map(|it| it.below())), [None, None, Some(0)]);
}

#[test]
fn crossing_input_gets_an_error_that_names_a_pair() {
    let segments = strokes::on_lattice(1, 200, 12, 5);
    for backend in backends::all() {
        let errors = [
            Trapezoids::new(&backend, &segments, Options::new()).unwrap_err(),
            Trapezoids::new(&backend, &segments, Options::new().method(Method::Batched))
                .unwrap_err(),
            Hypercube::new().next_elements(&segments, &[[0.0, 0.0]]).unwrap_err(),
            lower_envelope(&backend, &segments, Options::new()).unwrap_err(),
            visible_from(&backend, &segments, [0.5, 0.5], Options::new()).unwrap_err(),
        ];
        for error in errors {
            let Error::SegmentsCross { segments: [a, b], .. } = error else { panic!("{error}") };
            assert_eq!(meetings::meeting(segments[a], segments[b]), Some(Meeting::Cross));
        }
    }
}

#[test]
fn the_hypercube_finds_the_next_elements() {
    for (name, mut segments) in uncrossed().into_iter().chain([("none", vec![])]) {
        segments.truncate(40);
        let near =
            |&[a, b]: &Segment| [b, [a[0], b[1]], [a[0] / 2.0 + b[0] / 2.0, a[1].next_down()]];
        let points = Vec::from_iter(segments.iter().flat_map(near).chain([[0.0, -1e308]]));
        let found = Hypercube::new()
            .next_elements(&segments, &[&points[..], &[[0.0, f64::NEG_INFINITY]]].concat())
            .unwrap();
        assert_eq!(found[points.len()..], [None]);
        for (point, found) in points.into_iter().zip(found) {
            assert_eq!(found, named(&segments, point, 1.0), "{name}, {point:?}");
        }
    }
}

#[test]
fn hypercube_time_grows_as_the_square_of_the_logarithm() {
    let [small, large] = [8, 256].map(|len| {
        let (mut cube, segments) = (Hypercube::new(), strokes::diagonals(len));
        cube.next_elements(&segments, &Vec::from_iter(segments.iter().map(|it| it[0]))).unwrap();
        assert!(cube.processors() <= 8 * len as u64 * u64::from(len.ilog2()));
        (
            cube.exchanges() as f64 / f64::from(cube.processors().ilog2().pow(2)),
            cube.message_words(),
        )
    });
    assert!(
        (0.85..1.05).contains(&(large.0 / small.0)) && large.1 == small.1,
        "{small:?} to {large:?}"
    );
}
