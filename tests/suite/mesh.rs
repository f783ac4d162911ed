//! Barycentric weights.

use approx::assert_abs_diff_eq;
use geocascade::voronoi::delaunay;
use geocascade::{Backend, Error, Locator, Map, MeshLocator, Method, Relation};
use rand::prelude::*;

use crate::support::probes::probes;
use crate::support::{backends, big, brute_force, strokes};

#[test]
fn weights_are_near_the_exact_ones_at_every_scale_and_on_slivers() {
    let mut rng = StdRng::seed_from_u64(1);
    let random: Vec<[f64; 2]> = (0..30).map(|_| rng.random()).collect();
    let triangles: Vec<[u32; 3]> = (0..10).map(|i| [3 * i, 3 * i + 1, 3 * i + 2]).collect();
    let moves: [fn([f64; 2]) -> [f64; 2]; 5] = [
        |point| point,
        |point| point.map(|it| it * 1e-200),
        |point| point.map(|it| it * 1e200),
        |point| point.map(|it| 1e9 + it * 1e-4),
        |[x, y]| [x, x + y * 1e-14],
    ];
    for vertices in moves.map(|to| random.iter().copied().map(to).collect::<Vec<_>>()) {
        let map = Map::from_rings(vertices.chunks(3)).unwrap();
        let points = probes(&map, 60);
        let found: Vec<_> = backends::all()
            .iter()
            .map(|it| {
                MeshLocator::new(it, &vertices, &triangles).unwrap().barycentric(&points).unwrap()
            })
            .collect();
        assert!(found.iter().all(|other| *other == found[0]));
        let locations: Vec<_> = found[0].iter().map(|it| it.location()).collect();
        brute_force::assert_first(&map, &points, &locations);

        for (&point, found) in points.iter().zip(&found[0]) {
            let Some(triangle) = found.location().polygon() else {
                assert_eq!(found.weights(), [0.0; 3]);
                continue;
            };
            assert_eq!(found.weights().map(f64::from).iter().sum::<f64>(), 1.0);
            let corner = |k: usize| vertices[3 * triangle + k % 3];
            for (k, weight) in found.weights().into_iter().enumerate() {
                let right = big::height_share([corner(k + 1), corner(k + 2)], point, corner(k));
                assert_abs_diff_eq!(f64::from(weight), right, epsilon = 0.25_f64.powi(11));
            }
        }
    }
}

#[test]
fn a_flat_triangle_has_no_points_and_a_missing_vertex_is_named() {
    let vertices = [[0.0, 0.0], [2.0, 0.0], [4.0, 0.0], [0.0, 4.0]];
    let mesh = MeshLocator::new(&Backend::cpu(), &vertices, &[[0, 1, 2], [0, 2, 3]]).unwrap();
    let found = mesh.barycentric(&[[1.0, 0.0]]).unwrap()[0];
    assert_eq!(
        (found.location().polygon(), found.location().relation()),
        (Some(1), Relation::Boundary)
    );
    assert_eq!(found.weights(), [0.75, 0.25, 0.0]);

    let error = MeshLocator::new(&Backend::cpu(), &vertices, &[[0, 1, 2], [0, 2, 4]]).unwrap_err();
    assert!(matches!(error, Error::OutOfRange { number: 4, .. }), "{error}");
    assert!(error.to_string().starts_with("triangle 1 "), "{error}");
}

#[test]
fn every_method_takes_a_mesh() {
    let sites = strokes::on_lattice(1, 150, 20, 20).concat();
    let triangles = delaunay(&Backend::cpu(), &sites).unwrap();
    let points =
        strokes::on_lattice(2, 200, 44, 44).concat().into_iter().map(|at| at.map(|it| it / 2.0));
    let points = Vec::from_iter(points);
    for backend in &backends::all() {
        let right = MeshLocator::new(backend, &sites, &triangles).unwrap().barycentric(&points);
        for method in [Method::Kirkpatrick, Method::Nested] {
            let mesh =
                Locator::builder().method(method).build_mesh(backend, &sites, &triangles).unwrap();
            assert!(mesh.barycentric(&points) == right, "{method:?} on {backend}");
        }
    }
}
