//! `orient_in_space`, in Rust and in WGSL, against big integers.

use rand::prelude::*;

use crate::geometry::space::{Xyz, orient_in_space};
use crate::kernels::prelude::*;
use crate::kernels::spatial::complex::Vertex;
use crate::test_support::{backends, big};

kernel! {
    "tests/volumes";
    struct Step<'a> {
        points: &'a Buffer<Vertex>,
        signs: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let [a, b, c, d] = [0, 1, 2, 3].map(|k| self.points.get(4 * i + k).xyz());
        self.signs.set(i, orient_in_space([a, b, c], d) as u32);
    }
}

fn check(mut quartet: impl FnMut(&mut StdRng) -> [Xyz; 4]) {
    let mut rng = StdRng::seed_from_u64(7);
    let is_finite = |points: &[Xyz; 4]| points.as_flattened().iter().all(|it| it.is_finite());
    let all =
        Vec::from_iter(std::iter::repeat_with(|| quartet(&mut rng)).filter(is_finite).take(10_000));
    let right = Vec::from_iter(all.iter().map(|&points| big::volume(points)));
    assert!((-1..=1).all(|sign| right.contains(&sign)));

    for backend in backends::fast() {
        let points = &backend.upload(all.concat().into_iter().map(Vertex::new).collect()).unwrap();
        let mut signs = backend.zeroed(all.len() as u32).unwrap();
        backend.run(signs.len(), Step { points, signs: &mut signs }).unwrap();
        for (i, sign) in backend.download(signs).unwrap().into_iter().enumerate() {
            assert_eq!(sign.cast_signed(), right[i], "{:?} on {backend}", all[i]);
        }
    }
}

#[test]
fn of_the_extreme_values() {
    let sizes = [0.0, 5e-324, f64::MIN_POSITIVE, 1e-160, 1.0, 1.0 + f64::EPSILON, 1e160, f64::MAX];
    check(|rng| {
        [[(); 3]; 4].map(|point| {
            point.map(|()| sizes.choose(rng).unwrap() * [1.0, -1.0].choose(rng).unwrap())
        })
    });
}

#[test]
fn of_points_within_ulps_of_a_plane() {
    check(|rng| {
        let spread = *[1, 30, 500].choose(rng).unwrap();
        let scales = [(); 3].map(|()| 2f64.powi(rng.random_range(-spread..spread)));
        let [a, b, c] = [[(); 3]; 3].map(|point| point.map(|()| f64::from(rng.random::<i32>())));
        let mut points = [a, b, c, [0, 1, 2].map(|i| a[i] + 3.0 * (b[i] - c[i]))]
            .map(|point| [0, 1, 2].map(|i| point[i] * scales[i]));
        // Nudges of every size probe both sides of the filters' bounds.
        let nudge = rng.random_range(-2..=2_i64) << rng.random_range(0..45);
        points[3][1] = f64::from_bits(points[3][1].to_bits().wrapping_add_signed(nudge));
        points
    });
}
