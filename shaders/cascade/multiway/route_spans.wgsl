// Takes spans one level down a segment tree. A span stays at a node that it covers, and otherwise goes on to
// each child that it meets.

#include "shared/keyed.wgsl"
#include "shared/span.wgsl"

var<uniform> height: u32;
var<uniform> len: u32;
var<uniform> is_pruned: u32;
var<storage> members: array<Keyed>;
var<storage> spans: array<Span>;
var<storage> wanted: array<u32>;
var<storage, read_write> flags: array<u32>;
var<storage, read_write> stays: array<u32>;

fn main(i: u32) {
    let member = members[i];
    let span = spans[member.value];
    if span.start <= (member.key << height) && ((member.key + 1u) << height) <= span.end {
        stays[i] = 1u;
        return;
    }
    let middle = (2u * member.key + 1u) << (height - 1u);
    for (var way = 0u; way < 2u; way++) {
        let child = 2u * member.key + way;
        if select((span.start < middle), (span.end > middle), way == 1u) && (is_pruned == 0u || wanted[child] < wanted[child + 1u]) {
            flags[way * len + i] = 1u;
        }
    }
}
