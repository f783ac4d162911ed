//! Cell complexes in space.

use std::collections::BTreeMap;

use rand::prelude::*;

pub type Xyz = [f64; 3];

/// A cube of `side`³ unit cubes, each cut into six tetrahedra around a diagonal.
pub fn tetrahedra(side: u32) -> (Vec<Xyz>, Vec<[u32; 4]>) {
    let steps = [1, side + 1, (side + 1).pow(2)];
    let place = |vertex: u32| steps.map(|step| vertex / step % (side + 1));
    let vertices = 0..(side + 1).pow(3);
    let cubes = vertices.clone().filter(|&vertex| place(vertex).iter().all(|&it| it < side));
    let cut = |first: u32| {
        let ways = [[0, 1], [0, 2], [1, 0], [1, 2], [2, 0], [2, 1]];
        ways.map(|[a, b]| {
            [0, steps[a], steps[a] + steps[b], steps.iter().sum()].map(|step| first + step)
        })
    };
    (vertices.map(|vertex| place(vertex).map(f64::from)).collect(), cubes.flat_map(cut).collect())
}

/// The same, tilted and shaken a little, so that no facet is vertical and no two are parallel.
pub fn tilted(side: u32) -> (Vec<Xyz>, Vec<[u32; 4]>) {
    let ((vertices, cells), mut rng) = (tetrahedra(side), StdRng::seed_from_u64(1));
    let tilt = |[x, y, z]: Xyz| {
        [x + 0.21 * z, y - 0.13 * z + 0.1 * x, z + 0.17 * x]
            .map(|it| it + rng.random_range(0.0..0.01))
    };
    (vertices.into_iter().map(tilt).collect(), cells)
}

/// The Voronoi cells of some sites within the unit cube, with rounded vertices, by trying all triples of planes.
pub fn voronoi(sites: &[Xyz]) -> (Vec<Xyz>, Vec<Vec<Vec<u32>>>) {
    let (mut numbers, mut vertices, count) = (BTreeMap::new(), Vec::new(), sites.len() + 6);
    let cells = sites.iter().enumerate().map(|(own, &site)| {
        // Inside is where the dot product with the first is at most the second.
        let plane = |other: usize| match other.checked_sub(sites.len()) {
            Some(wall) => (
                [0, 1, 2].map(|i| f64::from(i == wall / 2) * [-1.0, 1.0][wall % 2]),
                (wall % 2) as f64,
            ),
            None => (
                minus(sites[other], site),
                (dot(sites[other], sites[other]) - dot(site, site)) / 2.0,
            ),
        };
        let mut faces = vec![Vec::new(); count];
        for triple in
            (0..count).flat_map(|a| (0..a).flat_map(move |b| (0..b).map(move |c| [a, b, c])))
        {
            let [(a, p), (b, q), (c, r)] = triple.map(plane);
            let at = [0, 1, 2].map(|i| {
                (p * cross(b, c)[i] + q * cross(c, a)[i] + r * cross(a, b)[i]) / dot(a, cross(b, c))
            });
            if (0..count).all(|other| dot(plane(other).0, at) <= plane(other).1 + 1e-12) {
                let mut key = [own, triple[0], triple[1], triple[2]];
                key.sort_unstable();
                let number = *numbers.entry(key).or_insert_with(|| {
                    vertices.push(
                        at.map(|it| if (it - it.round()).abs() < 1e-12 { it.round() } else { it }),
                    );
                    vertices.len() as u32 - 1
                });
                triple.into_iter().for_each(|other| faces[other].push(number));
            }
        }
        for (other, face) in faces.iter_mut().enumerate().filter(|(_, face)| !face.is_empty()) {
            let middle = [0, 1, 2].map(|i| {
                face.iter().map(|&it| vertices[it as usize][i]).sum::<f64>() / face.len() as f64
            });
            let reach = |vertex: u32| minus(vertices[vertex as usize], middle);
            let first = reach(face[0]);
            let angle = |&vertex: &u32| {
                dot(cross(first, reach(vertex)), plane(other).0).atan2(dot(first, reach(vertex)))
            };
            face.sort_by(|a, b| angle(a).total_cmp(&angle(b)));
        }
        faces.retain(|face| !face.is_empty());
        faces
    });
    let cells = cells.collect();
    (vertices, cells)
}

pub fn minus(a: Xyz, b: Xyz) -> Xyz {
    [0, 1, 2].map(|i| a[i] - b[i])
}

pub fn dot(a: Xyz, b: Xyz) -> f64 {
    (0..3).map(|i| a[i] * b[i]).sum()
}

fn cross(a: Xyz, b: Xyz) -> Xyz {
    [[1, 2], [2, 0], [0, 1]].map(|[i, j]| a[i] * b[j] - a[j] * b[i])
}
