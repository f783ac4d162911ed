// The scan that gives each cell its room. Its twin is in `sizes.rs`.

#include "locate/method/grid/build/sizes.wgsl"

alias Term = Sizes;

fn empty_term(operation: u32) -> Term {
    return Term(0u, 0u, 0u, 0u, 0u);
}

fn combine_terms(operation: u32, a: Term, b: Term) -> Term {
    return Term(
        a.leaf_words + b.leaf_words,
        a.splits + b.splits,
        a.links + b.links,
        a.crowded + b.crowded,
        max(a.leaf_entries, b.leaf_entries),
    );
}
