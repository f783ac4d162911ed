// Starts each point in a cell near it, by going down a k-d tree of some cells' centres.

#include "shared/exact/float.wgsl"
#include "shared/exact/space.wgsl"
#include "shared/exact/wide.wgsl"
#include "spatial/walk_state.wgsl"

struct Landmark {
    wall: F64,
    axis: u32,
    cell: u32,
}

var<uniform> landmark_count: u32;
var<storage> landmarks: array<Landmark>;
var<storage> points: array<Vertex>;
var<storage, read_write> walk_states: array<WalkState>;

fn main(i: u32) {
    let point = points[i];
    var cell = 0u;
    var low = 0u;
    var high = landmark_count;
    while low < high {
        let middle = (low + high) / 2u;
        let landmark = landmarks[middle];
        let at = select(select(point.xy.xy, point.xy.zw, landmark.axis == 1u), point.z, landmark.axis == 2u);
        if less64(ordinal(landmark.wall), ordinal(at)) { low = middle + 1u; } else { high = middle; }
        cell = landmark.cell;
    }
    walk_states[i] = WalkState(cell, 0u);
}
