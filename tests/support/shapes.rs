//! Generated maps, most of them made to be hard.

use std::f64::consts::TAU;

use geocascade::Map;
use rand::prelude::*;

type Xy = [f64; 2];

pub fn rectangle([left, bottom]: Xy, [right, top]: Xy) -> [Xy; 4] {
    [[left, bottom], [right, bottom], [right, top], [left, top]]
}

fn on_circle([x, y]: Xy, radius: f64, step: usize, steps: usize) -> Xy {
    let (sin, cos) = (TAU * (step % steps) as f64 / steps as f64).sin_cos();
    [x + radius * cos, y + radius * sin]
}

fn numbers(count: usize) -> impl Iterator<Item = f64> {
    (0..count).map(|i| i as f64)
}

/// Triangles that all share the origin.
pub fn fan(count: usize) -> Map {
    let rim = |i| on_circle([0.0, 0.0], 1.0, i, count);
    Map::from_rings((0..count).map(|i| [[0.0, 0.0], rim(i), rim(i + 1)])).unwrap()
}

/// One polygon whose diagonal teeth are each as long as the comb is wide.
pub fn comb(teeth: usize) -> Map {
    let size = teeth as f64;
    let zigzag = numbers(teeth).flat_map(|x| [[x, 0.0], [x + size, size]]);
    Map::from_rings([zigzag.chain([[size, 0.0], [size, -1.0], [0.0, -1.0]])]).unwrap()
}

/// Squares on top of each other, so that all vertices share two values of x.
pub fn column(count: usize) -> Map {
    Map::from_rings(numbers(count).map(|y| rectangle([0.0, y], [1.0, y + 1.0]))).unwrap()
}

/// A wall in which every corner lies in the middle of another brick's edge.
pub fn bricks(count: usize) -> Map {
    let side = count.isqrt();
    let brick = |i: usize| {
        let (x, y) = ((2 * (i % side) + i / side % 2) as f64, (i / side) as f64);
        rectangle([x, y], [x + 2.0, y + 1.0])
    };
    Map::from_rings((0..count).map(brick)).unwrap()
}

/// Discs of radius 1, with their centres in a square whose side is `spread`.
pub fn discs(count: usize, spread: f64) -> Map {
    let mut rng = StdRng::seed_from_u64(1);
    let centres = (0..count).map(|_| [(); 2].map(|()| rng.random_range(0.0..spread)));
    Map::from_rings(centres.map(|centre| (0..32).map(move |i| on_circle(centre, 1.0, i, 32))))
        .unwrap()
}

/// Random polygons, parts and rings on a lattice of `side` by `side` points around the origin. They
/// cross, overlap, repeat vertices, and are sometimes empty.
pub fn scribbles(seed: u64, polygons: usize, side: i32) -> Map {
    let mut rng = StdRng::seed_from_u64(seed);
    let mut map = Map::new();
    for _ in 0..polygons {
        let mut parts = vec![Vec::new(); rng.random_range(0..3)];
        for rings in &mut parts {
            for _ in 0..rng.random_range(1..3) {
                let len = rng.random_range(0..9);
                let vertex = |_| [(); 2].map(|()| f64::from(rng.random_range(0..side) - side / 2));
                rings.push((0..len).map(vertex).collect::<Vec<_>>());
            }
        }
        map.push_multipolygon(parts).unwrap();
    }
    map
}

/// Rectangles inside each other, whose bottom edges all overlap.
pub fn nest(count: usize) -> Map {
    Map::from_rings(numbers(count).map(|i| rectangle([-i - 1.0, 0.0], [i + 1.0, i + 1.0]))).unwrap()
}

/// Rings of twelve edges around one centre, each a polygon of its own.
pub fn nested_rings(count: usize) -> Map {
    let ring = |i: f64| (0..12).map(move |step| on_circle([0.0, 0.0], i + 1.0, step, 12));
    Map::from_rings(numbers(count).map(ring)).unwrap()
}

/// Equal squares along a diagonal, each of which crosses every other twice.
pub fn overlapping_squares(count: usize) -> Map {
    Map::from_rings(numbers(count).map(|i| rectangle([i; 2], [i + count as f64; 2]))).unwrap()
}

/// One ring that goes back and forth along one edge, and a triangle across it.
pub fn repeated_edge(count: usize) -> Map {
    let there_and_back = [[0.0, 0.0], [8.0, 5.0]].into_iter().cycle().take(count).collect();
    Map::from_rings([there_and_back, vec![[1.0, 4.0], [6.0, 0.0], [7.0, 5.0]]]).unwrap()
}

/// One ring: a band that winds outward, with so many edges in all and 200 in each turn.
pub fn spiral(count: usize) -> Map {
    let at = |gap: f64| move |i: usize| on_circle([0.0, 0.0], 1.0 + gap + i as f64 / 200.0, i, 200);
    let (outer, inner) = ((0..count / 2).map(at(0.5)), (0..count / 2).rev().map(at(0.0)));
    Map::from_rings([outer.chain(inner)]).unwrap()
}

/// Discs of radius 1 and 100 edges, scattered over a square whose side is 10^12.
pub fn far_islands(count: usize) -> Map {
    let mut rng = StdRng::seed_from_u64(6);
    let centres = (0..count).map(|_| [(); 2].map(|()| rng.random_range(0.0..1e12)));
    Map::from_rings(centres.map(|centre| (0..100).map(move |i| on_circle(centre, 1.0, i, 100))))
        .unwrap()
}

/// The same map with its first vertex at (10^300, 10^300).
pub fn with_far_vertex(map: &Map) -> Map {
    let is_first = std::cell::Cell::new(true);
    let mut result = Map::new();
    for polygon in map.polygons() {
        let to = |&vertex: &Xy| if is_first.replace(false) { [1e300; 2] } else { vertex };
        result
            .push_multipolygon(
                polygon.parts().map(|part| part.rings().map(|ring| ring.iter().map(to))),
            )
            .unwrap();
    }
    result
}

/// Thin bow ties whose edges all cross at (1/3, 1/3), which is not a pair of floats.
pub fn asterisk(count: usize) -> Map {
    let through = |k: f64| [[k, 1.0], [1.0 - 2.0 * k, -1.0]];
    let tie = |k: f64| [through(2.0 * k), through(2.0 * k + 1.0)].concat();
    Map::from_rings(numbers(count).map(tie)).unwrap()
}

/// One ring of an odd `count` of edges, each of which crosses all but its two neighbours.
pub fn star(count: usize) -> Map {
    Map::from_rings([(0..count).map(|i| on_circle([0.0, 0.0], 1.0, i * (count / 2), count))])
        .unwrap()
}

/// A tiling of `side` by `side` cells whose shared borders wander, as on a real map.
pub fn provinces(side: usize, edges_per_border: usize) -> Map {
    let steps = edges_per_border;
    let wander = |i: usize, j: usize| {
        let [x, y] = [i, j].map(|i| i as f64 / steps as f64);
        // Each octave is a shear, so that borders never cross.
        (0..7).fold([x, y], |[x, y], octave| {
            let frequency = 1.7 * 2.3_f64.powi(octave);
            let x = x + 0.45 * (y * frequency).sin() / frequency;
            [x, y + 0.45 * (x * frequency).cos() / frequency]
        })
    };
    let province = |cell: usize| {
        let (i, j) = (cell % side * steps, cell / side * steps);
        (0..4 * steps).map(move |k| match (k / steps, k % steps) {
            (0, k) => wander(i + k, j),
            (1, k) => wander(i + steps, j + k),
            (2, k) => wander(i + steps - k, j + steps),
            (_, k) => wander(i, j + steps - k),
        })
    };
    Map::from_rings((0..side * side).map(province)).unwrap()
}

/// One square with so many small holes, each turned its own way.
pub fn sieve(holes: usize) -> Map {
    let (side, mut rng) = (holes.isqrt() + 1, StdRng::seed_from_u64(4));
    let hole = |i: usize| {
        let (centre, turn) = ([i % side, i / side].map(|it| it as f64 + 1.0), rng.random::<f64>());
        let corner = |k: u32| (turn + f64::from(k) / 4.0) * TAU;
        [0, 1, 2, 3]
            .map(corner)
            .map(|angle| [centre[0] + 0.4 * angle.cos(), centre[1] + 0.4 * angle.sin()])
    };
    let outline = rectangle([0.0; 2], [side as f64 + 1.0; 2]);
    Map::from_polygons([[outline].into_iter().chain((0..holes).map(hole))]).unwrap()
}

/// The same map with every vertex moved.
pub fn moved(map: &Map, to: impl Fn(Xy) -> Xy) -> Map {
    let mut result = Map::new();
    for polygon in map.polygons() {
        let parts =
            polygon.parts().map(|part| part.rings().map(|ring| ring.iter().map(|&v| to(v))));
        result.push_multipolygon(parts).unwrap();
    }
    result
}
