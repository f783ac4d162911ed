// The order of endpoints: by group, then by point in sweep order, and then by phase. It defines
// `Item` and `precedes` for the generic sorting kernels.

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
