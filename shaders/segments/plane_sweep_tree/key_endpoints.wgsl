// Keys each endpoint by its event point. Endpoint 2i is the end of piece i, and 2i + 1 is its start.

#include "segments/plane_sweep_tree/piece.wgsl"
#include "shared/keyed.wgsl"

var<storage> pieces: array<Piece>;
var<storage, read_write> endpoints: array<Keyed>;

fn main(i: u32) {
    let piece = pieces[i];
    endpoints[2u * i] = Keyed(2u * piece.end, 2u * i);
    endpoints[2u * i + 1u] = Keyed(2u * piece.start + 1u, 2u * i + 1u);
}
