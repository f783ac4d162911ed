// Makes the sequence for counting: by y, and keyed by x. Points weigh 1, and queries nothing.

#include "orthogonal/dominance/weighted.wgsl"
#include "orthogonal/mark.wgsl"

var<uniform> point_count: u32;
var<storage> by_y: array<Mark>;
var<storage> x_positions: array<u32>;
var<storage, read_write> items: array<Weighted>;

fn main(i: u32) {
    let number = number_of(by_y[i]);
    items[i] = Weighted(x_positions[number], u32(number < point_count), 0u, number);
}
