// The segmented scan that totals what the entries of one part mean to the children of their cell.
//
// The first word of a term has two bits for each child. Those of the low half are combined by
// exclusive or, and in the end say whether the part holds the child's corner. Those of the high half
// say whether any run of the part comes near the child. The second word has STARTS_PART, and a count
// of the children's entries that runs on through all segments.

alias Term = vec2<u32>;

const IS_COMMUTATIVE = false;
const STARTS_PART = 1u << 31u;

fn empty_term(operation: u32) -> Term {
    return Term(0u, 0u);
}

fn combine_terms(operation: u32, a: Term, b: Term) -> Term {
    let earlier = select(a.x, 0u, b.y >= STARTS_PART);
    let children = ((earlier ^ b.x) & 0xffffu) | ((earlier | b.x) & 0xffff0000u);
    return Term(children, ((a.y + b.y) % STARTS_PART) | ((a.y | b.y) & STARTS_PART));
}
