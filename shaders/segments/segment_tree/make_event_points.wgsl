// Makes a stop of each run of tips at one point.

#include "segments/segment_tree/endpoint.wgsl"

var<uniform> tip_count: u32;
var<storage> tips: array<Tip>;
var<storage> slots: array<u32>;
var<storage, read_write> stops: array<Stop>;

fn main(first: u32) {
    let stop = slots[first];
    if slots[first + 1u] == stop {
        return;
    }
    var end = first + 1u;
    var high = tip_count;
    for (var reach = 1u; end < high; reach = min(2u * reach, tip_count)) {
        let middle = min(end + reach - 1u, (end + high) / 2u);
        if slots[middle + 1u] == stop + 1u { end = middle + 1u; } else { high = middle; }
    }
    var gap = first;
    while gap < high {
        let middle = (gap + high) / 2u;
        if is_after(tips[middle]) { high = middle; } else { gap = middle + 1u; }
    }
    let tip = tips[first];
    stops[stop] = Stop(tip.at, tip.group, first, gap, end);
}
