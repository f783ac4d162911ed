//! `crossing_side` and `turn`, in Rust and in WGSL, against big integers.

use num_bigint::{BigInt, Sign};
use rand::prelude::*;

use crate::geometry::Xy;
use crate::geometry::crossing_side::crossing_side;
use crate::geometry::orientation::turn;
use crate::kernels::prelude::*;
use crate::test_support::{backends, big};

kernel! {
    "tests/crossings";
    struct Step<'a> {
        points: &'a Buffer<Xy>,
        signs: &'a mut Buffer<[u32; 2]>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let [a, b, c, d, e, f] = std::array::from_fn(|k| self.points.get(6 * i + k as u32));
        self.signs.set(i, [crossing_side([a, b], [c, d], e, f) as u32, turn(a, b, c, d) as u32]);
    }
}

/// Three lines meet in a point just if the determinant of their coefficients is zero.
fn right_signs(points: [Xy; 6]) -> [i32; 2] {
    let [x, y] = [0, 1].map(|axis| big::integers(points.map(|point| point[axis])));
    let [s, t, u] = [0, 2, 4]
        .map(|i| [&y[i] - &y[i + 1], &x[i + 1] - &x[i], &x[i] * &y[i + 1] - &x[i + 1] * &y[i]]);
    let minor = |i: usize, j: usize| &s[i] * &t[j] - &s[j] * &t[i];
    let sign = |value: BigInt| {
        i32::from(value.sign() == Sign::Plus) - i32::from(value.sign() == Sign::Minus)
    };
    [sign(&u[0] * minor(1, 2) + &u[1] * minor(2, 0) + &u[2] * minor(0, 1)), sign(minor(0, 1))]
}

fn check(mut sextet: impl FnMut(&mut StdRng) -> [Xy; 6]) {
    let mut rng = StdRng::seed_from_u64(6);
    let is_finite = |points: &[Xy; 6]| points.as_flattened().iter().all(|it| it.is_finite());
    let all: Vec<_> =
        std::iter::repeat_with(|| sextet(&mut rng)).filter(is_finite).take(10_000).collect();
    let right: Vec<_> = all.iter().map(|&points| right_signs(points)).collect();
    assert!((-1..=1).all(|sign| right.iter().any(|it| it[0] == sign)));

    for backend in backends::fast() {
        let (points, mut signs) =
            (&backend.upload(all.concat()).unwrap(), backend.zeroed(all.len() as u32).unwrap());
        backend.run(signs.len(), Step { points, signs: &mut signs }).unwrap();
        for (i, signs) in backend.download(signs).unwrap().into_iter().enumerate() {
            assert_eq!(signs.map(u32::cast_signed), right[i], "{:?} on {backend}", all[i]);
        }
    }
}

#[test]
fn of_the_extreme_values() {
    let sizes = [0.0, 5e-324, f64::MIN_POSITIVE, 1.0, 1.0 + f64::EPSILON, f64::MAX];
    check(|rng| {
        [[(); 2]; 6].map(|point| {
            point.map(|()| sizes.choose(rng).unwrap() * [1.0, -1.0].choose(rng).unwrap())
        })
    });
}

#[test]
fn of_small_integers_at_any_scale() {
    check(|rng| {
        let (scale, shift) =
            (2f64.powi(rng.random_range(-1000..900)), *[0.0, 4e15].choose(rng).unwrap());
        [[(); 2]; 6]
            .map(|point| point.map(|()| (shift + f64::from(rng.random_range(-2..=2))) * scale))
    });
}

#[test]
fn of_lines_within_ulps_of_one_point() {
    check(|rng| {
        let spread = *[1, 30, 400].choose(rng).unwrap();
        let scale = |rng: &mut StdRng| 2f64.powi(rng.random_range(-spread..spread));
        let mut points = [[0.0; 2]; 6];
        for line in points.chunks_mut(2) {
            let (way, stretch) =
                ([(); 2].map(|()| rng.random_range(-1.0..1.0) * scale(rng)), scale(rng));
            line.copy_from_slice(&[way, way.map(|it| -it * stretch)]);
        }
        // Nudges of every size probe both sides of the filters' bounds.
        let nudge = rng.random_range(-2..=2_i64) << rng.random_range(0..40);
        points[5][1] = f64::from_bits(points[5][1].to_bits().wrapping_add_signed(nudge));
        points
    });
}
