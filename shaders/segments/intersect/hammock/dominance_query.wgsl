// A dominance query on a list of values.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

// Asks for the indexes in `start..end` whose values are in `low..high`. Either `low` is 0 or `high`
// is the greatest word, so a subtree's extreme values show whether it holds an answer.
struct DominanceQuery {
    // Who asked. It is copied to each answer.
    owner: u32,
    start: u32,
    end: u32,
    low: u32,
    high: u32,
}
