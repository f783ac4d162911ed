// What is known of a point between the levels of a batched search.

#include "shared/exact/float.wgsl"

struct QueryState {
    point: Xy,
    // The label that the pieces seen so far give it.
    label: u32,
    // One more than the highest of those that is not above it, or all ones if it needs no search.
    region: u32,
    padding: vec2<u32>,
}
