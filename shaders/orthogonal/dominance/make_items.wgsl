// Builds the sequence for dominance counting: points and queries in order of y, keyed by their rank
// in x. A point weighs 1 and a query 0. One invocation makes one item.

#include "orthogonal/dominance/weighted.wgsl"
#include "orthogonal/mark.wgsl"

// Numbers below this are points, and the rest are queries.
var<uniform> point_count: u32;
// The marks of the points and queries, sorted by y.
var<storage> by_y: array<Mark>;
// For each number, its rank in x.
var<storage> x_positions: array<u32>;
// The sequence.
var<storage, read_write> items: array<Weighted>;

fn main(i: u32) {
    let number = number_of(by_y[i]);
    items[i] = Weighted(x_positions[number], u32(number < point_count), 0u, number);
}
