// Prepares the endpoints for sorting into sweep order. One invocation reads a piece, and writes its
// two endpoints. Endpoint 2i is the end of piece i, and endpoint 2i + 1 is its start.

#include "segments/plane_sweep_tree/piece.wgsl"
#include "shared/keyed.wgsl"

var<storage> pieces: array<Piece>;
// Output: each value is an endpoint's number. Its key is twice its event point, plus one for a
// start. So the pieces that end at a point sort before those that start there, and never share a
// list with them. No sweep line meets both, so they have no order.
var<storage, read_write> endpoints: array<Keyed>;

fn main(i: u32) {
    let piece = pieces[i];
    endpoints[2u * i] = Keyed(2u * piece.end, 2u * i);
    endpoints[2u * i + 1u] = Keyed(2u * piece.start + 1u, 2u * i + 1u);
}
