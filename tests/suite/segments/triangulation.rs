use std::collections::BTreeSet;

use geocascade::segments::{Triangulation, triangulate};
use geocascade::{Backend, Locator, Map, Relation};
use rand::prelude::*;

use super::agreed;
use crate::support::meetings::{self, Meeting};
use crate::support::{big, brute_force, shapes, workloads};

/// Whether every vertex is one of the map's.
pub fn gains_no_vertex(map: &Map, mesh: &Triangulation) -> bool {
    let bits = |point: &[f64; 2]| point.map(|it| (it + 0.0).to_bits());
    let known: BTreeSet<_> = map.edges().map(|edge| bits(&edge[0])).collect();
    mesh.vertices().iter().all(|vertex| known.contains(&bits(vertex)))
}

/// Each sampled point is in one triangle of each polygon that has it inside, and in no other.
pub fn assert_covers(name: &str, map: &Map, mesh: &Triangulation, samples: usize) {
    assert_eq!(mesh.polygons().len(), map.len());
    let corners = |triangle: &[u32; 3]| triangle.map(|vertex| mesh.vertices()[vertex as usize]);
    assert!(
        mesh.triangles().iter().map(corners).all(|[a, b, c]| big::orientation(a, b, c) > 0),
        "{name}"
    );
    if map.edge_count() == 0 {
        return assert!(mesh.triangles().is_empty());
    }
    let mut points =
        [workloads::uniform(map, samples), workloads::near_edge(map, samples)].concat();
    let mut rng = StdRng::seed_from_u64(1);
    let inner = (0..if gains_no_vertex(map, mesh) { samples } else { 0 })
        .filter_map(|_| mesh.triangles().choose(&mut rng))
        .map(corners);
    // Slivers are as likely to be wrong as any, but a rounded crossing may leave one outside.
    points.extend(inner.map(|[a, b, c]| [0, 1].map(|i| 0.5 * a[i] + 0.3 * b[i] + 0.2 * c[i])));

    let owners: Vec<_> =
        mesh.polygons().enumerate().flat_map(|(polygon, it)| vec![polygon; it.len()]).collect();
    let triangles = Map::from_rings(mesh.triangles().iter().map(corners)).unwrap();
    let found = Locator::new(&Backend::cpu(), &triangles).unwrap().locate_all(&points).unwrap();
    let mut checked = 0;
    for ((point, found), right) in
        points.iter().zip(found.iter()).zip(brute_force::locate_all(map, &points))
    {
        if found
            .iter()
            .map(|it| it.relation())
            .chain(right.iter().map(|it| it.1))
            .all(|it| it == Relation::Inside)
        {
            let found = found.iter().map(|it| owners[it.polygon().unwrap()]);
            assert!(found.eq(right.iter().map(|it| it.0)), "{name}, at {point:?}");
            checked += 1;
        }
    }
    assert!(checked > samples / 2, "{name}");
}

#[test]
fn polygons_whose_edges_do_not_cross_gain_no_vertex() {
    let square = |low: f64, high: f64| shapes::rectangle([low; 2], [high; 2]).to_vec();
    let mut awkward = Map::from_polygons([
        vec![square(0.0, 8.0), vec![[0.0, 4.0], [4.0, 0.0], [4.0, 4.0]], square(4.0, 6.0)],
        vec![square(0.0, 8.0), square(0.0, 8.0)],
        vec![vec![
            [0.0, 0.0],
            [1.0, 0.0],
            [2.0, 0.0],
            [9.0, 0.0],
            [2.0, 0.0],
            [2.0, 1.0],
            [2.0, 2.0],
            [1.0, 1.0],
        ]],
        vec![vec![], vec![[1.0, 1.0]]],
    ])
    .unwrap();
    awkward.push_multipolygon([[square(0.0, 9.0)], [square(3.0, 4.0)]]).unwrap();
    awkward
        .push_multipolygon([
            [square(0.0, 3.0)],
            [square(3.0, 4.0)],
            [square(0.0, 3.0)],
            [square(0.0, 1.0)],
        ])
        .unwrap();
    awkward.push_multipolygon(Vec::<[Vec<[f64; 2]>; 1]>::new()).unwrap();
    let diamond = vec![[0.0, 4.0], [4.0, 0.0], [8.0, 4.0], [4.0, 8.0]];
    let around = vec![
        [0.0, 0.0],
        [4.0, 0.0],
        [8.0, 0.0],
        [8.0, 4.0],
        [8.0, 8.0],
        [4.0, 8.0],
        [0.0, 8.0],
        [0.0, 4.0],
    ];
    awkward.push_multipolygon([[diamond], [around]]).unwrap();
    awkward.push_multipolygon([[square(0.0, 3.0)], [square(3.0, 8.0)]]).unwrap();
    let maps = [
        ("nothing", Map::new()),
        ("awkward", awkward),
        ("fan", shapes::fan(200)),
        ("comb", shapes::comb(300)),
        ("discs", shapes::discs(20, 4.0)),
        ("provinces", shapes::provinces(4, 60)),
        ("sieve", shapes::sieve(150)),
        ("tiny", shapes::moved(&shapes::sieve(30), |at| at.map(|it| it * 1e-200))),
        ("huge", shapes::moved(&shapes::comb(50), |at| at.map(|it| it * 1e200))),
    ];
    for (name, map) in maps {
        let mesh = agreed(name, |backend| triangulate(backend, &map).unwrap());
        assert!(gains_no_vertex(&map, &mesh), "{name}");
        assert_covers(name, &map, &mesh, 1_000);
    }
}

#[test]
fn each_vertex_and_hole_gives_its_triangles() {
    let map = shapes::sieve(500);
    let mesh = triangulate(&Backend::cpu(), &map).unwrap();
    assert_eq!(mesh.triangles().len(), map.edge_count() + 2 * 500 - 2);
}

#[test]
fn tangled_polygons_are_filled_where_locate_says() {
    let mut maps: Vec<_> =
        (0..6).map(|seed| shapes::scribbles(seed, 12, [5, 9, 1_000][seed as usize % 3])).collect();
    maps.extend([
        shapes::star(31),
        shapes::moved(&shapes::scribbles(7, 12, 6), |at| at.map(|it| it * 0.1)),
    ]);
    for (number, map) in maps.iter().enumerate() {
        let name = &format!("map {number}");
        assert_covers(
            name,
            map,
            &agreed(name, |backend| triangulate(backend, map).unwrap()),
            1_000,
        );
    }
}

/// Edges that would lie on one line, but for rounding, cross again each time that they are bent.
#[test]
fn so_are_tangles_on_a_lattice_of_decimals() {
    for seed in 0..100 {
        let map =
            shapes::moved(&shapes::scribbles(seed, 20, 5), |[x, y]| [x * 0.1, y * 0.1 + x * 0.3]);
        assert_covers(
            &format!("seed {seed}"),
            &map,
            &triangulate(&Backend::cpu(), &map).unwrap(),
            100,
        );
    }
}

#[test]
fn parts_that_meet_only_at_vertices_may_still_overlap() {
    let (mut rng, mut map) = (StdRng::seed_from_u64(3), Map::new());
    while map.len() < 300 {
        let parts = [(); 3]
            .map(|()| [[(); 3].map(|()| [(); 2].map(|()| f64::from(rng.random_range(0..4))))]);
        let mut alone = Map::new();
        alone.push_multipolygon(parts).unwrap();
        if meetings::all(&Vec::from_iter(alone.edges())).iter().all(|it| it.2 >= Meeting::Joint) {
            map.push_multipolygon(parts).unwrap();
        }
    }
    assert_covers("parts", &map, &triangulate(&Backend::cpu(), &map).unwrap(), 300);
}

#[test]
fn cutting_ends_even_where_floats_are_as_coarse_as_the_map() {
    let moves: [fn([f64; 2]) -> [f64; 2]; 4] = [
        |[x, y]| [x + 6e15, y + 6e15],
        |[x, y]| [x, y + 6e15],
        |[x, y]| [x - 6e15, y],
        |[x, y]| [x, (y - 2.0) * 5e-324],
    ];
    for (seed, to) in (0..20).flat_map(|seed| moves.map(|to| (seed, to))) {
        let map = shapes::moved(&shapes::scribbles(seed, 20, [40, 5][seed as usize % 2]), to);
        let mesh = triangulate(&Backend::cpu(), &map).unwrap();
        let corners =
            mesh.triangles().iter().map(|it| it.map(|vertex| mesh.vertices()[vertex as usize]));
        assert!(
            corners.len() > 0 && corners.into_iter().all(|[a, b, c]| big::orientation(a, b, c) > 0)
        );
    }
}

#[test]
fn a_tangle_on_coarse_rows_keeps_its_area() {
    let area = |map: &Map| -> f64 {
        let mesh = triangulate(&Backend::cpu(), map).unwrap();
        let corners =
            mesh.triangles().iter().map(|it| it.map(|vertex| mesh.vertices()[vertex as usize]));
        corners.map(|[a, b, c]| (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])).sum()
    };
    for seed in 0..10 {
        let map = shapes::scribbles(seed, 20, 1_000);
        let ratio = area(&shapes::moved(&map, |[x, y]| [x, y + 6e15])) / area(&map);
        assert!((0.98..1.02).contains(&ratio), "seed {seed}: {ratio}");
    }
}
