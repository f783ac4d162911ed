//! Sets of segments.

use rand::prelude::*;

type Xy = [f64; 2];
type Segment = [Xy; 2];

/// With ends on a lattice of `side` by `side` points, and at most `reach` apart in x and in y. Many
/// are vertical, collinear, repeated or of no length.
pub fn on_lattice(seed: u64, count: usize, side: i32, reach: i32) -> Vec<Segment> {
    let mut rng = StdRng::seed_from_u64(seed);
    let mut segment =
        || {
            let from = [(); 2].map(|()| rng.random_range(0..side));
            let to = from.map(|at| (at + rng.random_range(-reach..=reach)).clamp(0, side - 1));
            // Negating gives some negative zeros.
            [from, to].map(|end| {
                end.map(|at| {
                    if rng.random() { f64::from(at - side / 2) } else { -f64::from(side / 2 - at) }
                })
            })
        };
    (0..count).map(|_| segment()).collect()
}

/// In general position in the unit square, with ends at most `reach` apart.
pub fn scattered(seed: u64, count: usize, reach: f64) -> Vec<Segment> {
    let mut rng = StdRng::seed_from_u64(seed);
    let mut segment = || {
        let from: Xy = rng.random();
        [from, from.map(|at| at + reach * rng.random_range(-1.0..1.0))]
    };
    (0..count).map(|_| segment()).collect()
}

/// Long and parallel, so that all their boxes meet and none of them do.
pub fn diagonals(count: usize) -> Vec<Segment> {
    let length = 2.0 * count as f64;
    (0..count).map(|i| [[i as f64, 0.0], [i as f64 + length, length]]).collect()
}

/// Half horizontal and half vertical, each crossing all of the other half.
pub fn grating(count: usize) -> Vec<Segment> {
    let (half, end) = (count / 2, count as f64);
    (1..=half)
        .flat_map(|i| [[[0.0, i as f64], [end, i as f64]], [[i as f64, 0.0], [i as f64, end]]])
        .collect()
}

/// All through (1/3, 1/3), which is not a pair of floats, and some of them twice.
pub fn pencil(count: usize) -> Vec<Segment> {
    let through = |[x, y]: Xy| [[x, y], [1.0 - 2.0 * x, 1.0 - 2.0 * y]];
    (0..count).map(|i| through([(i % 7 + 1) as f64, (i / 5) as f64 - 4.0])).collect()
}

pub fn moved(segments: &[Segment], to: impl Fn(Xy) -> Xy) -> Vec<Segment> {
    segments.iter().map(|ends| ends.map(&to)).collect()
}

/// Small sets with every kind of tie.
pub fn tangled() -> Vec<(&'static str, Vec<Segment>)> {
    let lattice = on_lattice(2, 150, 9, 9);
    let upright = on_lattice(5, 260, 20, 12).into_iter().enumerate();
    let upright =
        upright.map(|(i, [a, b])| [a, if i % 2 == 0 { [a[0], b[1]] } else { [b[0], a[1]] }]);
    let far_apart = |i: usize| {
        [
            [-1.0, -(i as f64)].map(|it| it * 1e-200),
            [1.0, i as f64].map(|it| it * 2f64.powi(9 * i as i32)),
        ]
    };
    vec![
        ("nothing", vec![]),
        ("one point", vec![[[1.0, 2.0]; 2]; 70]),
        ("a few", on_lattice(1, 12, 4, 3)),
        ("short on a lattice", on_lattice(3, 400, 24, 3)),
        ("long and scattered", scattered(4, 200, 1.0)),
        ("along the axes", upright.collect()),
        ("on one line", moved(&on_lattice(6, 80, 30, 30), |[x, _]| [x, 3.0 * x])),
        ("a pencil", pencil(60)),
        (
            "a pencil of all scales",
            (0..40)
                .map(|i| {
                    far_apart(1 << (i % 4)).map(|end| [end[0], end[1] * (1 << (i / 4)) as f64])
                })
                .collect(),
        ),
        ("tiny", moved(&lattice[..60], |end| end.map(|at| at * 5e-324))),
        ("huge", moved(&lattice[..60], |end| end.map(|at| at * 2f64.powi(1021)))),
        ("far away", moved(&lattice[..90], |end| end.map(|at| at + 4e15))),
        ("rounded", moved(&lattice[..90], |end| end.map(|at| at * 0.1))),
        ("long on a lattice", lattice),
    ]
}
