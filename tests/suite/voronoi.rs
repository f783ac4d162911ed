//! Delaunay triangulations, nearest sites and cells, on every backend, against big integers.

use std::collections::{BTreeMap, BTreeSet};
use std::f64::consts::TAU;

use geocascade::Backend;
use geocascade::voronoi::{Voronoi, delaunay};
use num_bigint::BigInt;

use crate::segments::agreed;
use crate::support::{big, strokes};

type Xy = [f64; 2];

fn sets() -> Vec<(&'static str, Vec<Xy>)> {
    let lattice = |count, side| strokes::on_lattice(1, count, side, side).concat();
    let moved = |points: Vec<Xy>, to: &dyn Fn(Xy) -> Xy| points.into_iter().map(to).collect();
    let circle = (-65..=65_i32).flat_map(|x| {
        (-65..=65_i32).filter(move |y| x * x + y * y == 65 * 65).map(move |y| [x, y].map(f64::from))
    });
    let nearly = (0..200)
        .map(|i| TAU * f64::from(i * 77 % 200) / 200.0)
        .map(|angle| [angle.cos(), angle.sin()]);
    vec![
        ("none", vec![]),
        ("one, twice", vec![[0.0, 1.0], [-0.0, 1.0]]),
        ("three", vec![[0.0, 0.0], [0.0, 1.0], [1.0, 0.0]]),
        ("scattered", strokes::scattered(1, 400, 1.0).concat()),
        ("a full lattice", lattice(300, 11)),
        ("a sparse lattice", lattice(60, 20)),
        ("level", moved(lattice(30, 40), &|[x, _]| [x, 1.0])),
        ("upright", moved(lattice(30, 40), &|[_, y]| [1.0, y])),
        ("slanted", moved(lattice(30, 40), &|[x, _]| [x, -3.0 * x])),
        ("a circle", circle.collect()),
        ("nearly a circle, and its centre", nearly.chain([[0.0, 0.0]]).collect()),
        ("a parabola", moved(lattice(100, 300), &|[x, _]| [x, x * x])),
        ("tiny", moved(lattice(40, 9), &|at| at.map(|it| it * 5e-324))),
        ("huge", moved(lattice(40, 9), &|at| at.map(|it| it * 2f64.powi(1021)))),
        ("of all scales", moved(lattice(40, 21), &|at| at.map(|it| it * 1e30_f64.powf(it)))),
        ("rounded", moved(lattice(100, 12), &|at| at.map(|it| it * 0.1))),
    ]
}

fn is_in_circle([a, b, c, d]: [Xy; 4]) -> bool {
    let v = big::integers([a[0], a[1], b[0], b[1], c[0], c[1], d[0], d[1]]);
    let row = |i: usize| {
        [
            &v[i] - &v[6],
            &v[i + 1] - &v[7],
            v[i].pow(2) + v[i + 1].pow(2) - v[6].pow(2) - v[7].pow(2),
        ]
    };
    let (p, q, r) = (row(0), row(2), row(4));
    (0..3)
        .map(|i| &p[i] * (&q[(i + 1) % 3] * &r[(i + 2) % 3] - &q[(i + 2) % 3] * &r[(i + 1) % 3]))
        .sum::<BigInt>()
        > BigInt::ZERO
}

/// Triangles that turn left, meet edge to edge within a convex rim and use every site tile the hull. If no
/// neighbour's corner is then in a triangle's circle, no site is.
pub fn assert_delaunay(name: &str, sites: &[Xy], triangles: &[[u32; 3]]) {
    let at = |site: u32| sites[site as usize];
    let firsts: BTreeMap<_, _> = (0..sites.len() as u32)
        .rev()
        .map(|site| (at(site).map(|it| (it + 0.0).to_bits()), site))
        .collect();
    let firsts: BTreeSet<_> = firsts.into_values().collect();
    if triangles.is_empty() {
        let mut three = Vec::from_iter(firsts.iter().map(|&site| at(site)));
        three.dedup();
        return assert!(
            three.windows(3).all(|it| big::orientation(it[0], it[1], it[2]) == 0),
            "{name}"
        );
    }
    assert_eq!(BTreeSet::from_iter(triangles.concat()), firsts, "{name}");
    let apexes: BTreeMap<_, _> =
        triangles.iter().flat_map(|&[a, b, c]| [([a, b], c), ([b, c], a), ([c, a], b)]).collect();
    assert_eq!(apexes.len(), 3 * triangles.len(), "{name}");
    let mut rim = BTreeMap::new();
    for (&[a, b], &c) in &apexes {
        assert_eq!(big::orientation(at(a), at(b), at(c)), 1, "{name}");
        match apexes.get(&[b, a]) {
            Some(&d) => assert!(a > b || !is_in_circle([a, b, c, d].map(at)), "{name}"),
            None => assert!(rim.insert(a, b).is_none(), "{name}"),
        }
    }
    assert!(
        rim.iter().all(|(&a, &b)| rim.keys().all(|&c| big::orientation(at(a), at(b), at(c)) >= 0)),
        "{name}"
    );
    assert_eq!(triangles.len() + rim.len() + 2, 2 * firsts.len(), "{name}");
}

pub fn right_nearest(sites: &[Xy], point: Xy) -> Option<usize> {
    let rough = |site: Xy| (site[0] - point[0]).hypot(site[1] - point[1]);
    let least = sites.iter().map(|&site| rough(site)).fold(f64::INFINITY, f64::min);
    let near = (0..sites.len()).filter(|&i| rough(sites[i]) <= least * 1.001 + 1e-300);
    near.min_by(|&i, &j| {
        let v =
            big::integers([sites[i][0], sites[i][1], sites[j][0], sites[j][1], point[0], point[1]]);
        let square = |k: usize| (&v[k] - &v[4]).pow(2) + (&v[k + 1] - &v[5]).pow(2);
        square(0).cmp(&square(2))
    })
}

#[test]
fn no_site_is_in_the_circle_of_a_triangle() {
    for (name, sites) in sets() {
        assert_delaunay(name, &sites, &agreed(name, |backend| delaunay(backend, &sites).unwrap()));
    }
}

#[test]
fn the_nearest_site_with_the_lowest_number_is_found() {
    for (name, sites) in sets() {
        let between = sites
            .windows(2)
            .take(80)
            .flat_map(|it| [[0, 1].map(|i| it[0][i].midpoint(it[1][i])), [it[0][0], it[1][1]]]);
        let points: Vec<_> =
            between.chain([[0.0, 0.0], [0.5, 0.5], [1e300, -3.0], [-1e-300, 0.0]]).collect();
        let found = agreed(name, |backend| {
            Voronoi::new(backend, &sites).unwrap().nearest(&points).unwrap()
        });
        assert!(
            found.into_iter().eq(points.iter().map(|&point| right_nearest(&sites, point))),
            "{name}"
        );
    }
}

#[test]
fn cells_tile_the_box_and_have_the_points_nearest_to_their_sites() {
    let area = |ring: &Vec<Xy>| {
        (0..ring.len())
            .map(|i| (ring[i], ring[(i + 1) % ring.len()]))
            .map(|(a, b)| (a[0] * b[1] - a[1] * b[0]) / 2.0)
            .sum::<f64>()
    };
    for (name, sites) in sets()
        .into_iter()
        .filter(|it| !it.1.is_empty() && !["tiny", "huge", "of all scales"].contains(&it.0))
    {
        // Some sites are on the box.
        let [low, high] = geocascade::Map::from_rings([&sites]).unwrap().bounds().unwrap();
        let high = high.map(|it| it + 1.0);
        let cells = Voronoi::new(&Backend::cpu(), &sites).unwrap().cells([low, high]).unwrap();
        approx::assert_relative_eq!(
            cells.iter().map(area).sum::<f64>(),
            (high[0] - low[0]) * (high[1] - low[1]),
            max_relative = 1e-9
        );
        for (site, cell) in cells.iter().enumerate() {
            assert_eq!(cell.is_empty(), sites[..site].contains(&sites[site]), "{name}");
            let centre = [0, 1]
                .map(|i| cell.iter().map(|corner| corner[i] / cell.len() as f64).sum::<f64>());
            for corner in cell {
                assert_eq!(
                    right_nearest(&sites, [0, 1].map(|i| 0.99 * corner[i] + 0.01 * centre[i])),
                    Some(site),
                    "{name}"
                );
            }
        }
    }
}

#[test]
fn bad_input_is_named() {
    let backend = &Backend::cpu();
    assert_eq!(
        delaunay(backend, &[[0.0, 0.0], [f64::NAN, 0.0]]).unwrap_err().to_string(),
        "site 1 has a coordinate that is not finite"
    );
    let diagram = Voronoi::new(backend, &[[0.0, 0.0], [2.0, 0.0]]).unwrap();
    assert_eq!(
        diagram.cells([[0.0, 0.0], [1.0, 1.0]]).unwrap_err().to_string(),
        "site 1 is outside the box"
    );
    assert!(diagram.cells([[0.0, 0.0], [2.0, 0.0]]).is_err());
    assert_eq!(diagram.nearest(&[[f64::INFINITY, 0.0]]), Ok(vec![None]));
}
