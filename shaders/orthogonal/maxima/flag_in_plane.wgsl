// In the plane, a row is dominated if one before it on the first axis is before it on the second.

var<storage> order: array<u32>;
var<storage> positions: array<u32>;
var<storage> least: array<u32>;
var<storage, read_write> dominated: array<u32>;

fn main(i: u32) {
    dominated[order[i]] = u32(least[i] < positions[i]);
}
