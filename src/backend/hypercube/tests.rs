use rand::prelude::*;

use super::*;

fn cube(len: usize) -> Hypercube {
    let mut cube = Hypercube::new();
    cube.resize(len).unwrap();
    cube
}

#[test]
fn a_move_between_others_than_neighbours_is_caught() {
    let send = |to: u32| cube(8).exchange(&mut [(); 8], |me, ()| (me == 1).then_some((to, ())));
    assert_eq!(send(5).unwrap().iter().position(Option::is_some), Some(5));
    for to in [1, 2, 6, 9] {
        let error = send(to).unwrap_err();
        assert!(
            matches!(error, Error::IllegalMove { processors, .. } if processors == [1, to]),
            "{error}"
        );
    }
}

#[test]
fn a_route_that_does_not_rise_collides() {
    let mut cube = cube(16);
    let mirrored = cube.load((0..16_u32).map(|me| (me.reverse_bits() >> 28, me)));
    assert!(cube.route(mirrored).unwrap_err().to_string().ends_with("meets another there"));
}

#[test]
fn each_operation_does_its_job_in_its_number_of_exchanges() {
    let mut rng = StdRng::seed_from_u64(1);
    for (dimensions, _) in (0..8).flat_map(|dimensions| [(dimensions, ()); 20]) {
        let (len, share) = (1 << dimensions, rng.random());
        let mut some = || {
            Vec::from_iter((0..len).map(|_| rng.random_bool(share).then(|| rng.random_range(0..9))))
        };
        let (values, places, mut cube) = (some(), some(), cube(len));
        let mut held = Vec::from_iter(values.iter().flatten().copied());

        let ranks =
            (0..len).map(|me| [values[..me].iter().flatten().count() as u32, held.len() as u32]);
        assert_eq!(cube.rank(&values).unwrap(), Vec::from_iter(ranks));
        assert_eq!(cube.concentrate(values.clone()).unwrap(), cube.load(held.clone()));
        assert_eq!(
            cube.reverse(values.clone()).unwrap(),
            Vec::from_iter(values.iter().rev().copied())
        );
        assert_eq!(cube.exchanges(), 4 * dimensions);

        let mut places = (0..).zip(places).filter_map(|(place, it)| it.map(|_| place));
        let bound = Vec::from_iter(
            values.iter().map(|it| it.and_then(|value| Some((places.next()?, value)))),
        );
        let arriving = |me: u32| bound.iter().flatten().copied().find(|it| it.0 >= me);
        let copies = Vec::from_iter((0..len as u32).map(|me| Some(arriving(me)?.1)));
        let routed =
            Vec::from_iter((0..len as u32).map(|me| Some(arriving(me).filter(|it| it.0 == me)?.1)));
        assert_eq!(
            (cube.route(bound.clone()).unwrap(), cube.route_and_copy(bound).unwrap()),
            (routed, copies)
        );
        assert_eq!(cube.exchanges(), 11 * dimensions);

        let mut sorted = values;
        cube.sort(&mut sorted, i32::lt).unwrap();
        held.sort_unstable();
        assert_eq!(sorted, cube.load(held));
        let mut bitonic = Vec::from_iter(
            sorted.iter().step_by(2).chain(sorted.iter().skip(1).step_by(2).rev()).copied(),
        );
        cube.bitonic_merge(&mut bitonic, i32::lt).unwrap();
        assert_eq!(
            (bitonic, cube.exchanges()),
            (sorted, 12 * dimensions + dimensions * (dimensions + 1) / 2)
        );
    }
}
