// Turns sorted marks into a permutation and its inverse. One invocation takes one mark.

#include "orthogonal/mark.wgsl"

// The marks, in sorted order.
var<storage> marks: array<Mark>;
// For each position, the number of the mark there.
var<storage, read_write> order: array<u32>;
// For each number, the position of its mark.
var<storage, read_write> positions: array<u32>;

fn main(position: u32) {
    let number = number_of(marks[position]);
    order[position] = number;
    positions[number] = position;
}
