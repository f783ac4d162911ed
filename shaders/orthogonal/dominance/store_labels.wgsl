// x

#include "orthogonal/dominance/weighted.wgsl"

var<storage> labels: array<u32>;
var<storage, read_write> items: array<Weighted>;

fn main(i: u32) {
    let item = items[i];
    items[i] = Weighted(item.key, item.weight, labels[i], item.number);
}
