// Lists the items in line.

#include "shared/order_wide.wgsl"

var<storage> line: array<WideKeyed>;
var<storage, read_write> items: array<u32>;

fn main(i: u32) {
    items[i] = line[i].value;
}
