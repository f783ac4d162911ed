// The associative operations that a scan can use.

const SUM = 0u;
const SATURATING_SUM = 1u;
const MIN = 2u;
const MAX = 3u;

fn identity(operation: u32) -> u32 {
    return select(0u, 0xffffffffu, operation == MIN);
}

fn combine(operation: u32, a: u32, b: u32) -> u32 {
    switch operation {
        case SUM { return a + b; }
        case SATURATING_SUM { return a + min(b, ~a); }
        case MIN { return min(a, b); }
        default { return max(a, b); }
    }
}
