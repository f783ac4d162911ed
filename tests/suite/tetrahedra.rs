//! Barycentric weights in tetrahedra, on every backend, against volumes in big integers.

use geocascade::spatial::{Complex, SpatialLocator};
use geocascade::{Backend, Error};
use num_bigint::BigInt;
use rand::prelude::*;

use crate::segments::agreed;
use crate::support::big::integers;
use crate::support::solids::{self, Xyz};

type Move = fn(Xyz) -> Xyz;

/// The true weights, in units of 2⁻⁴⁰, and whether each is exactly zero.
fn right_weights([a, b, c, d]: [Xyz; 4], point: Xyz) -> [(i64, bool); 4] {
    let axes = [0, 1, 2].map(|axis| integers([a, b, c, d, point].map(|it| it[axis])));
    let volume = |corners: [usize; 4]| -> BigInt {
        let [x, y, z] =
            axes.each_ref().map(|at| [1, 2, 3].map(|i| &at[corners[i]] - &at[corners[0]]));
        let minor = |i: usize, j: usize| &y[i % 3] * &z[j % 3] - &y[j % 3] * &z[i % 3];
        (0..3).map(|i| &x[i] * minor(i + 1, i + 2)).sum()
    };
    [0, 1, 2, 3].map(|corner| {
        let part = volume([0, 1, 2, 3].map(|i| if i == corner { 4 } else { i }));
        (i64::try_from((&part << 40) / volume([0, 1, 2, 3])).unwrap(), part == BigInt::ZERO)
    })
}

#[test]
fn weights_are_near_the_true_ones_at_any_scale_and_flatness() {
    let mut rng = StdRng::seed_from_u64(1);
    let moves: [(&str, Move); 6] = [
        ("plain", |at| at),
        ("far away", |at| at.map(|it| it - 3e13)),
        ("denormal", |at| at.map(|it| it * 64.0 * 5e-324)),
        ("of all scales", |[x, y, z]| [x * 1e300, y * 1e-300, -z]),
        ("slivers", |[x, y, z]| [x, y, x + y + z * 1e-13]),
        ("rounded", |[x, y, z]| [0.1 * x - 0.07, 0.3 * y + 0.01 * z, 0.7 * z - 0.9]),
    ];
    let (vertices, mut cells) = solids::tetrahedra(2);
    cells.iter_mut().for_each(|corners| corners.shuffle(&mut rng));
    let mut points = Vec::from_iter((0..60).map(|_| [(); 3].map(|()| rng.random_range(-0.1..2.1))));
    points.extend((0..60).map(|_| [(); 3].map(|()| f64::from(rng.random_range(0..=8)) / 4.0)));
    for (name, moved) in moves {
        let [vertices, points] =
            [&vertices, &points].map(|all| Vec::from_iter(all.iter().copied().map(moved)));
        let mesh = Complex::from_tetrahedra(&vertices, &cells).unwrap();
        let found = agreed(name, |backend| {
            let locator = SpatialLocator::new(backend, &mesh).unwrap();
            let found = locator.barycentric(&points).unwrap();
            assert!(found.iter().map(|it| it.location()).eq(locator.locate(&points).unwrap()));
            found
        });
        assert!(found.iter().filter(|it| it.weights().is_some()).count() > 60, "{name}");
        for (&point, found) in points.iter().zip(found) {
            assert_eq!(found.weights().is_some(), found.location().cell().is_some());
            let Some((cell, weights)) = found.location().cell().zip(found.weights()) else {
                continue;
            };
            let right = right_weights(cells[cell].map(|it| vertices[it as usize]), point);
            assert_eq!(weights.iter().sum::<f32>(), 1.0);
            for (weight, (right, is_zero)) in weights.into_iter().zip(right) {
                let units = (f64::from(weight) * 2_f64.powi(40)) as i64;
                assert!((units - right).abs() < 1 << 18, "{name}, {point:?}");
                assert!(weight >= 0.0 && (weight == 0.0 || !is_zero), "{name}, {point:?}");
            }
        }
    }
}

#[test]
fn a_flat_tetrahedron_and_other_cells_have_no_weights() {
    let square = [[0.0, 0.0, 1.0], [2.0, 0.0, 1.0], [2.0, 2.0, 1.0], [0.0, 2.0, 1.0]];
    let flat = Complex::from_tetrahedra(&square, &[[0, 1, 2, 3]]).unwrap();
    let found = agreed("flat", |backend| {
        let points = [[1.0, 0.5, 1.0], [f64::NAN; 3]];
        SpatialLocator::new(backend, &flat).unwrap().barycentric(&points).unwrap()
    });
    let answers = found.iter().map(|it| (it.location().cell(), it.weights()));
    assert!(answers.eq([(Some(0), None), (None, None)]));

    let faces = [[0, 1, 2], [0, 1, 3], [0, 2, 3], [1, 2, 3]];
    let general = Complex::from_cells(&square, &[faces]).unwrap();
    let found = SpatialLocator::new(&Backend::cpu(), &general).unwrap().barycentric(&square);
    assert!(matches!(found, Err(Error::Unsupported { .. })));
}
