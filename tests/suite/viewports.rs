//! Voronoi cells in any viewport, against clipping by every bisector in fractions.

use std::collections::BTreeSet;

use geocascade::Backend;
use geocascade::voronoi::Voronoi;

use crate::segments::agreed;
use crate::support::exact::{Exact, area, exact, minus, rounds_to, stepped, zero};
use crate::support::{shapes, strokes};

type Xy = [f64; 2];

/// The corners of a site's cell, or none if it has no area.
fn right_cell(sites: &[Xy], number: usize, [low, high]: [Xy; 2]) -> Vec<Exact> {
    let square = |a: &Exact, b: Xy| minus(a, &exact(b)).iter().map(|it| it * it).sum();
    let mut ring = shapes::rectangle(low, high).map(exact).to_vec();
    for &other in sites {
        let excess = |at: &Exact| -> num_rational::BigRational {
            let [own, others]: [num_rational::BigRational; 2] =
                [sites[number], other].map(|site| square(at, site));
            own - others
        };
        let mut clipped = Vec::new();
        for (a, b) in ring.iter().zip(ring.iter().cycle().skip(1)) {
            let (from, to) = (excess(a), excess(b));
            clipped.extend((from <= zero()).then(|| a.clone()));
            if &from * &to < zero() {
                clipped.push(stepped(a, &minus(b, a), &(&from / (&from - to))));
            }
        }
        ring = clipped;
    }
    let has_area = ring.windows(2).any(|edge| area(&ring[0], &edge[0], &edge[1]) != zero());
    if has_area && !sites[..number].contains(&sites[number]) { ring } else { Vec::new() }
}

#[test]
fn cells_are_clipped_to_any_viewport() {
    // In the second case floats are so far apart that corners round to the same point.
    for shift in [0.0, 6e15] {
        let moved = |point: Xy| point.map(|at| at + shift);
        let sites = Vec::from_iter(strokes::on_lattice(1, 8, 7, 7).concat().into_iter().map(moved));
        let viewports =
            [[1, 1, 4, 3], [2, -9, 3, 20], [30, 30, 31, 32], [-3, 2, 0, 5], [-1, -1, 9, 9]]
                .map(|it| it.map(f64::from))
                .map(|[a, b, c, d]| [moved([a, b]), moved([c, d])]);
        let found = agreed("viewports", |backend| {
            let diagram = Voronoi::new(backend, &sites).unwrap();
            viewports.map(|viewport| diagram.cells_in_viewport(viewport).unwrap())
        });
        let mut shortened = 0;
        for (&viewport, cells) in viewports.iter().zip(&found) {
            assert_eq!(cells.len(), sites.len());
            for (number, cell) in cells.iter().enumerate() {
                let right = right_cell(&sites, number, viewport);
                let is_near = |exact: &Exact, at: &Xy| (0..2).all(|i| rounds_to(&exact[i], at[i]));
                assert!(cell.iter().all(|at| right.iter().any(|it| is_near(it, at))), "{cell:?}");
                assert!(right.iter().all(|it| cell.iter().any(|at| is_near(it, at))), "{cell:?}");
                let next = |i: usize| cell[(i + 1) % cell.len()];
                assert!(cell.len() == 1 || (0..cell.len()).all(|i| cell[i] != next(i)), "{cell:?}");
                if shift == 0.0 {
                    let turn = |i| area(&exact(cell[i]), &exact(next(i)), &exact(next(i + 1)));
                    assert!((0..cell.len()).all(|i| turn(i) > zero()), "{cell:?}");
                }
                shortened += BTreeSet::from_iter(right).len() - cell.len();
            }
        }
        assert_eq!(shortened > 0, shift > 0.0);
    }
}

#[test]
fn a_cell_that_only_touches_the_viewport_is_empty() {
    let diagram = Voronoi::new(&Backend::cpu(), &[[0.0, 0.0], [4.0, 0.0]]).unwrap();
    let cells = diagram.cells_in_viewport([[2.0, 5.0], [3.0, 6.0]]).unwrap();
    assert_eq!([cells[0].len(), cells[1].len()], [0, 4]);
    assert!(diagram.cells_in_viewport([[2.0, 5.0], [2.0, 6.0]]).is_err());
    assert!(diagram.cells_in_viewport([[2.0, 5.0], [f64::NAN, 6.0]]).is_err());
}
