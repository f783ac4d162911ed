// Makes the next, coarser triangulation. The first invocations each take a vertex. If it is to be
// removed, they record its fan, and fill the hole by clipping ears, with triangles that link to that
// record. The other invocations each take a triangle, and copy it if it stays.

#include "locate/method/kirkpatrick/facet.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"

var<uniform> vertex_count: u32;
var<uniform> words_start: u32;
var<storage> vertices: array<Xy>;
var<storage> facets: array<Facet>;
var<storage> corners: array<u32>;
var<storage> starts: array<u32>;
var<storage> word_slots: array<u32>;
var<storage> facet_slots: array<u32>;
var<storage, read_write> words: array<u32>;
var<storage, read_write> coarser: array<Facet>;

alias Ring = array<u32, MAX_FAN>;

// Writes the record, and returns the vertices around the centre.
fn record_fan(centre: u32, degree: u32, slot: u32) -> Ring {
    let start = starts[centre];
    words[slot] = degree;
    words[slot + 1u] = centre;
    var ring: Ring;
    var corner = corners[start];
    for (var k = 0u; k < degree; k++) {
        let facet = facets[corner / 3u];
        let following = corner_of(facet, corner + 2u);
        ring[k] = corner_of(facet, corner + 1u);
        words[slot + 2u + 2u * k] = ring[k];
        words[slot + 3u + 2u * k] = facet.link;
        for (var j = start; j < start + degree; j++) {
            corner = select(corner, corners[j], corner_of(facets[corners[j] / 3u], corners[j] + 1u) == following);
        }
    }
    return ring;
}

// Whether the first three of a ring turn left, and have none of the others in or on their triangle.
fn starts_with_ear(ring: ptr<function, Ring>, len: u32) -> bool {
    for (var other = 2u; other < len; other++) {
        var is_clear = false;
        for (var k = 0u; k < select(3u, 1u, other == 2u) && !is_clear; k++) {
            let side = orient(vertices[(*ring)[k]], vertices[(*ring)[(k + 1u) % 3u]], vertices[(*ring)[other]]);
            is_clear = side == select(-1, 1, other == 2u);
        }
        if !is_clear {
            return false;
        }
    }
    return true;
}

fn main(i: u32) {
    var slot = facet_slots[i];
    let end = facet_slots[i + 1u];
    if slot == end {
        return;
    }
    if i >= vertex_count {
        coarser[slot] = facets[i - vertex_count];
        return;
    }
    var len = end - slot + 2u;
    var ring = record_fan(i, len, word_slots[i]);
    // A simple polygon has two ears, so each is found within one turn of the ring.
    for (var turns = 0u; turns < MAX_FAN * MAX_FAN && slot < end; turns++) {
        let first = ring[0];
        let clipped = u32(starts_with_ear(&ring, len));
        if clipped == 1u {
            coarser[slot] = Facet(first, ring[1], ring[2], 2u * (words_start + word_slots[i]) + 1u);
        }
        slot += clipped;
        len -= clipped;
        for (var k = 0u; k + 1u < len; k++) {
            ring[k] = ring[k + 1u + clipped];
        }
        ring[len - 1u] = first;
    }
}
