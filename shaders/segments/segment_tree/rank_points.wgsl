// Finds the place of any point among the tips of one group.

#include "segments/segment_tree/endpoint.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/wide.wgsl"

var<uniform> tip_count: u32;
var<storage> tips: array<Tip>;
var<storage, read_write> stops: array<Stop>;

fn count_before(point: Xy, phase: u32) -> u32 {
    var low = 0u;
    var high = tip_count;
    while low < high {
        let middle = (low + high) / 2u;
        let tip = tips[middle];
        let comes_first = select(less128(sweep_key(tip.at), sweep_key(point)), tip.phase < phase, all(tip.at == point));
        if comes_first { low = middle + 1u; } else { high = middle; }
    }
    return low;
}

fn main(i: u32) {
    let at = stops[i].at;
    stops[i] = Stop(at, 0u, count_before(at, 0u), count_before(at, DOT), count_before(at, LEAVES + 1u));
}
