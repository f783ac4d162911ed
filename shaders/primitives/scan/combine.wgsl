// The associative operations that a scan can use.

const SUM = 0u;
// A sum that stops at the greatest u32.
const SATURATING_SUM = 1u;
const MIN = 2u;
const MAX = 3u;

// The value that changes nothing when it is combined with another.
fn identity(operation: u32) -> u32 {
    return select(0u, 0xffffffffu, operation == MIN);
}

fn combine(operation: u32, a: u32, b: u32) -> u32 {
    // A software adapter would run all the branches of a `switch`, at a cost for each.
    let sum = a + select(b, min(b, ~a), operation == SATURATING_SUM);
    return select(sum, select(max(a, b), min(a, b), operation == MIN), operation >= MIN);
}
