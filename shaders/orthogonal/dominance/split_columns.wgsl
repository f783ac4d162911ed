// x

#include "orthogonal/dominance/weighted.wgsl"
#include "shared/wide_keyed.wgsl"

var<storage> items: array<Weighted>;
var<storage, read_write> keys: array<WideKeyed>;
var<storage, read_write> weights: array<u32>;

fn main(i: u32) {
    let item = items[i];
    keys[i] = WideKeyed(item.key, 0u, i);
    weights[i] = item.weight;
}
