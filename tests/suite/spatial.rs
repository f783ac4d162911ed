//! Point location in space, against brute force.

use geocascade::Relation::{self, Boundary, Inside};
use geocascade::spatial::{Complex, Method, SpatialLocator};
use geocascade::{Backend, Error};
use rand::prelude::*;

use crate::support::solids::{self, Xyz, dot, minus};
use crate::support::{backends, big};

type Answer = Option<(usize, Relation)>;

fn located(backend: &Backend, complex: &Complex, points: &[Xyz]) -> Vec<Answer> {
    let [found, by_surfaces] = [Method::Auto, Method::Surfaces].map(|method| {
        SpatialLocator::with_method(backend, complex, method).unwrap().locate(points).unwrap()
    });
    assert_eq!(found, by_surfaces, "on {backend}");
    found.iter().map(|it| Some((it.cell()?, it.relation()))).collect()
}

/// For tetrahedra that have some volume.
fn right(vertices: &[Xyz], cells: &[[u32; 4]], point: Xyz) -> Answer {
    cells.iter().enumerate().find_map(|(cell, corners)| {
        let corners = corners.map(|corner| vertices[corner as usize]);
        let spans = |i: usize| {
            corners.iter().any(|it| it[i] <= point[i]) && corners.iter().any(|it| it[i] >= point[i])
        };
        let sides = (0..3).all(spans).then(|| {
            [0, 1, 2, 3].map(|replaced| {
                big::volume([0, 1, 2, 3].map(|i| if i == replaced { point } else { corners[i] }))
            })
        })?;
        (!sides.contains(&-big::volume(corners)))
            .then_some((cell, if sides.contains(&0) { Boundary } else { Inside }))
    })
}

/// Vertices, the middles of edges, facets and cells, points beyond those, and all of them one ulp off.
fn probes(vertices: &[Xyz], cells: &[[u32; 4]]) -> Vec<Xyz> {
    let mut rng = StdRng::seed_from_u64(2);
    let weights = [
        [4.0, 0.0, 0.0, 0.0],
        [2.0, 2.0, 0.0, 0.0],
        [2.0, 1.0, 1.0, 0.0],
        [1.0; 4],
        [6.0, -2.0, 0.0, 0.0],
        [3.0, 3.0, 1.0, -3.0],
    ];
    let mut points = Vec::new();
    for weights in weights.iter().cycle().take(240) {
        let mut corners = cells.choose(&mut rng).unwrap().map(|corner| vertices[corner as usize]);
        corners.shuffle(&mut rng);
        let point =
            [0, 1, 2].map(|i| (0..4).map(|k| corners[k][i] * (weights[k] / 4.0)).sum::<f64>());
        points.extend([
            point,
            point.map(|it| *[it.next_down(), it, it.next_up()].choose(&mut rng).unwrap()),
        ]);
    }
    points.extend([[f64::NAN, 1.0, 1.0], [1.0, 1.0, f64::INFINITY]]);
    points
}

fn check(name: &str, vertices: &[Xyz], mut cells: Vec<[u32; 4]>) {
    let mut rng = StdRng::seed_from_u64(3);
    cells.shuffle(&mut rng);
    cells.iter_mut().for_each(|corners| corners.shuffle(&mut rng));
    let (complex, points) =
        (Complex::from_tetrahedra(vertices, &cells).unwrap(), probes(vertices, &cells));
    let right = Vec::from_iter(points.iter().map(|&point| right(vertices, &cells, point)));
    for backend in backends::all() {
        for ((found, right), point) in
            located(&backend, &complex, &points).iter().zip(&right).zip(&points)
        {
            assert_eq!(found, right, "{point:?} in {name} on {backend}");
        }
    }
}

#[test]
fn in_meshes_that_are_whole_or_full_of_holes() {
    let mut rng = StdRng::seed_from_u64(1);
    for (name, (vertices, cells)) in
        [("a lattice", solids::tetrahedra(4)), ("a tilted mesh", solids::tilted(4))]
    {
        for share in [1.0, 0.9, 0.5, 0.1] {
            check(
                name,
                &vertices,
                cells.iter().copied().filter(|_| rng.random_bool(share)).collect(),
            );
        }
        check("one cell", &vertices, cells[..1].to_vec());
    }
}

#[test]
fn in_a_tall_stack_of_separate_cells() {
    let floor = |level: u32| {
        [[0.0, 0.0, 0.0], [8.0, 0.0, 0.0], [0.0, 8.0, 0.0], [1.0, 1.0, 1.0]]
            .map(|[x, y, z]| [x, y, z + 2.0 * f64::from(level)])
    };
    let cells = (0..40).map(|level| [0, 1, 2, 3].map(|i| 4 * level + i));
    check("a stack", &Vec::from_iter((0..40).flat_map(floor)), cells.collect());
}

#[test]
fn ordinary_points_need_no_surfaces_even_in_a_graded_mesh() {
    let (vertices, cells) = solids::tetrahedra(5);
    let graded = |point: Xyz| point.map(|it| (2.0 * it).exp2());
    let vertices = Vec::from_iter(vertices.into_iter().map(graded));
    let random = StdRng::seed_from_u64(5).random_iter::<Xyz>().take(200);
    let points = Vec::from_iter(random.map(|point| graded(point.map(|it| 6.0 * it - 0.5))));
    let right =
        Vec::from_iter(points.iter().map(|&it| right(&vertices, &cells, it).map(|it| it.0)));
    assert!((50..150).contains(&right.iter().flatten().count()));

    let complex = Complex::from_tetrahedra(&vertices, &cells).unwrap();
    for backend in [Backend::cpu(), Backend::pram()] {
        let found = SpatialLocator::new(&backend, &complex).unwrap().locate(&points).unwrap();
        assert_eq!(Vec::from_iter(found.iter().map(|it| it.cell())), right);
        assert!(
            backend.take_report().dispatches().all(|(stage, _)| stage != "spatial/search_surfaces")
        );
    }
}

#[test]
fn at_every_scale() {
    let (vertices, cells) = solids::tetrahedra(2);
    let moves: [fn(Xyz) -> Xyz; 5] = [
        |point| point.map(|it| it * 2e-323),
        |point| point.map(|it| it * 1e300),
        |point| point.map(|it| 1e15 + it),
        |[x, y, z]| [x * 1e-200, y * 1e200, z * 0.1],
        |[x, y, z]| [x + z, y - 2.0 * z, z + 3.0 * y],
    ];
    moves.into_iter().for_each(|to| {
        check("a moved lattice", &Vec::from_iter(vertices.iter().copied().map(to)), cells.clone())
    });
}

#[test]
fn where_cells_do_not_meet_face_to_face_or_repeat_their_vertices() {
    let ((fine, fine_cells), (coarse, coarse_cells)) =
        (solids::tetrahedra(2), solids::tetrahedra(1));
    let mut corners = Vec::from_iter(fine_cells.concat().into_iter().map(|it| fine[it as usize]));
    for shift in [[0.0, 0.0, 2.0], [2.0, 1.0, 0.5], [-1.0, -1.0, -2.0], [0.5, 0.0, 5.0]] {
        corners.extend(
            coarse_cells
                .concat()
                .into_iter()
                .map(|it| [0, 1, 2].map(|i| 2.0 * coarse[it as usize][i] + shift[i])),
        );
    }
    check(
        "boxes",
        &corners,
        (0..corners.len() as u32).step_by(4).map(|first| [0, 1, 2, 3].map(|i| first + i)).collect(),
    );
}

#[test]
fn a_cell_with_no_volume_has_only_a_boundary() {
    let vertices = [
        [0.0, 0.0, 0.0],
        [2.0, 0.0, 0.0],
        [2.0, 2.0, 0.0],
        [0.0, 2.0, 0.0],
        [1.0, 1.0, 4.0],
        [1.0, 1.0, -4.0],
        [9.0; 3],
    ];
    let cells = [
        [0, 1, 2, 3],
        [0, 1, 2, 4],
        [0, 2, 3, 4],
        [0, 1, 3, 5],
        [1, 2, 3, 5],
        [6; 4],
        [4, 4, 6, 6],
    ];
    let points = [
        [1.5, 1.0, 0.0],
        [1.5, 1.0, 0.5],
        [1.5, 1.0, -0.5],
        [9.0; 3],
        [5.0, 5.0, 6.5],
        [5.0, 5.0, 6.0],
    ];
    let right = [
        Some((0, Boundary)),
        Some((1, Inside)),
        Some((4, Inside)),
        Some((5, Boundary)),
        Some((6, Boundary)),
        None,
    ];
    for backend in backends::all() {
        assert_eq!(
            located(&backend, &Complex::from_tetrahedra(&vertices, &cells).unwrap(), &points),
            right
        );
        assert_eq!(
            located(&backend, &Complex::from_tetrahedra(&vertices, &[]).unwrap(), &points),
            [None; 6]
        );
    }
}

#[test]
fn in_a_voronoi_complex_with_the_order_of_its_sites_or_without() {
    let mut rng = StdRng::seed_from_u64(4);
    let mut random = |len| Vec::from_iter((0..len).map(|_| rng.random::<Xyz>()));
    let (sites, inner) = (random(40), random(500));
    let (vertices, cells) = solids::voronoi(&sites);
    let distance = |site: usize, point| dot(minus(sites[site], point), minus(sites[site], point));
    let nearest = |&point: &Xyz| {
        Some(((0..40).min_by(|&a, &b| distance(a, point).total_cmp(&distance(b, point)))?, Inside))
    };
    let first_at =
        |vertex| Some((cells.iter().position(|faces| faces.concat().contains(&vertex))?, Boundary));
    let right =
        Vec::from_iter(inner.iter().map(nearest).chain((0..vertices.len() as u32).map(first_at)));

    let (complex, mut order) =
        (Complex::from_cells(&vertices, &cells).unwrap(), Vec::from_iter(0..40));
    order.sort_by(|&a: &usize, &b| sites[a][2].total_cmp(&sites[b][2]));
    for backend in backends::all() {
        for complex in [complex.clone(), complex.clone().with_order(&order).unwrap()] {
            assert_eq!(located(&backend, &complex, &[&inner[..], &vertices].concat()), right);
        }
    }
    order.reverse();
    let error =
        SpatialLocator::new(&Backend::cpu(), &complex.with_order(&order).unwrap()).unwrap_err();
    assert!(
        matches!(error, Error::CellConflict { cells: [a, b], .. } if sites[a][2] < sites[b][2]),
        "{error}"
    );
}

fn error_of(cells: &[[Xyz; 4]]) -> Error {
    let numbers =
        Vec::from_iter((0..cells.len() as u32).map(|cell| [0, 1, 2, 3].map(|i| 4 * cell + i)));
    SpatialLocator::new(
        &Backend::cpu(),
        &Complex::from_tetrahedra(cells.as_flattened(), &numbers).unwrap(),
    )
    .unwrap_err()
}

#[test]
fn a_cycle_is_named() {
    // Each stick rises toward its far end, where it lies over the start of the next.
    let corners = [[0.0, 0.0], [10.0, 0.0], [5.0, 9.0]];
    let stick = |i: usize| {
        let at = |share: f64, z| {
            [0, 1, 2].map(|k| {
                if k == 2 {
                    z
                } else {
                    corners[i][k] + share * (corners[(i + 1) % 3][k] - corners[i][k])
                }
            })
        };
        let ([x, y, z], far) = (at(-0.2, 0.0), at(1.2, 5.0));
        [[x, y, z], [x + 0.1, y + 0.1, z], [x, y, z + 0.1], far]
    };
    let aside = stick(0).map(|[x, y, z]| [x, y, z + 50.0]);
    assert!(
        matches!(error_of(&[aside, stick(0), stick(1), stick(2)]), Error::CellCycle { cells, .. } if cells == [1, 3, 2])
    );
}

#[test]
fn cells_that_overlap_are_named() {
    let cell = |size: f64, shift: f64| {
        [[0.0; 3], [size, 0.0, 0.0], [0.0, size, 0.0], [0.0, 0.0, size]]
            .map(|it| it.map(|c| c + shift))
    };
    for other in [cell(8.0, 0.0), cell(1.0, 1.0), cell(8.0, 1.0), cell(4.0, 0.0)] {
        assert_eq!(
            error_of(&[cell(1.0, 20.0), cell(8.0, 0.0), other]).to_string(),
            "cells 1 and 2 overlap"
        );
    }
}

#[test]
fn bad_input_is_named() {
    let (vertices, cells) = solids::tetrahedra(1);
    let complex = || Complex::from_tetrahedra(&vertices, &cells[..2]).unwrap();
    let errors = [
        (
            Complex::from_tetrahedra(&[[0.0; 3], [0.0, f64::NAN, 0.0]], &[]),
            "vertex 1 has a coordinate",
        ),
        (
            Complex::from_tetrahedra(&vertices, &[cells[0], [0, 1, 2, 8]]),
            "cell 1 refers to number 8",
        ),
        (
            Complex::from_cells(&vertices, &[[[0, 1, 2], [0, 1, 4], [0, 2, 4]]]),
            "cell 0 is not closed",
        ),
        (complex().with_order(&[1, 1]), "cell 1 is twice"),
        (complex().with_order(&[0]), "there are 1 cells in the order"),
    ];
    for (result, start) in errors {
        assert!(
            result.as_ref().is_err_and(|error| error.to_string().starts_with(start)),
            "{result:?}"
        );
    }
}
