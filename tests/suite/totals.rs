//! Totals by polygon, on every backend, against sums of fractions.

use geocascade::{Backend, Error, Locator, Map, Method, Total, Totals};
use num_rational::BigRational;
use rand::prelude::*;

use crate::support::exact::rounds_to;
use crate::support::{backends, brute_force, shapes, workloads};

/// Values of either sign, whose exponents are within `reach` of that of 1. One in ten is missing.
fn mixed_values(seed: u64, count: usize, reach: u64) -> Vec<f64> {
    let mut rng = StdRng::seed_from_u64(seed);
    let value = |_| {
        let exponent = rng.random_range(1023 - reach..=1023 + reach).min(2030);
        let bits = rng.random::<u64>() & !(0x7ff << 52) | exponent << 52;
        if rng.random_ratio(1, 10) { f64::NAN } else { f64::from_bits(bits) }
    };
    (0..count).map(value).collect()
}

fn assert_total(total: &Total, values: &[f64]) {
    let values = Vec::from_iter(values.iter().copied().filter(|it| !it.is_nan()));
    // In units of the least float every term is whole, which spares the reduction of fractions.
    let units = |&value: &f64| {
        let (numerator, denominator) = BigRational::from_float(value).unwrap().into_raw();
        numerator << (1075 - denominator.bits())
    };
    let one = BigRational::from_float(5e-324).unwrap().into_raw().1;
    let sum = BigRational::new(values.iter().map(units).sum(), one);
    assert_eq!(total.count(), values.len() as u64);
    assert!(rounds_to(&sum, total.sum()), "{total:?}");
    let mean = || sum / BigRational::from_integer(values.len().into());
    assert!(total.mean().map_or(values.is_empty(), |it| rounds_to(&mean(), it)), "{total:?}");
    assert_eq!(total.min(), values.iter().copied().reduce(f64::min));
    assert_eq!(total.max(), values.iter().copied().reduce(f64::max));
}

/// The total of some values in one polygon, which must be the same on every backend.
fn total_of(values: &[f64]) -> Total {
    let polygons = vec![Some(3); values.len()];
    let [first, others @ ..] = &Vec::from_iter(
        backends::all().iter().map(|backend| Totals::of(backend, &polygons, values).unwrap()),
    )[..] else {
        unreachable!()
    };
    assert!(others.iter().all(|other| other.to_bytes() == first.to_bytes()), "{values:?}");
    first.get(3).clone()
}

#[test]
fn each_polygon_gets_the_exact_total_of_its_points() {
    let map = shapes::scribbles(1, 12, 8);
    let mut points = [workloads::uniform(&map, 500), workloads::on_edges(&map, 300)].concat();
    points.extend([[f64::NAN, 0.0], [-50.0, 0.0]]);
    let owners = brute_force::locate_all(&map, &points);
    for reach in [2, 60, 1023] {
        let values = mixed_values(reach, points.len(), reach);
        for (backend, method) in backends::all()
            .iter()
            .flat_map(|backend| [(backend, Method::Auto), (backend, Method::SweepTree)])
        {
            let locator = Locator::builder().method(method).build(backend, &map).unwrap();
            let totals = locator.totals(&points, &values).unwrap();
            for polygon in 0..=map.len() {
                let is_owned = |i: &usize| owners[*i].first().is_some_and(|it| it.0 == polygon);
                let owned = (0..points.len()).filter(is_owned).map(|i| values[i]);
                assert_total(totals.get(polygon), &Vec::from_iter(owned));
            }
            let awaited = pollster::block_on(locator.totals_async(points.clone(), values.clone()));
            assert_eq!(awaited.unwrap(), totals);
        }
    }
}

#[test]
fn order_batches_and_threads_change_nothing() {
    let mut rng = StdRng::seed_from_u64(4);
    let polygon = |value| (rng.random_range(0..6_usize).checked_sub(1), value);
    let mut rows = Vec::from_iter(mixed_values(4, 40_000, 200).into_iter().map(polygon));
    let totals_of = |backend: &Backend, rows: &[(Option<usize>, f64)]| {
        let (polygons, values): (Vec<_>, Vec<_>) = rows.iter().copied().unzip();
        Totals::of(backend, &polygons, &values).unwrap()
    };
    let on_threads = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| totals_of(&Backend::cpu(), &rows))
    };
    let whole = on_threads(1);
    assert_eq!(on_threads(3), whole);
    let in_second = rows.iter().filter(|row| row.0 == Some(2)).map(|row| row.1);
    assert_total(whole.get(2), &Vec::from_iter(in_second));

    for backend in backends::fast() {
        rows.shuffle(&mut rng);
        let mut merged = Totals::default();
        for batch in rows.chunks(13_333) {
            merged.merge(&Totals::from_bytes(&totals_of(&backend, batch).to_bytes()).unwrap());
        }
        assert_eq!(merged.to_bytes(), whole.to_bytes(), "{backend}");
    }
}

#[test]
fn a_million_values_that_cancel_leave_the_smallest() {
    let map = Map::from_rings([shapes::rectangle([0.0; 2], [2.0; 2])]).unwrap();
    let half = mixed_values(5, 500_000, 20);
    let values =
        Vec::from_iter(half.iter().copied().chain([1e-300]).chain(half.iter().map(|it| -it)));
    for backend in backends::fast() {
        let locator = Locator::new(&backend, &map).unwrap();
        let totals = locator.totals(&vec![[1.0_f32; 2]; values.len()], &values).unwrap();
        assert_eq!(totals.get(0).sum(), 1e-300, "{backend}");
    }
}

#[test]
fn a_tie_rounds_to_even_and_the_least_value_breaks_it() {
    let (half_ulp, odd) = (f64::EPSILON / 2.0, 1_f64.next_up());
    assert_eq!(total_of(&[1.0, half_ulp]).sum(), 1.0);
    assert_eq!(total_of(&[1.0, half_ulp, 5e-324]).sum(), odd);
    assert_eq!(total_of(&[-odd, -half_ulp]).sum(), -odd.next_up());
    assert_eq!(total_of(&[1.0, odd]).mean(), Some(1.0));
    assert_eq!(total_of(&[5e-324, 1e-323]).mean(), Some(1e-323));
}

#[test]
fn only_the_final_sum_can_overflow() {
    let (most, infinity) = (f64::MAX, f64::INFINITY);
    assert_eq!(total_of(&[most, most, -most]).sum(), most);
    let total = total_of(&[-most; 3]);
    assert_eq!((total.sum(), total.mean()), (-infinity, Some(-most)));
    let half_ulp = (most - most.next_down()) / 2.0;
    assert_eq!(total_of(&[most, half_ulp]).sum(), infinity);
    assert_eq!(total_of(&[most, half_ulp.next_down()]).sum(), most);
}

#[test]
fn nan_is_skipped_and_an_infinity_is_kept() {
    let infinity = f64::INFINITY;
    let total = total_of(&[f64::NAN, -f64::NAN]);
    assert_eq!((total.count(), total.sum(), total.mean(), total.min()), (0, 0.0, None, None));
    let total = total_of(&[infinity, -f64::MAX, f64::NAN]);
    assert_eq!((total.count(), total.sum(), total.mean()), (2, infinity, Some(infinity)));
    assert_eq!(total_of(&[-infinity, 1.0]).sum(), -infinity);
    let total = total_of(&[infinity, -infinity]);
    assert!(total.sum().is_nan() && total.mean().unwrap().is_nan());
    assert_eq!((total.min(), total.max()), (Some(-infinity), Some(infinity)));
    let total = total_of(&[-0.0]);
    assert_eq!([total.sum(), total.min().unwrap(), total.max().unwrap()].map(f64::to_bits), [0; 3]);
}

#[test]
fn empty_input_has_no_totals_and_bad_input_gets_an_error() {
    for backend in backends::all() {
        let locator = Locator::new(&backend, &Map::default()).unwrap();
        assert_eq!(locator.totals(&[[0.0; 2]; 0], &[]).unwrap().iter().len(), 0);
        assert_eq!(locator.totals(&[[0.0; 2]], &[1.0]).unwrap().iter().len(), 0);
        assert!(matches!(locator.totals(&[[0.0; 2]], &[]), Err(Error::WrongLength { .. })));
        assert!(matches!(Totals::of(&backend, &[], &[1.0]), Err(Error::WrongLength { .. })));
        let too_high = Totals::of(&backend, &[Some(usize::MAX)], &[1.0]);
        assert!(matches!(too_high, Err(Error::TooLarge { .. })));
        let highest = u32::MAX as usize - 1;
        let totals = Totals::of(&backend, &[None, Some(highest)], &[1.0, 2.0]).unwrap();
        assert!(totals.iter().map(|(polygon, total)| (polygon, total.sum())).eq([(highest, 2.0)]));
    }
}

#[test]
fn damaged_bytes_cause_no_panic() {
    let polygons = [Some(0), Some(0), Some(5)];
    let bytes = Totals::of(&Backend::cpu(), &polygons, &[1e300, 1e-300, 2.0]).unwrap().to_bytes();
    for at in 0..bytes.len() {
        assert!(matches!(Totals::from_bytes(&bytes[..at]), Err(Error::Misshapen { .. })));
        let mut changed = bytes.clone();
        changed[at] ^= 0xff;
        // A change within a number can leave totals that are well formed.
        if let Ok(totals) = Totals::from_bytes(&changed) {
            assert!(totals.iter().all(|(_, total)| total.mean().is_some()));
        }
    }
}
