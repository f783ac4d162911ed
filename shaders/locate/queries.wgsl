// A chunk of points, and the answers to be filled in.

#include "locate/location.wgsl"
#include "shared/exact/float.wgsl"

// The part of a job that one dispatch takes. Positions in buffers are counted in words.
struct Batch {
    // The number of its first point within the job, and the most points that it can have.
    first: u32,
    len: u32,
    // Where the first point starts, and how far apart the points are.
    points_start: u32,
    stride: u32,
    // Whether the coordinates are f64, not f32.
    is_wide: u32,
    // Where the first answer goes.
    found_start: u32,
    // Whether all of a point's polygons are wanted, and not just the lowest.
    wants_all: u32,
}

var<uniform> batch: Batch;
// The number of points in the whole job, which only the device may know.
var<uniform> point_count: u32;
var<storage> points: array<u32>;
// A word for each point. It is zero for one that has no answer yet.
var<storage, read_write> found: array<u32>;

const NO_POLYGON = 0xffffffffu;

// How many points this dispatch really has.
fn batch_len() -> u32 {
    return min(batch.len, point_count - min(point_count, batch.first));
}

fn point_at(i: u32) -> Xy {
    let at = batch.points_start + i * batch.stride;
    if batch.is_wide != 0u {
        return Xy(points[at], points[at + 1u], points[at + 2u], points[at + 3u]);
    }
    return Xy(widen(points[at]), widen(points[at + 1u]));
}

fn found_at(i: u32) -> u32 {
    return found[batch.found_start + i];
}

fn polygon_at(i: u32) -> u32 {
    let word = found_at(i);
    return select(NO_POLYGON, word >> RELATION_BITS, word >= 2u);
}
