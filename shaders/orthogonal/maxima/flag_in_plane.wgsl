// Flags the dominated rows in two dimensions. A row is dominated if some row before it on the first
// axis is also before it on the second. One invocation takes one position on the first axis.

// The rows, in order of the first axis.
var<storage> order: array<u32>;
// In the same order, each row's position on the second axis.
var<storage> positions: array<u32>;
// For each entry of `positions`, the least of those before it.
var<storage> least: array<u32>;
// A flag for each row.
var<storage, read_write> dominated: array<u32>;

fn main(i: u32) {
    dominated[order[i]] = u32(least[i] < positions[i]);
}
