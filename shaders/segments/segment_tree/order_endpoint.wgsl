// The order of endpoints by group, point and phase.

#include "segments/segment_tree/endpoint.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/wide.wgsl"

alias Item = Endpoint;

fn precedes(a: Item, b: Item) -> bool {
    if a.group != b.group {
        return a.group < b.group;
    }
    return select(less128(sweep_key(a.at), sweep_key(b.at)), a.phase < b.phase, all(a.at == b.at));
}
