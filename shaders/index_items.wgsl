// Lists the items in line.

var<storage> line: array<WideKeyed>;
var<storage, read_write> items: array<u32>;

fn main(i: u32) {
    items[i] = line[i].value;
}
