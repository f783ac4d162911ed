use geocascade::Backend;
use geocascade::segments::{Options, VisiblePiece, lower_envelope, visible_from};

use super::{by_each_method, uncrossed};
use crate::support::exact::{Exact, cross, exact, hit, minus, rounds_to, stepped, zero};
use crate::support::meetings::Segment;

/// A start and a step.
type Ray = [Exact; 2];

/// The segment that a ray through no endpoint meets first.
fn first_met(segments: &[[Exact; 2]], [start, step]: &Ray, is_line: bool) -> Option<usize> {
    let met = segments.iter().enumerate().filter_map(|(number, segment)| {
        let [distance, share] = hit(start, step, segment)?;
        let is_within = share > zero() && share < exact([1.0; 2])[0];
        (is_within && (is_line || distance > zero())).then_some((distance, number))
    });
    met.min().map(|(_, number)| number)
}

/// `rays` has the directions of all endpoints in order, each with one between it and the next.
fn check(
    name: &str,
    segments: &[Segment],
    rays: &[(Ray, Ray)],
    is_line: bool,
    found: &[VisiblePiece],
) {
    let segments: Vec<_> = segments.iter().map(|ends| ends.map(exact)).collect();
    let seen: Vec<_> =
        rays.iter().map(|(_, between)| first_met(&segments, between, is_line)).collect();
    let changes: Vec<_> =
        (0..rays.len()).filter(|&i| seen[i] != seen[(i + rays.len() - 1) % rays.len()]).collect();
    let right = changes
        .iter()
        .zip(changes.iter().cycle().skip(1))
        .filter_map(|(&from, &to)| Some((seen[from]?, [from, to])));
    let right: Vec<_> = right.collect();
    assert!(found.iter().map(|piece| piece.segment()).eq(right.iter().map(|it| it.0)), "{name}");
    for (piece, (segment, ends)) in found.iter().zip(right) {
        for (found, ray) in piece.ends().into_iter().zip(ends) {
            let [start, step] = &rays[ray].0;
            let right = stepped(start, step, &hit(start, step, &segments[segment]).unwrap()[0]);
            assert!(
                rounds_to(&right[0], found[0]) && rounds_to(&right[1], found[1]),
                "{name}: {piece:?}"
            );
        }
    }
}

fn sets() -> impl Iterator<Item = (&'static str, Vec<Segment>)> {
    uncrossed().into_iter().map(|(name, segments)| (name, segments.into_iter().take(70).collect()))
}

#[test]
fn the_envelope_is_the_lowest_segment_over_each_x() {
    for (name, segments) in sets() {
        let mut xs: Vec<_> = segments.concat().iter().map(|end| exact([end[0], 0.0])).collect();
        xs.sort();
        xs.dedup();
        let (up, half) = (exact([0.0, 1.0]), &exact([0.5; 2])[0]);
        let rays = xs.iter().enumerate().map(|(i, x)| {
            let step = xs.get(i + 1).map_or(exact([1.0, 0.0]), |next| minus(next, x));
            ([x.clone(), up.clone()], [stepped(x, &step, half), up.clone()])
        });
        let found = by_each_method(name, |backend, options| {
            lower_envelope(backend, &segments, options).unwrap()
        });
        check(name, &segments, &rays.collect::<Vec<_>>(), true, &found);
    }
}

#[test]
fn an_eye_sees_the_nearest_segment_in_each_direction() {
    for (name, segments) in sets() {
        let [a, b] = segments.first().copied().unwrap_or_default();
        for eye in [a, [a[0] / 2.0 + b[0] / 2.0, a[1] / 2.0 + b[1] / 2.0], [b[0] * 0.75, a[1]]] {
            let (start, origin) = (exact(eye), exact([0.0; 2]));
            let axes = [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]].map(exact);
            let ways = segments.iter().flatten().map(|&end| minus(&exact(end), &start));
            let mut ways: Vec<_> = ways.chain(axes).filter(|way| *way != origin).collect();
            let is_lower = |way: &Exact| (&way[1], &way[0]) < (&zero(), &zero());
            let order =
                |u: &Exact, v: &Exact| is_lower(u).cmp(&is_lower(v)).then(zero().cmp(&cross(u, v)));
            ways.sort_by(order);
            ways.dedup_by(|u, v| order(u, v).is_eq());
            let rays = ways.iter().zip(ways.iter().cycle().skip(1)).map(|(way, next)| {
                (
                    [start.clone(), way.clone()],
                    [start.clone(), stepped(way, next, &exact([1.0; 2])[0])],
                )
            });
            let found = by_each_method(name, |backend, options| {
                visible_from(backend, &segments, eye, options).unwrap()
            });
            check(name, &segments, &rays.collect::<Vec<_>>(), false, &found);
        }
    }
}

#[test]
fn an_eye_that_is_not_finite_is_an_error() {
    let error = visible_from(&Backend::cpu(), &[[[0.0; 2]; 2]], [0.0, f64::NAN], Options::new())
        .unwrap_err();
    assert_eq!(error.to_string(), "viewpoint 0 has a coordinate that is not finite");
}
