// Finds where each list starts, among entries sorted by list.

#include "shared/order_wide.wgsl"

var<uniform> entry_count: u32;
var<storage> entries: array<WideKeyed>;
var<storage, read_write> ends: array<u32>;

fn main(i: u32) {
    let list = entries[i].high;
    if i + 1u == entry_count || entries[i + 1u].high != list {
        ends[list] = i + 1u;
    }
}
