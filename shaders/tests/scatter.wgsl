// Breaks CREW if two indexes are equal.

var<storage> indexes: array<u32>;
var<storage, read_write> scattered: array<u32>;

fn main(i: u32) {
    scattered[indexes[i]] = i;
}
