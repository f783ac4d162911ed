use geocascade::segments::{
    Contact, Intersection, IntersectionKind, Method, Options, any_intersection,
    count_intersections, intersection_point, intersections,
};
use geocascade::{Backend, Error};

use super::agreed;
use crate::support::backends::effort;
use crate::support::meetings::{self, Meeting, Segment};
use crate::support::{shapes, strokes};

const CONTACTS: [(Contact, Meeting); 3] = [
    (Contact::Any, Meeting::Same),
    (Contact::BeyondEndpoints, Meeting::Overlap),
    (Contact::ProperCrossing, Meeting::Cross),
];

fn described(pair: Intersection) -> ([usize; 2], IntersectionKind) {
    (pair.segments(), pair.kind())
}

fn right_pairs(
    all: &[(usize, usize, Meeting)],
    widest: Meeting,
) -> Vec<([usize; 2], IntersectionKind)> {
    let kind = |meeting| match meeting {
        Meeting::Cross => IntersectionKind::Cross,
        Meeting::Touch | Meeting::Joint => IntersectionKind::Touch,
        Meeting::Overlap | Meeting::Same => IntersectionKind::Overlap,
    };
    all.iter().filter(|it| it.2 <= widest).map(|&(a, b, meeting)| ([a, b], kind(meeting))).collect()
}

#[test]
fn all_pairs_are_listed_and_counted() {
    let mut sets = strokes::tangled();
    sets.push(("many long ones", strokes::on_lattice(7, 900, 40, 40)));
    sets.push(("a fan", shapes::fan(400).edges().collect()));
    sets.push(("bricks", shapes::bricks(300).edges().collect()));
    for (name, segments) in sets {
        let all = meetings::all(&segments);
        for (contact, widest) in CONTACTS {
            let found = agreed(name, |backend| {
                intersections(backend, &segments, contact, Options::new()).unwrap()
            });
            assert_eq!(
                count_intersections(&Backend::cpu(), &segments, contact),
                Ok(found.len() as u64)
            );
            assert!(
                found.into_iter().map(described).eq(right_pairs(&all, widest)),
                "{name}, {contact:?}"
            );
        }
    }
}

fn by(
    backend: &Backend,
    segments: &[Segment],
    contact: Contact,
    method: Method,
) -> Vec<Intersection> {
    intersections(backend, segments, contact, Options::new().method(method)).unwrap()
}

/// Lays each segment along an axis.
fn upright(segments: &[Segment]) -> Vec<Segment> {
    let laid =
        |(i, &[a, b]): (usize, &Segment)| [a, if i % 2 == 0 { [a[0], b[1]] } else { [b[0], a[1]] }];
    segments.iter().enumerate().map(laid).collect()
}

#[test]
fn goodrichs_methods_list_the_same_pairs() {
    for (name, segments) in strokes::tangled() {
        for (segments, method) in
            [(upright(&segments), Method::ArrayOfTrees), (segments, Method::Hammock)]
        {
            let all = meetings::all(&segments);
            let found = agreed(name, |backend| by(backend, &segments, Contact::Any, method));
            assert!(
                found.into_iter().map(described).eq(right_pairs(&all, Meeting::Same)),
                "{name}, {method:?}"
            );
            for (contact, widest) in CONTACTS {
                let found =
                    by(&Backend::cpu(), &segments, contact, method).into_iter().map(described);
                assert!(found.eq(right_pairs(&all, widest)), "{name}, {method:?}, {contact:?}");
            }
        }
    }
}

#[test]
fn goodrichs_methods_agree_with_the_default_on_many_lattices() {
    let backend = &Backend::cpu();
    for seed in 0..effort(40, 1_000) {
        let side = 3 + seed as i32 % 37;
        let segments = strokes::on_lattice(seed, 1 + 97 * seed as usize % 400, side, side);
        for (segments, method) in
            [(upright(&segments), Method::ArrayOfTrees), (segments, Method::Hammock)]
        {
            let [found, right] =
                [method, Method::Auto].map(|it| by(backend, &segments, Contact::Any, it));
            assert!(found == right, "seed {seed}, {method:?}");
        }
    }
}

#[test]
fn an_array_of_trees_names_a_slanted_segment() {
    let segments = [[[0.0, 0.0], [1.0, 0.0]], [[0.0, 0.0], [1.0, 1.0]]];
    let options = Options::new().method(Method::ArrayOfTrees);
    let error = intersections(&Backend::cpu(), &segments, Contact::Any, options).unwrap_err();
    assert_eq!(error.to_string(), "segment 1 does not run along an axis");
}

#[test]
fn a_witness_is_found_just_when_there_is_a_pair() {
    for (name, segments) in strokes::tangled() {
        for (contact, widest) in CONTACTS {
            let check = |segments: &[Segment], witness: Option<Intersection>| {
                let right = right_pairs(&meetings::all(segments), widest);
                assert!(
                    witness.map_or(right.is_empty(), |it| right.contains(&described(it))),
                    "{name}, {contact:?}"
                );
            };
            let clean = meetings::thinned(&segments, widest);
            for segments in [&segments, &clean] {
                check(
                    segments,
                    agreed(name, |backend| any_intersection(backend, segments, contact).unwrap()),
                );
            }
            // With one more segment, the pairs are few and may be anywhere.
            for extra in segments.iter().rev().take(60) {
                let is_met = |&other: &Segment| {
                    meetings::meeting(*extra, other).is_some_and(|kind| kind <= widest)
                };
                let witness =
                    any_intersection(&Backend::cpu(), &[&clean[..], &[*extra]].concat(), contact)
                        .unwrap();
                let other = witness.map(|pair| pair.segments()[0]);
                assert!(
                    other.map_or(!clean.iter().any(is_met), |other| is_met(&clean[other])),
                    "{name}, {extra:?}"
                );
            }
        }
    }
}

#[test]
fn a_shared_endpoint_is_the_point_and_a_crossing_is_rounded() {
    let segments = strokes::on_lattice(1, 120, 7, 7);
    for (a, b, meeting) in meetings::all(&segments) {
        let ([p, q], [r, s]) = (segments[a], segments[b]);
        let cross = |u: [f64; 2], v: [f64; 2], w: [f64; 2]| {
            (v[0] - u[0]) * (w[1] - u[1]) - (v[1] - u[1]) * (w[0] - u[0])
        };
        // These small integers are exact, and one division rounds to the nearest.
        let crossing = [0, 1].map(|i| {
            (q[i] * cross(r, s, p) - p[i] * cross(r, s, q)) / (cross(r, s, p) - cross(r, s, q))
        });
        let shared = [p, q, r, s]
            .into_iter()
            .filter(|&end| [a, b].iter().all(|&it| meetings::has_point(segments[it], end)));
        let right = shared.min_by(|u, v| u.partial_cmp(v).unwrap()).unwrap_or(crossing);
        assert_eq!(intersection_point(&segments[a], &segments[b]), Some(right), "{meeting:?}");
    }
    assert_eq!(intersection_point(&[[0.0, 0.0], [1.0, 1.0]], &[[0.0, 1.0], [0.4, 0.6]]), None);
    assert_eq!(intersection_point(&[[0.0, 0.0], [1.0, 1.0]], &[[0.0, 1.0], [f64::NAN, 0.0]]), None);
}

#[test]
fn too_many_pairs_are_refused_and_can_be_counted() {
    let (backend, segments) = (&Backend::cpu(), strokes::grating(17_000));
    let refusal = intersections(backend, &segments, Contact::Any, Options::new()).unwrap_err();
    assert!(matches!(refusal, Error::TooLarge { limit: 67_108_864, .. }), "{refusal}");
    assert_eq!(count_intersections(backend, &segments, Contact::Any), Ok(8_500 * 8_500));
    for method in [Method::Hammock, Method::ArrayOfTrees] {
        let refusal = intersections(
            backend,
            &strokes::grating(26_000),
            Contact::Any,
            Options::new().method(method),
        );
        assert!(matches!(refusal, Err(Error::TooLarge { .. })), "{method:?}");
    }
}

#[test]
fn more_pairs_than_are_taken_on_trust_are_all_listed() {
    let pairs =
        intersections(&Backend::cpu(), &strokes::grating(4_200), Contact::Any, Options::new())
            .unwrap();
    let right = (0..4_200).flat_map(|a| (a + 1..4_200).step_by(2).map(move |b| [a, b]));
    assert!(pairs.iter().map(|pair| pair.segments()).eq(right));
}

#[test]
fn a_fan_that_only_shares_its_hub_is_not_quadratic() {
    let spokes: Vec<_> = shapes::fan(100_000).edges().collect();
    assert_eq!(count_intersections(&Backend::cpu(), &spokes, Contact::BeyondEndpoints), Ok(0));
}

/// The counted work, over (n log n + k) log n.
fn work_ratio(segments: &[Segment], pair_count: usize) -> f64 {
    let backend = Backend::pram();
    assert_eq!(
        intersections(&backend, segments, Contact::Any, Options::new()).unwrap().len(),
        pair_count
    );
    let n = segments.len() as f64;
    backend.take_report().cost().unwrap().work() as f64
        / ((n * n.log2() + pair_count as f64) * n.log2())
}

#[test]
fn work_is_within_a_log_factor_of_n_log_n_plus_k() {
    let diagonals = [1_000, effort(20_000, 100_000)].map(|n| work_ratio(&strokes::diagonals(n), 0));
    let gratings = [200, effort(1_000, 2_000)].map(|n| work_ratio(&strokes::grating(n), n * n / 4));
    let stars = [101, effort(501, 1_001)]
        .map(|n| work_ratio(&Vec::from_iter(shapes::star(n).edges()), n * (n - 1) / 2));
    println!("diagonals {diagonals:.1?}, gratings {gratings:.1?}, stars {stars:.1?}");
    for [small, large] in [diagonals, gratings, stars] {
        assert!(large < 1.25 * small, "the ratio grows from {small} to {large}");
    }
}

#[test]
fn a_segment_that_is_not_finite_is_named() {
    let segments = [[[0.0_f32, 0.0], [1.0, 1.0]], [[0.0, f32::INFINITY], [1.0, 0.0]]];
    let error =
        intersections(&Backend::cpu(), &segments, Contact::Any, Options::new()).unwrap_err();
    assert_eq!(error.to_string(), "segment 1 has a coordinate that is not finite");
}
