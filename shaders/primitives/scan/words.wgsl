// A scan over plain words.

#include "primitives/scan/combine.wgsl"

alias Term = u32;

const IS_COMMUTATIVE = true;

fn empty_term(operation: u32) -> Term {
    return identity(operation);
}

fn combine_terms(operation: u32, a: Term, b: Term) -> Term {
    return combine(operation, a, b);
}
