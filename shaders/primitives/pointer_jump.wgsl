// One round of pointer jumping. One invocation takes one node, makes it point to its successor's
// successor, and combines the two distances.

#include "primitives/list_link.wgsl"
#include "primitives/scan/combine.wgsl"

// How two distances are combined: a code that `combine` takes.
var<uniform> operation: u32;
// Each node's pointer before the round.
var<storage> jumps: array<Jump>;
// Each node's pointer after it.
var<storage, read_write> longer: array<Jump>;

fn main(i: u32) {
    var jump = jumps[i];
    if jump.successor != END {
        let next = jumps[jump.successor];
        jump = Jump(next.successor, combine(operation, jump.distance, next.distance));
    }
    longer[i] = jump;
}
