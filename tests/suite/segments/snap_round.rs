use geocascade::segments::{intersection_point, snap_round};
use geocascade::{Backend, Error};
use num_rational::BigRational;

use super::agreed;
use crate::support::exact::{area, exact, minus, zero};
use crate::support::meetings::{self, Meeting, Segment};
use crate::support::strokes;

/// From here to twice this, the floats are the whole numbers.
const WHOLE: f64 = (1_u64 << 52) as f64;

fn pieces(paths: &[Vec<[f64; 2]>]) -> Vec<Segment> {
    paths.iter().flat_map(|path| path.windows(2).map(|it| [it[0], it[1]])).collect()
}

/// Whether the line of a segment passes within `reach` of a point in both x and y.
fn passes_near(segment: Segment, point: [f64; 2], reach: f64) -> bool {
    let size = |value: BigRational| value.clone().max(zero() - value);
    let [a, b] = segment.map(exact);
    let [run, rise] = minus(&b, &a).map(size);
    size(area(&a, &b, &exact(point))) <= (run + rise) * BigRational::from_float(reach).unwrap()
}

#[test]
fn snapped_pieces_meet_only_at_their_ends() {
    let mut sets = strokes::tangled();
    let coarse = |seed, shift: f64| {
        strokes::moved(&strokes::on_lattice(seed, 20, 14, 14), |end| end.map(|at| at + shift))
    };
    sets.extend((0..3).map(|seed| ("among whole floats", coarse(seed, 1.5 * WHOLE))));
    sets.push(("where the spacing changes", coarse(3, -WHOLE - 7.0)));
    for (name, mut segments) in sets {
        segments.truncate(20);
        let paths = agreed(name, |backend| snap_round(backend, &segments).unwrap());
        assert_eq!(paths.len(), segments.len());
        let pieces = pieces(&paths);
        assert!(meetings::all(&pieces).iter().all(|pair| pair.2 >= Meeting::Joint), "{name}");
        for (&segment, path) in segments.iter().zip(&paths) {
            assert_eq!([path[0], path[path.len() - 1]], segment, "{name}");
            let largest = segment.as_flattened().iter().fold(0.0, |most, at| at.abs().max(most));
            let spacing = largest.next_up() - largest;
            assert!(path.iter().all(|&at| passes_near(segment, at, 2.0 * spacing)), "{name}");
        }
        for (a, b, _) in meetings::all(&segments) {
            assert!(paths[a].iter().any(|at| paths[b].contains(at)), "{name}: {a} and {b} part");
        }
        let again = snap_round(&Backend::cpu(), &pieces).unwrap();
        assert!(again.iter().eq(&pieces), "{name}");
    }
}

#[test]
fn a_crossing_halfway_between_floats_rounds_to_even() {
    for sign in [1.0, -1.0] {
        for (low, even) in [(WHOLE, WHOLE), (WHOLE + 1.0, WHOLE + 2.0)] {
            let [low, high] = [low, low + 1.0].map(|it| sign * it);
            let [s, t] = [[[low, 0.0], [high, 1.0]], [[low, 1.0], [high, 0.0]]];
            assert_eq!(intersection_point(&s, &t), Some([sign * even, 0.5]));
        }
    }
}

#[test]
fn a_segment_through_the_corner_of_a_pixel_bends_only_to_an_even_point() {
    // The diagonal passes half a unit from both dots. The cross is there to start the snapping.
    let segments = [
        [[0.0, 1.0], [8.0, 9.0]],
        [[2.0, 2.0]; 2],
        [[5.0, 5.0]; 2],
        [[20.0, 0.0], [22.0, 2.0]],
        [[20.0, 2.0], [22.0, 0.0]],
    ];
    let moved = |end: [f64; 2]| end.map(|at| at + 1.5 * WHOLE);
    let paths = snap_round(&Backend::cpu(), &strokes::moved(&segments, moved)).unwrap();
    assert_eq!(paths[0], [[0.0, 1.0], [2.0, 2.0], [8.0, 9.0]].map(moved));
}

#[test]
fn a_segment_that_is_not_finite_is_named() {
    let found = snap_round(&Backend::cpu(), &[[[0.0; 2]; 2], [[f64::NAN; 2]; 2]]);
    assert!(matches!(found, Err(Error::NonFinite { number: 1, .. })));
}
