//! Query points that are made to be hard.

use geocascade::Map;
use rand::prelude::*;

use super::workloads;

type Xy = [f64; 2];

/// About `30 * samples` points: at vertices, on edges and at crossings, one ulp off each of those,
/// and at random. Some are denormal, huge or not finite.
pub fn probes(map: &Map, samples: usize) -> Vec<Xy> {
    let mut rng = StdRng::seed_from_u64(4);
    let edges: Vec<_> = map.edges().collect();
    let mut centres = vec![[0.0, -0.0]];
    for _ in 0..samples.min(4 * edges.len()) {
        let [edge, other] = [(); 2].map(|()| *edges.choose(&mut rng).unwrap());
        let share = f64::from(rng.random_range(1..8)) / 8.0;
        centres.extend([edge[0], along(edge, share), along(edge, crossing_share(edge, other))]);
    }
    let around = |value: f64| [value.next_down(), value, value.next_up()];
    let square = |[x, y]: Xy| around(x).into_iter().flat_map(move |x| around(y).map(|y| [x, y]));
    let mut points: Vec<_> = centres.into_iter().flat_map(square).collect();

    points.extend(workloads::uniform(map, 2 * samples));
    points.extend(workloads::near_edge(map, 2 * samples));
    let [x, y] = edges.first().map_or([0.5; 2], |edge| edge[0]);
    for odd in [f64::NAN, f64::INFINITY, f64::MAX, f64::MIN_POSITIVE, 5e-324] {
        points.extend([[odd, y], [x, odd], [-odd, y], [x, -odd], [odd, odd], [-odd, odd]]);
    }
    points
}

fn along([a, b]: [Xy; 2], share: f64) -> Xy {
    [0, 1].map(|i| a[i] * (1.0 - share) + b[i] * share)
}

/// Roughly how far along one edge the line of another crosses it, if it does.
fn crossing_share([a, b]: [Xy; 2], [c, d]: [Xy; 2]) -> f64 {
    let size = [a, b, c, d].as_flattened().iter().fold(0.0, |size, value| value.abs().max(size));
    let [a, b, c, d] = [a, b, c, d].map(|point| point.map(|value| value / size));
    let height = |p: Xy| (d[0] - c[0]) * (p[1] - c[1]) - (d[1] - c[1]) * (p[0] - c[0]);
    let share = height(a) / (height(a) - height(b));
    if (0.0..1.0).contains(&share) { share } else { 0.5 }
}
