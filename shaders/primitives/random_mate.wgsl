// Flags an independent set among the vertices of low degree.

#include "shared/random.wgsl"

struct Draw {
    salt: u32,
    max_degree: u32,
    threshold: u32,
    has_winner: u32,
}

var<uniform> draw: Draw;
var<storage> starts: array<u32>;
var<storage> neighbours: array<u32>;
var<storage, read_write> chosen: array<u32>;

fn is_candidate(vertex: u32) -> bool {
    return starts[vertex + 1u] - starts[vertex] <= draw.max_degree && hashed(draw.salt, vertex) <= draw.threshold;
}

fn main(vertex: u32) {
    var wins = is_candidate(vertex);
    for (var i = starts[vertex]; i < starts[vertex + 1u] && wins; i++) {
        let neighbour = neighbours[i];
        wins = (draw.has_winner == 1u && hashed(draw.salt, vertex) < hashed(draw.salt, neighbour)) || !is_candidate(neighbour);
    }
    chosen[vertex] = u32(wins);
}
