// A point during a batched search.

#include "shared/exact/float.wgsl"

struct QueryState {
    point: Xy,
    label: u32,
    region: u32,
    padding: vec2<u32>,
}
