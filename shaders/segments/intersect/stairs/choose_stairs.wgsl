// Flags the stairs: the entries that are, at the left wall, above all that are below them at the
// right wall. No two stairs cross, and every other entry crosses one.

#include "shared/keyed.wgsl"

var<storage> ranks: array<u32>;
var<storage> maxima: array<u32>;
var<storage> members: array<Keyed>;
var<storage, read_write> ranked: array<Keyed>;
var<storage, read_write> is_stair: array<u32>;
var<storage, read_write> is_rest: array<u32>;

fn main(i: u32) {
    ranked[i] = Keyed(ranks[i], members[i].value);
    is_stair[i] = u32(ranks[i] >= maxima[i]);
    is_rest[i] = u32(ranks[i] < maxima[i]);
}
