// A segmented scan. A term is a value and a flag, and the scan starts afresh at each flag of 1.

#include "primitives/scan/combine.wgsl"

alias Term = vec2<u32>;

const IS_COMMUTATIVE = false;

fn empty_term(operation: u32) -> Term {
    return Term(identity(operation), 0u);
}

fn combine_terms(operation: u32, a: Term, b: Term) -> Term {
    return select(Term(combine(operation, a.x, b.x), a.y), b, b.y != 0u);
}
