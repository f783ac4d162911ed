// Copies one array into part of another.

var<uniform> offset: u32;
var<storage> part: array<u32>;
var<storage, read_write> whole: array<u32>;

fn main(i: u32) {
    whole[offset + i] = part[i];
}
