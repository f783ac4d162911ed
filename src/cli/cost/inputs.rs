//! Seeded inputs of any size.

use std::f64::consts::TAU;

use geocascade::Result;
use geocascade::cascade::LevelGraph;
use geocascade::spatial::Complex;

/// The pseudorandom word at position `index` of a numbered stream.
pub fn noise(stream: u64, index: usize) -> u32 {
    let mixed = (stream << 40 | index as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    ((mixed ^ mixed >> 31).wrapping_mul(0xd6e8_feb8_6659_fd93) >> 32) as u32
}

fn fraction(stream: u64, index: usize) -> f64 {
    f64::from(noise(stream, index)) / 2f64.powi(32)
}

/// Points in the unit square.
pub fn points(stream: u64, n: usize) -> Vec<[f64; 2]> {
    (0..n).map(|i| [fraction(stream, 2 * i), fraction(stream, 2 * i + 1)]).collect()
}

/// Segments of any length in the unit square, each in a thin band of its own.
pub fn segments(n: usize) -> Vec<[[f64; 2]; 2]> {
    let in_band = |i: usize, [x, y]: [f64; 2]| [x, (i as f64 + y) / n as f64];
    let ends = points(3, n).into_iter().zip(points(4, n)).enumerate();
    ends.map(|(i, (a, b))| [in_band(i, a), in_band(i, b)]).collect()
}

/// Like [`segments`], but the bands are four times as thick, so that the segments cross. They are
/// also slanted, so that a grid does not separate them.
pub fn tangle(n: usize) -> Vec<[[f64; 2]; 2]> {
    let thicken = |i: usize, [x, y]: [f64; 2]| [x, x + 4.0 * y - 3.0 * i as f64 / n as f64];
    segments(n).into_iter().enumerate().map(|(i, ends)| ends.map(|end| thicken(i, end))).collect()
}

/// Long horizontal segments, and as many vertical ones that each reach past six of their lines.
pub fn ladders(n: usize) -> Vec<[[f64; 2]; 2]> {
    let along_an_axis = |(i, [a, b]): (usize, [[f64; 2]; 2])| match i % 2 {
        0 => [a, [b[0], a[1]]],
        _ => [a, [a[0], a[1] + 12.0 / n as f64]],
    };
    segments(n).into_iter().enumerate().map(along_an_axis).collect()
}

pub fn star(n: usize) -> impl Iterator<Item = [f64; 2]> {
    (0..n).map(move |i| {
        let (angle, radius) = (TAU * i as f64 / n as f64, 1.0 + fraction(6, i));
        [radius * angle.cos(), radius * angle.sin()]
    })
}

pub fn sorted_lists(keys: &[u32], count: usize) -> Vec<Vec<u32>> {
    let mut lists = vec![Vec::new(); count];
    keys.iter().enumerate().for_each(|(i, &key)| lists[i % count].push(key));
    lists.iter_mut().for_each(|list| list.sort_unstable());
    lists
}

/// Boxes in the unit square. `flat` gives the axis on which one has no extent, if there is one.
pub fn boxes(n: usize, flat: impl Fn(usize) -> Option<usize>) -> Vec<[[f64; 2]; 2]> {
    let corners = |(i, (a, mut b)): (usize, ([f64; 2], [f64; 2]))| {
        flat(i).into_iter().for_each(|axis| b[axis] = a[axis]);
        [f64::min, f64::max].map(|pick| [0, 1].map(|axis| pick(a[axis], b[axis])))
    };
    points(10, n).into_iter().zip(points(11, n)).enumerate().map(corners).collect()
}

pub fn points_in_space(n: usize) -> Vec<[f64; 3]> {
    (0..n).map(|i| [7, 8, 9].map(|stream| fraction(stream, i))).collect()
}

/// About `n` tetrahedra that fill the unit cube: a grid of small cubes, each cut into six.
pub fn cube_of_tetrahedra(n: usize) -> Result<Complex> {
    let side = (n as f64 / 6.0).cbrt().round().max(1.0) as usize;
    let mut corners = Vec::new();
    for (cube, way) in (0..side.pow(3)).flat_map(|cube| (0..6).map(move |way| (cube, way))) {
        let mut at = [1, side, side * side].map(|stride| cube / stride % side);
        for step in 0..4 {
            corners.push(at.map(|it| it as f64 / side as f64));
            at[(way + step * (1 + way / 3)) % 3] += 1;
        }
    }
    let cells = (0..corners.len() as u32).step_by(4).map(|first| [0, 1, 2, 3].map(|i| first + i));
    Complex::from_tetrahedra(&corners, &Vec::from_iter(cells))
}

/// A binary search tree over all words, with about n leaves.
pub fn search_tree(n: usize) -> Result<LevelGraph<u32>> {
    let node =
        |depth: u32, i: usize| (vec![(2 * i as u32 + 1) << (31 - depth)], vec![2 * i, 2 * i + 1]);
    LevelGraph::new(&Vec::from_iter(
        (0..n.max(2).ilog2()).map(|depth| Vec::from_iter((0..1 << depth).map(|i| node(depth, i)))),
    ))
}
