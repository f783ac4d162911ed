// Copies a range of one array into another. One invocation copies one item. The host adds a file
// that defines `Item`.

var<uniform> source_start: u32;
var<uniform> destination_start: u32;
var<storage> source: array<Item>;
var<storage, read_write> destination: array<Item>;

fn main(i: u32) {
    destination[destination_start + i] = source[source_start + i];
}
