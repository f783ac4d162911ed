// Replaces a window by one for each smaller subtree of it that holds an answer. A single place stays.

#include "primitives/append_buffer.wgsl"
#include "segments/intersect/hammock/dominance_query.wgsl"

alias Made = Window;

var<uniform> width: u32;
var<storage> extremes: array<vec2<u32>>;
var<storage> windows: array<Window>;

fn offer(i: u32, window: Window, block: u32, height: u32) {
    let both = extremes[(width >> height) + block];
    if both.x < window.high && both.y >= window.low {
        emit(i, Window(window.owner, block << height, (block + 1u) << height, window.low, window.high));
    }
}

fn main(i: u32) {
    let window = windows[i];
    let top = firstLeadingBit(max(window.end - window.start, 2u) - 1u);
    for (var height = min(firstTrailingBit(window.start | window.end), top); height <= top; height++) {
        let first = (window.start + (1u << height) - 1u) >> height;
        let end = window.end >> height;
        if first < end && (first % 2u == 1u || height == top) {
            offer(i, window, first, height);
        }
        if first < end && select(end % 2u == 1u, first + 1u < end, height == top) {
            offer(i, window, end - 1u, height);
        }
    }
}
