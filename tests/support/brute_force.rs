//! Point location by counting crossings with every edge.

use geocascade::{Location, Map, Relation};
use rayon::prelude::*;

use super::big;

pub type Answer = Vec<(usize, Relation)>;

/// For each point, every polygon that has it, lowest first.
pub fn locate_all(map: &Map, points: &[[f64; 2]]) -> Vec<Answer> {
    let mut parts = Vec::new();
    for (number, polygon) in map.polygons().enumerate() {
        for part in polygon.parts() {
            let ring_edges = |ring: &[[f64; 2]]| -> Vec<_> {
                (0..ring.len()).map(|i| [ring[i], ring[(i + 1) % ring.len()]]).collect()
            };
            parts.push((number, part.rings().flat_map(ring_edges).collect::<Vec<_>>()));
        }
    }
    let locate = |&point: &[f64; 2]| {
        let mut answer = Answer::new();
        for (polygon, edges) in parts.iter().filter(|_| point.iter().all(|c| c.is_finite())) {
            match (relation(edges, point), answer.last_mut()) {
                (Relation::Outside, _) => {}
                (Relation::Boundary, Some(last)) if last.0 == *polygon => {
                    last.1 = Relation::Boundary
                }
                (_, Some(last)) if last.0 == *polygon => {}
                (relation, _) => answer.push((*polygon, relation)),
            }
        }
        answer
    };
    points.par_iter().map(locate).collect()
}

/// Asserts that each location is the first of [`locate_all`].
pub fn assert_first(map: &Map, points: &[[f64; 2]], found: &[Location]) {
    assert_eq!(found.len(), points.len());
    for ((point, found), right) in points.iter().zip(found).zip(locate_all(map, points)) {
        let found = found.polygon().map(|polygon| (polygon, found.relation()));
        assert_eq!(found, right.first().copied(), "{point:?}");
    }
}

fn relation(edges: &[[[f64; 2]; 2]], point @ [x, y]: [f64; 2]) -> Relation {
    let mut inside = false;
    for &[a, b] in edges {
        let (low, high) = if a[1] <= b[1] { (a, b) } else { (b, a) };
        if y < low[1] || y > high[1] || x > a[0].max(b[0]) {
            continue;
        }
        let side = if x < a[0].min(b[0]) { 1 } else { orientation(low, high, point) };
        if side == 0 {
            return Relation::Boundary;
        }
        inside ^= side > 0 && y < high[1];
    }
    if inside { Relation::Inside } else { Relation::Outside }
}

/// Trusts floats only when they are a million times clear of any rounding.
fn orientation(a: [f64; 2], b: [f64; 2], c: [f64; 2]) -> i32 {
    let (left, right) = ((b[0] - a[0]) * (c[1] - a[1]), (b[1] - a[1]) * (c[0] - a[0]));
    match (left - right).abs() > 1e-9 * (left.abs() + right.abs()) + 1e-290 {
        true => (left - right).signum() as i32,
        false => big::orientation(a, b, c),
    }
}
