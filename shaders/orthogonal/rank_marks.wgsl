// From sorted marks, lists their numbers and notes where each number has come to.

#include "orthogonal/mark.wgsl"

var<storage> marks: array<Mark>;
var<storage, read_write> order: array<u32>;
var<storage, read_write> positions: array<u32>;

fn main(position: u32) {
    let number = number_of(marks[position]);
    order[position] = number;
    positions[number] = position;
}
