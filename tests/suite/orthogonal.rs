//! Maxima, counting and the indexes, on every backend, against trying every pair.

use geocascade::cascade::Schedule;
use geocascade::orthogonal::{
    EnclosureIndex, Lists, Method, Options, RangeIndex, SegmentIndex, dominance_counts,
    intersection_counts, maxima, range_counts,
};
use geocascade::{Backend, Error, Model};
use rand::prelude::*;

use crate::segments::agreed;
use crate::support::backends;

const METHODS: [Method; 5] = [
    Method::Auto,
    Method::IntegerSort,
    Method::Cascade(Schedule::Pipelined),
    Method::Cascade(Schedule::LevelByLevel),
    Method::Cascade(Schedule::Exclusive),
];

/// Sizes, each with how many values a coordinate takes.
const SHAPES: [(usize, i32); 6] = [(0, 1), (1, 1), (40, 1), (64, 3), (300, 12), (1_100, 900)];

/// With both zeros, and with infinities at the ends.
fn value(rng: &mut StdRng, spread: i32) -> f64 {
    match rng.random_range(0..spread) - spread / 2 {
        0 if rng.random() => -0.0,
        5 => f64::INFINITY,
        -5 => f64::NEG_INFINITY,
        1 => 5e-324,
        whole => whole.into(),
    }
}

fn points<const D: usize>(seed: u64, (len, spread): (usize, i32)) -> Vec<[f64; D]> {
    let mut rng = StdRng::seed_from_u64(seed);
    (0..len).map(|_| [(); D].map(|()| value(&mut rng, spread))).collect()
}

fn boxes<const D: usize>(seed: u64, shape: (usize, i32)) -> Vec<[[f64; D]; 2]> {
    let corners = |(a, b): ([f64; D], [f64; D])| {
        [f64::min, f64::max].map(|pick| std::array::from_fn(|i| pick(a[i], b[i])))
    };
    points(seed, shape).into_iter().zip(points(seed + 100, shape)).map(corners).collect()
}

/// Half of them run backward. `flat` says which axis each has no extent on.
fn segments(seed: u64, shape: (usize, i32), flat: impl Fn(usize) -> usize) -> Vec<[[f64; 2]; 2]> {
    let mut segments = boxes::<2>(seed, shape);
    for (i, ends) in segments.iter_mut().enumerate() {
        ends.rotate_left(i / 2 % 2);
        ends[1][flat(i)] = ends[0][flat(i)];
    }
    segments
}

fn is_below(a: f64, b: f64, is_strict: bool) -> bool {
    if is_strict { a < b } else { a <= b }
}

pub fn has<const D: usize>([low, high]: &[[f64; D]; 2], point: &[f64; D], is_strict: bool) -> bool {
    (0..D).all(|i| is_below(low[i], point[i], is_strict) && is_below(point[i], high[i], is_strict))
}

fn meet([a, b]: [[f64; 2]; 2], [c, d]: [[f64; 2]; 2], is_strict: bool) -> bool {
    (0..2).all(|i| {
        let is_open = is_strict && (a[i] != b[i] || c[i] != d[i]);
        is_below(a[i].min(b[i]), c[i].max(d[i]), is_open)
            && is_below(c[i].min(d[i]), a[i].max(b[i]), is_open)
    })
}

pub fn right_maxima<const D: usize>(points: &[[f64; D]], is_strict: bool) -> Vec<u32> {
    let is_beaten = |point: &[f64; D]| {
        points
            .iter()
            .any(|rival| rival != point && (0..D).all(|i| is_below(point[i], rival[i], is_strict)))
    };
    (0..points.len() as u32).filter(|&i| !is_beaten(&points[i as usize])).collect()
}

fn assert_all(
    name: &str,
    methods: &[Method],
    job: impl Fn(&Backend, Options) -> geocascade::Result<Vec<u32>>,
    right: impl Fn(bool) -> Vec<u32>,
) {
    for is_strict in [false, true] {
        let right = right(is_strict);
        for &method in methods {
            let options = Options::new().strict(is_strict).method(method);
            assert!(
                agreed(name, |backend| job(backend, options).unwrap()) == right,
                "{name}, {options:?}"
            );
        }
    }
}

/// Near a plane, so that many are maxima and many only just are not.
fn near_front<const D: usize>(len: usize, spread: i32) -> Vec<[f64; D]> {
    let mut rng = StdRng::seed_from_u64(2);
    let mut point = || {
        let mut point = [(); D].map(|()| f64::from(rng.random_range(0..spread)));
        point[0] = f64::from(rng.random_range(0..3 + spread / 2)) - point[1..].iter().sum::<f64>();
        point
    };
    (0..len).map(|_| point()).collect()
}

fn check_maxima<const D: usize>(methods: &[Method]) {
    for points in SHAPES.map(|shape| points::<D>(1, shape)).into_iter().chain([near_front(700, 6)])
    {
        let name = format!("{} points of {D} dimensions", points.len());
        assert_all(
            &name,
            methods,
            |backend, options| maxima(backend, &points, options),
            |is_strict| right_maxima(&points, is_strict),
        );
    }
}

#[test]
fn maxima_are_the_points_that_none_dominates() {
    check_maxima::<1>(&METHODS[..1]);
    check_maxima::<2>(&METHODS[..3]);
    check_maxima::<3>(&METHODS);
    check_maxima::<4>(&[METHODS[1], METHODS[3]]);
    check_maxima::<5>(&METHODS[..1]);
    check_maxima::<20>(&METHODS[..1]);
}

#[test]
fn maxima_of_enough_points_to_be_sampled_or_halved_on_several_axes() {
    fn check<const D: usize>(points: &[[f64; D]]) {
        let right = right_maxima(points, false);
        backends::fast()
            .iter()
            .for_each(|backend| assert!(maxima(backend, points, Options::new()).unwrap() == right));
    }
    check(&points::<3>(3, (20_000, 200)));
    check(&near_front::<3>(20_000, 300));
    check(&near_front::<6>(9_000, 8));
}

#[test]
fn counts_of_points_under_corners_and_in_boxes() {
    for shape in SHAPES {
        let (all, corners, boxes) =
            (points::<2>(1, shape), points::<2>(2, (70, shape.1)), boxes::<2>(3, (70, shape.1)));
        let count =
            |has: &dyn Fn(&[f64; 2]) -> bool| all.iter().filter(|point| has(point)).count() as u32;
        let under = |is_strict| {
            corners
                .iter()
                .map(|corner| {
                    count(&|point| (0..2).all(|i| is_below(point[i], corner[i], is_strict)))
                })
                .collect()
        };
        assert_all(
            "dominance",
            &METHODS,
            |backend, options| dominance_counts(backend, &all, &corners, options),
            under,
        );
        let within = |is_strict| {
            boxes.iter().map(|corners| count(&|point| has(corners, point, is_strict))).collect()
        };
        assert_all(
            "ranges",
            &METHODS[1..3],
            |backend, options| range_counts(backend, &all, &boxes, options),
            within,
        );
    }
}

#[test]
fn counts_of_the_segments_that_each_meets() {
    for shape in SHAPES {
        let all = segments(1, shape, |i| i % 2);
        let met = |i: usize, is_strict| {
            (0..all.len()).filter(|&j| j != i && meet(all[i], all[j], is_strict)).count() as u32
        };
        let right = |is_strict| (0..all.len()).map(|i| met(i, is_strict)).collect();
        assert_all(
            "segments",
            &[METHODS[1], METHODS[3]],
            |backend, options| intersection_counts(backend, &all, options),
            right,
        );
    }
}

#[test]
fn the_exclusive_schedule_labels_with_no_shared_read() {
    let (backend, options) = (
        Backend::pram_with(Model::Erew),
        Options::new().method(Method::Cascade(Schedule::Exclusive)),
    );
    let (points, flat) = (
        Vec::from_iter((0..300).map(|i| [i, i * 7 % 307, i * i % 599].map(f64::from))),
        points::<2>(1, (300, 12)),
    );
    assert_eq!(maxima(&backend, &points, options).unwrap(), right_maxima(&points, false));
    assert_eq!(
        dominance_counts(&backend, &flat, &flat, options),
        dominance_counts(&Backend::cpu(), &flat, &flat, Options::new())
    );
}

/// An index's counts, items, ranges and catalog.
pub type Answers = (Vec<u32>, Lists<u32>, Lists<std::ops::Range<usize>>, Vec<u32>);

macro_rules! answers {
    ($index:expr, $queries:expr) => {{
        let (index, queries) = ($index.unwrap(), $queries);
        (
            index.count(queries).unwrap(),
            index.retrieve(queries).unwrap(),
            index.ranges(queries).unwrap(),
            index.catalog().unwrap(),
        )
    }};
}
pub(crate) use answers;

pub fn assert_answers(
    (counts, items, ranges, catalog): &Answers,
    len: usize,
    query_count: usize,
    finds: impl Fn(usize, usize) -> bool,
) {
    assert_eq!([counts.len(), items.len(), ranges.len()], [query_count; 3]);
    for (query, (items, ranges)) in items.iter().zip(ranges.iter()).enumerate() {
        assert!(
            ranges.iter().flat_map(|range| &catalog[range.clone()]).eq(items)
                && counts[query] as usize == items.len()
        );
        let mut items = items.to_vec();
        items.sort_unstable();
        assert!(
            items.into_iter().eq((0..len as u32).filter(|&item| finds(query, item as usize))),
            "query {query} among {len}"
        );
    }
}

fn check_indexes<const D: usize>(most: usize) {
    for (len, spread) in SHAPES.map(|(len, spread)| (len.min(most), spread)) {
        let (all, queries) = (points::<D>(1, (len, spread)), boxes::<D>(2, (60, spread)));
        let found = agreed("ranges", |backend| answers!(RangeIndex::new(backend, &all), &queries));
        assert_answers(&found, len, 60, |query, item| has(&queries[query], &all[item], false));

        let (all, queries) = (boxes::<D>(3, (len, spread)), points::<D>(4, (60, spread)));
        let found =
            agreed("enclosure", |backend| answers!(EnclosureIndex::new(backend, &all), &queries));
        assert_answers(&found, len, 60, |query, item| has(&all[item], &queries[query], false));
    }
}

#[test]
fn points_in_boxes_and_boxes_around_points() {
    check_indexes::<1>(300);
    check_indexes::<2>(1_100);
    check_indexes::<3>(300);
    check_indexes::<4>(70);
}

#[test]
fn vertical_segments_that_horizontal_ones_meet() {
    for shape in SHAPES {
        let (all, queries) = (segments(1, shape, |_| 0), segments(2, (90, shape.1), |_| 1));
        let found =
            agreed("segments", |backend| answers!(SegmentIndex::new(backend, &all), &queries));
        assert_answers(&found, all.len(), 90, |query, item| meet(queries[query], all[item], false));
    }
}

#[test]
fn ranges_take_time_that_does_not_depend_on_the_output() {
    let (backend, all) = (Backend::pram(), points::<2>(1, (4_000, 900)));
    let index = RangeIndex::new(&backend, &all).unwrap();
    backend.take_report();
    let ranges = index.ranges(&[[[-400.0; 2], [400.0; 2]]]).unwrap();
    assert!(
        ranges.items().iter().map(|range| range.len()).sum::<usize>() > 3_000
            && ranges.items().len() <= 24
    );
    assert!(backend.take_report().cost().unwrap().work() < 600);
}

#[test]
fn queries_past_one_batch_and_of_either_precision() {
    let all: Vec<[f32; 3]> =
        points::<3>(1, (40, 7)).iter().map(|point| point.map(|it| it as f32)).collect();
    let queries = boxes::<3>(2, (600_000, 7));
    let found = answers!(RangeIndex::new(&Backend::cpu(), &all), &queries);
    assert_answers(&found, 40, queries.len(), |query, item| {
        has(&queries[query], &all[item].map(f64::from), false)
    });
}

#[test]
fn too_many_items_are_refused_and_can_be_counted() {
    let (index, everywhere) = (
        RangeIndex::new(&Backend::cpu(), &points::<2>(1, (20_000, 4))).unwrap(),
        vec![[[-9.0; 2], [9.0; 2]]; 300_000],
    );
    assert!(matches!(index.retrieve(&everywhere), Err(Error::TooLarge { limit: 268_435_456, .. })));
    assert!(index.count(&everywhere).unwrap().iter().all(|&count| count == 20_000));
}

#[test]
fn a_fault_is_named_with_its_row() {
    let (backend, options) = (&Backend::cpu(), Options::new());
    let (fine, nan, inverted) =
        ([[0.0, 0.0], [0.0, 1.0]], [[0.0, 0.0], [f32::NAN, 1.0]], [[0.0, 2.0], [1.0, 1.0]]);
    let messages = [
        (maxima(backend, &nan, options).err(), "point 1 has a coordinate that is not finite"),
        (
            maxima(backend, &[vec![1.0], vec![1.0, 2.0]], options).err(),
            "point 1 has another number of coordinates than the first",
        ),
        (
            dominance_counts(backend, &fine, &nan, options).err(),
            "query 1 has a coordinate that is not finite",
        ),
        (
            range_counts(backend, &fine, &[fine, inverted], options).err(),
            "box 1 has a minimum above its maximum",
        ),
        (
            intersection_counts(backend, &[inverted], options).err(),
            "segment 0 is neither horizontal nor vertical",
        ),
        (
            EnclosureIndex::new(backend, &[fine, nan]).err(),
            "box 1 has a coordinate that is not finite",
        ),
        (
            RangeIndex::new(backend, &fine).unwrap().count(&[inverted]).err(),
            "box 0 has a minimum above its maximum",
        ),
        (
            SegmentIndex::new(backend, &[fine]).unwrap().ranges(&[fine]).err(),
            "segment 0 is not horizontal",
        ),
    ];
    messages
        .into_iter()
        .for_each(|(error, message)| assert_eq!(error.unwrap().to_string(), message));
}

#[test]
fn teams_retrieve_the_same_items() {
    for ((len, spread), size) in SHAPES.into_iter().zip([2, 64, 9, 300].into_iter().cycle()) {
        let (shape, team) = ((len.min(300), spread), geocascade::Team::of(size));
        let (all, queries) = (points::<2>(1, shape), boxes::<2>(2, (20, spread)));
        let found = agreed("ranges", |backend| {
            answers!(RangeIndex::with_team(backend, &all, team), &queries)
        });
        assert_answers(&found, shape.0, 20, |query, item| has(&queries[query], &all[item], false));

        let (all, queries) = (boxes::<3>(3, shape), points::<3>(4, (8, spread)));
        let found = agreed("enclosure", |backend| {
            answers!(EnclosureIndex::with_team(backend, &all, team), &queries)
        });
        assert_answers(&found, shape.0, 8, |query, item| has(&all[item], &queries[query], false));

        let (all, queries) = (segments(1, shape, |_| 0), segments(2, (20, spread), |_| 1));
        let found = agreed("segments", |backend| {
            answers!(SegmentIndex::with_team(backend, &all, team), &queries)
        });
        assert_answers(&found, all.len(), 20, |query, item| meet(queries[query], all[item], false));
    }
}
