//! The map and the points. Both are in the canvas's pixels.

use geocascade::Map;
use rand::prelude::*;
use wasm_bindgen::JsError;

use crate::Result;

pub const SIZE: [u32; 2] = [1200, 600];

/// The map, scaled to fit the canvas. In pixels, a point can move smoothly as an `f32`, whatever the
/// map's own coordinates are.
pub fn in_pixels(map: &Map) -> Result<Map> {
    let [low, high] = map
        .bounds()
        .filter(|[low, high]| low != high)
        .ok_or(JsError::new("the file has no polygon with any area"))?;
    let [width, height] = SIZE.map(f64::from);
    let scale = 0.92 * (width / (high[0] - low[0])).min(height / (high[1] - low[1]));
    let [x0, y0] = [0, 1].map(|i| low[i].midpoint(high[i]));
    let pixel =
        |&[x, y]: &[f64; 2]| [width / 2.0 + scale * (x - x0), height / 2.0 - scale * (y - y0)];

    let mut scaled = Map::new();
    for polygon in map.polygons() {
        let parts = polygon.parts().map(|part| part.rings().map(|ring| ring.iter().map(pixel)));
        scaled.push_multipolygon(parts)?;
    }
    Ok(scaled)
}

/// Points at random, each as its position and then its velocity.
pub fn scattered(count: u32) -> Vec<[[f32; 2]; 2]> {
    let mut rng = StdRng::seed_from_u64(1);
    let point = |_| {
        let position = SIZE.map(|side| rng.random_range(0.0..side as f32));
        [position, [rng.random_range(0.1..0.7), rng.random_range(-0.2..0.2)]]
    };
    (0..count).map(point).collect()
}
