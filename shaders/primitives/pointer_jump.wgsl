// One round of pointer jumping: each link takes over its successor's successor, and its distance.

#include "primitives/list_link.wgsl"
#include "primitives/scan/combine.wgsl"

var<uniform> operation: u32;
var<storage> jumps: array<Jump>;
var<storage, read_write> longer: array<Jump>;

fn main(i: u32) {
    var jump = jumps[i];
    if jump.successor != END {
        let next = jumps[jump.successor];
        jump = Jump(next.successor, combine(operation, jump.distance, next.distance));
    }
    longer[i] = jump;
}
