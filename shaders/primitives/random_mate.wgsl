// Flags an independent set among the vertices of low degree. One invocation decides one vertex. A
// vertex's random word is a hash of its number, so each invocation can compute its neighbours'
// words itself, and one dispatch is enough.

#include "shared/random.wgsl"

// The rule for one random choice.
struct Draw {
    salt: u32,
    // A vertex with more neighbours is never a candidate.
    max_degree: u32,
    // A vertex is a candidate only if its random word is at most this.
    threshold: u32,
    // If 1, the lower word wins when two neighbours are both candidates. If 0, both lose.
    has_winner: u32,
}

var<uniform> draw: Draw;
// Where each vertex's neighbours start, and then where the last one's end.
var<storage> starts: array<u32>;
var<storage> neighbours: array<u32>;
// A flag for each vertex.
var<storage, read_write> chosen: array<u32>;

fn is_candidate(vertex: u32) -> bool {
    return starts[vertex + 1u] - starts[vertex] <= draw.max_degree
        && hashed(draw.salt, vertex) <= draw.threshold;
}

fn main(vertex: u32) {
    var wins = is_candidate(vertex);
    for (var i = starts[vertex]; i < starts[vertex + 1u] && wins; i++) {
        let neighbour = neighbours[i];
        wins = (draw.has_winner == 1u && hashed(draw.salt, vertex) < hashed(draw.salt, neighbour))
            || !is_candidate(neighbour);
    }
    chosen[vertex] = u32(wins);
}
