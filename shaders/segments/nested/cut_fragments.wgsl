// Cuts from each stretch the piece in the trapezoid at its middle, and leaves the stretches on both sides.

#include "segments/nested/fragment.wgsl"
#include "shared/order_wide.wgsl"

var<uniform> slab_count: u32;
var<storage> walls: array<WideKeyed>;
var<storage> trapezoid_of: array<u32>;
var<storage> bounds: array<u32>;
var<storage, read_write> pieces: array<WideKeyed>;
var<storage, read_write> sides: array<WideKeyed>;
var<storage, read_write> flags: array<u32>;

fn main(i: u32) {
    let stretch = fragments[i];
    let piece = pieces[i];
    let span = span_of(piece);
    let trapezoid = trapezoid_of[piece.high];
    let first = bounds[2u * trapezoid];
    let past = bounds[2u * trapezoid + 1u];
    // After a region's last slab comes the first of the next, whose wall is at 0.
    let has_end = span.end != ~0u && span.end <= walls[past % slab_count].low - 1u;
    let ends = u32(span.start > walls[first].low) * HAS_START + u32(has_end) * HAS_END;
    pieces[i] = WideKeyed(piece.low, trapezoid, (piece.value & ~(HAS_START | HAS_END)) | ends);
    sides[2u * i] = WideKeyed(stretch.low, first, stretch.value);
    sides[2u * i + 1u] = WideKeyed(past, stretch.high, stretch.value);
    flags[2u * i] = u32(stretch.low < first);
    flags[2u * i + 1u] = u32(past < stretch.high);
}
