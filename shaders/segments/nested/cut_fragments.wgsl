// Ends a round of cutting. One invocation stands for one range of slabs, whose fragment has been
// located in a cell of the middle slab. It cuts out the piece that lies in that cell's trapezoid,
// and leaves the ranges on either side for the next round.
//
// Each of those is at most half as long, so a fragment is cut in O(log n) rounds, however many
// trapezoids it passes through. The ranges are bound as `fragments`, in the format of
// `slab_ranges`.

#include "segments/nested/fragment.wgsl"
#include "shared/wide_keyed.wgsl"

var<uniform> slab_count: u32;
// The left wall of each slab, with its position in `low`.
var<storage> walls: array<WideKeyed>;
// The trapezoid of each cell.
var<storage> trapezoid_of: array<u32>;
// For each trapezoid, its first slab and the one after its last.
var<storage> bounds: array<u32>;
// For each range, its fragment. The cell in `high` is replaced by the trapezoid, and the bits in
// `value` are set to say which ends lie within that trapezoid.
var<storage, read_write> pieces: array<WideKeyed>;
// Output: for each range, what is left of it to the left and to the right of the trapezoid.
var<storage, read_write> remainders: array<WideKeyed>;
// Output: 1 for each remainder that is not empty, and otherwise 0.
var<storage, read_write> flags: array<u32>;

fn main(i: u32) {
    let range = fragments[i];
    let piece = pieces[i];
    let span = span_of(piece);
    let trapezoid = trapezoid_of[piece.high];
    let first = bounds[2u * trapezoid];
    let past = bounds[2u * trapezoid + 1u];
    // A region's last slab is followed by the first of the next region, whose wall is at 0. The
    // subtraction then wraps round, so every end counts as within the trapezoid.
    let has_end = span.end != ~0u && span.end <= walls[past % slab_count].low - 1u;
    let ends = u32(span.start > walls[first].low) * HAS_START + u32(has_end) * HAS_END;
    pieces[i] = WideKeyed(piece.low, trapezoid, (piece.value & ~(HAS_START | HAS_END)) | ends);
    remainders[2u * i] = WideKeyed(range.low, first, range.value);
    remainders[2u * i + 1u] = WideKeyed(past, range.high, range.value);
    flags[2u * i] = u32(range.low < first);
    flags[2u * i + 1u] = u32(past < range.high);
}
