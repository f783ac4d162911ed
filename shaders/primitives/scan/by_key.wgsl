// A scan that starts afresh wherever the terms' second word changes.

#include "primitives/scan/combine.wgsl"

alias Term = vec2<u32>;

fn empty_term(operation: u32) -> Term {
    return Term(identity(operation), 0xffffffffu);
}

fn combine_terms(operation: u32, a: Term, b: Term) -> Term {
    return select(b, Term(combine(operation, a.x, b.x), b.y), a.y == b.y);
}
