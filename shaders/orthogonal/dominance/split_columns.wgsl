// Hands weighted items to a cascading merge, and takes their labels back from it.

#include "orthogonal/dominance/weighted.wgsl"
#include "shared/order_wide.wgsl"

var<uniform> is_merged: u32;
var<storage, read_write> items: array<Weighted>;
var<storage, read_write> keys: array<WideKeyed>;
var<storage, read_write> words: array<u32>;

fn main(i: u32) {
    let item = items[i];
    if is_merged == 1u {
        items[i] = Weighted(item.key, item.weight, words[i], item.number);
        return;
    }
    keys[i] = WideKeyed(item.key, 0u, i);
    words[i] = item.weight;
}
