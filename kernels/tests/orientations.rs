//! `orient`, in Rust and in WGSL, against big integers.

use rand::prelude::*;

use crate::geometry::Xy;
use crate::geometry::orientation::orient;
use crate::kernels::prelude::*;
use crate::test_support::{backends, big};

kernel! {
    "tests/orientations";
    struct Step<'a> {
        corners: &'a Buffer<Xy>,
        signs: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let [a, b, c] = [0, 1, 2].map(|corner| self.corners.get(3 * i + corner));
        self.signs.set(i, orient(a, b, c) as u32);
    }
}

/// Checks 40,000 triangles, among which at least `least_signs` of the three signs must turn up.
fn check(least_signs: usize, mut triangle: impl FnMut(&mut StdRng) -> [Xy; 3]) {
    let mut rng = StdRng::seed_from_u64(5);
    let is_finite = |corners: &[Xy; 3]| corners.as_flattened().iter().all(|it| it.is_finite());
    let triangles = std::iter::repeat_with(|| triangle(&mut rng)).filter(is_finite).take(40_000);
    let triangles: Vec<_> = triangles.collect();
    let right: Vec<_> = triangles.iter().map(|&[a, b, c]| big::orientation(a, b, c)).collect();
    assert!((-1..=1).filter(|sign| right.contains(sign)).count() >= least_signs);

    for backend in backends::all() {
        let corners = &backend.upload(triangles.concat()).unwrap();
        let mut signs = backend.zeroed(right.len() as u32).unwrap();
        backend.run(signs.len(), Step { corners, signs: &mut signs }).unwrap();
        for (i, sign) in backend.download(signs).unwrap().into_iter().enumerate() {
            assert_eq!(sign as i32, right[i], "{:?} on {backend}", triangles[i]);
        }
    }
}

fn each(mut coordinate: impl FnMut() -> f64) -> [Xy; 3] {
    [[(); 2]; 3].map(|corner| corner.map(|()| coordinate()))
}

fn any_scale(rng: &mut StdRng) -> f64 {
    2f64.powi(rng.random_range(-540..510)) * 2f64.powi(rng.random_range(-534..510))
}

#[test]
fn of_any_f64_bits() {
    check(2, |rng| each(|| f64::from_bits(rng.random())));
}

#[test]
fn of_any_f32_bits() {
    check(2, |rng| each(|| f32::from_bits(rng.random()).into()));
}

#[test]
fn of_the_extreme_values() {
    let sizes = [0.0, 5e-324, 1e-323, f64::MIN_POSITIVE, 1.0, 1.0 + f64::EPSILON, 1e308, f64::MAX];
    check(3, |rng| each(|| sizes.choose(rng).unwrap() * [1.0, -1.0].choose(rng).unwrap()));
}

#[test]
fn of_small_integers_at_any_scale() {
    check(3, |rng| {
        let (scales, shift) = ([any_scale(rng), any_scale(rng)], [0.0, 4e15].choose(rng).unwrap());
        let corners = each(|| shift + f64::from(rng.random_range(-2..=2)));
        corners.map(|[x, y]| [x * scales[0], y * scales[1]])
    });
}

#[test]
fn of_points_within_ulps_of_a_line() {
    check(3, |rng| {
        let (scale, spread) = (any_scale(rng), rng.random_range(1..70));
        let [a, b, _] =
            each(|| scale * rng.random_range(-1.0..1.0) * 2f64.powi(-rng.random_range(0..spread)));
        let share = *[0.0, 0.5, 2.0, rng.random()].choose(rng).unwrap();
        let [x, y] = [0, 1].map(|i| a[i] + (b[i] - a[i]) * share);
        // Nudges of every size probe both sides of the filters' bounds.
        let nudge = rng.random_range(-2..=2_i64) << rng.random_range(0..40);
        [a, b, [x, f64::from_bits(y.to_bits().wrapping_add_signed(nudge))]]
    });
}
