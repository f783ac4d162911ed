//! The kinds of query points that speed is measured on.

use geocascade::Map;
use rand::prelude::*;

/// Points that fill the map's bounding box.
pub fn uniform(map: &Map, count: usize) -> Vec<[f64; 2]> {
    let mut rng = StdRng::seed_from_u64(2);
    let [low, high] = map.bounds().unwrap_or_default();
    let mut between = |low: f64, high: f64| {
        let share: f64 = rng.random();
        low * (1.0 - share) + high * share
    };
    (0..count).map(|_| [0, 1].map(|i| between(low[i], high[i]))).collect()
}

/// Midpoints of random edges, each moved by up to its edge's length in x and in y.
pub fn near_edge(map: &Map, count: usize) -> Vec<[f64; 2]> {
    let mut rng = StdRng::seed_from_u64(3);
    let edges: Vec<_> = map.edges().collect();
    let point = |_| {
        let [a, b] = edges.choose(&mut rng)?;
        let length = (b[0] - a[0]).hypot(b[1] - a[1]);
        Some([0, 1].map(|i| a[i].midpoint(b[i]) + length * rng.random_range(-1.0..1.0)))
    };
    (0..count).filter_map(point).collect()
}

/// Vertices and midpoints of random edges, in turn. A midpoint is on its edge unless it is rounded.
pub fn on_edges(map: &Map, count: usize) -> Vec<[f64; 2]> {
    let mut rng = StdRng::seed_from_u64(5);
    let edges: Vec<_> = map.edges().collect();
    let point = |k: usize| {
        let [a, b] = edges.choose(&mut rng)?;
        Some(if k.is_multiple_of(2) { *a } else { [0, 1].map(|i| a[i].midpoint(b[i])) })
    };
    (0..count).filter_map(point).collect()
}
