// Divides each node's list into stairs and the rest. One invocation handles one entry.
//
// An entry is a stair if every entry below it at the right wall is also below it at the left wall.
// So no two stairs cross, and every other entry crosses a stair. The inputs are in the order at the
// right walls.
//
// `src/segments/intersect/stairs.rs` describes the method and its terms.

#include "shared/keyed.wgsl"

// Each entry's rank in the order at the left walls.
var<storage> ranks: array<u32>;
// The greatest rank among the entries before each.
var<storage> maxima: array<u32>;
// Each entry's node as the key, and its segment's id as the value.
var<storage> members: array<Keyed>;
// Output: the members with their ranks as keys, for `report_inversions`.
var<storage, read_write> ranked: array<Keyed>;
// Output: 1 for a stair, and otherwise 0.
var<storage, read_write> is_stair: array<u32>;
// Output: the opposite flag.
var<storage, read_write> is_rest: array<u32>;

fn main(i: u32) {
    ranked[i] = Keyed(ranks[i], members[i].value);
    is_stair[i] = u32(ranks[i] >= maxima[i]);
    is_rest[i] = u32(ranks[i] < maxima[i]);
}
