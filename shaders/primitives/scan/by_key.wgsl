// A scan by key. A term is a value and a key, and the scan starts afresh wherever the key changes. The
// terms with one key must be consecutive.

#include "primitives/scan/combine.wgsl"

alias Term = vec2<u32>;

const IS_COMMUTATIVE = false;

fn empty_term(operation: u32) -> Term {
    return Term(identity(operation), 0xffffffffu);
}

fn combine_terms(operation: u32, a: Term, b: Term) -> Term {
    return select(b, Term(combine(operation, a.x, b.x), b.y), a.y == b.y);
}
