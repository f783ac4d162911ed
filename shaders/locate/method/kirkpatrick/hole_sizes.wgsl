// Counts what one round of the construction makes. The first invocations each take a vertex. If it is to
// be removed, they count the words of its fan, and the triangles that will fill the hole that it leaves.
// The other invocations each take a triangle, and count it if none of its corners is removed.

#include "locate/method/kirkpatrick/facet.wgsl"

var<uniform> vertex_count: u32;
var<storage> facets: array<Facet>;
var<storage> starts: array<u32>;
var<storage> chosen: array<u32>;
var<storage, read_write> word_counts: array<u32>;
var<storage, read_write> facet_counts: array<u32>;

fn main(i: u32) {
    if i >= vertex_count {
        let facet = facets[i - vertex_count];
        facet_counts[i] = 1u - chosen[facet.a] - chosen[facet.b] - chosen[facet.c];
        return;
    }
    let degree = starts[i + 1u] - starts[i];
    if degree > 0u && chosen[i] == 1u {
        word_counts[i] = 2u + 2u * degree;
        facet_counts[i] = degree - 2u;
    }
}
