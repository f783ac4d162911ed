// The order of tips by group, point and phase.

#include "lib/float.wgsl"
#include "lib/tip.wgsl"
#include "lib/wide.wgsl"

alias Item = Tip;

fn precedes(a: Item, b: Item) -> bool {
    if a.group != b.group {
        return a.group < b.group;
    }
    return select(less128(sweep_key(a.at), sweep_key(b.at)), a.phase < b.phase, all(a.at == b.at));
}
