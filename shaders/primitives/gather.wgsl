// Looks up each index in a table.

var<storage> table: array<u32>;
var<storage> indexes: array<u32>;
var<storage, read_write> gathered: array<u32>;

fn main(i: u32) {
    gathered[i] = table[indexes[i]];
}
