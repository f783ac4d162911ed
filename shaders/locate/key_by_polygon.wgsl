// Keys each located point by its polygon, or by `none` if it has none. An invocation takes one point.
// Sorting these pairs is how the PRAM counts the points of each polygon.

#include "locate/queries.wgsl"
#include "shared/keyed.wgsl"

var<uniform> none: u32;
var<storage, read_write> pairs: array<Keyed>;

fn main(i: u32) {
    pairs[i] = Keyed(min(polygon_at(i), none), i);
}
