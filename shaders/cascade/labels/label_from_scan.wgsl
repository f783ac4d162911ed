// The labels of `cascade_label` with no shared read: before a scan, and after it.

#include "primitives/scan/combine.wgsl"
#include "shared/order_wide.wgsl"

var<uniform> operation: u32;
var<uniform> start: u32;
var<uniform> is_scanned: u32;
var<storage> items: array<WideKeyed>;
var<storage> origins: array<u32>;
var<storage> weights: array<u32>;
var<storage, read_write> terms: array<vec2<u32>>;
var<storage, read_write> dominated: array<u32>;

fn main(i: u32) {
    let item = items[start + i].value;
    let origin = origins[start + i];
    if is_scanned == 0u {
        terms[i] = vec2(select(weights[item], identity(operation), origin % 2u == 1u), origin / 2u);
    } else if origin % 2u == 1u {
        dominated[item] = combine(operation, terms[i + 1u].x, dominated[item]);
    }
}
