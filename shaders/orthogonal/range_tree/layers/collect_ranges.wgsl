// Searches the layered tree. One invocation takes one probe, follows its range of the root list
// down the bridges, and reports the ranges of catalogs that match. It runs once to count them and,
// if they are wanted, again to write them.
//
// A point among intervals follows the path to its leaf, and reports every node on it. An interval
// among points follows the paths to the two leaves just outside it. Below the node where those
// paths split, it reports each sibling that lies between them.

#include "orthogonal/range_tree/layers/layer.wgsl"
#include "shared/keyed.wgsl"
#include "shared/span.wgsl"

struct LayerSearch {
    // 1 if the items are intervals and the queries are points, and 0 for the reverse.
    has_extent: u32,
    root_height: u32,
    // If 1, it only counts each probe's ranges into `slots`, and its items into `sizes`.
    counting: u32,
}

var<uniform> search: LayerSearch;
// One for each height, from the leaves up.
var<storage> layers: array<Layer>;
var<storage> rank_blocks: array<RankBlock>;
// The values are the probes' indexes, in the order in which to take them.
var<storage> queue: array<Keyed>;
// Each probe's range of the root list.
var<storage> root_ranges: array<Span>;
// Each probe's span on the last axis.
var<storage> spans: array<Span>;
// Each probe's number of ranges after counting, and its first output slot when writing.
var<storage, read_write> slots: array<u32>;
// Each probe's number of items.
var<storage, read_write> sizes: array<u32>;
// The ranges of the catalog that were found.
var<storage, read_write> ranges: array<Span>;

// Maps a position in a layer to the matching position at a destination.
fn follow_bridge(layer: Layer, destination: u32, position: u32) -> u32 {
    let rank_block = rank_blocks[rank_block_of(layer, destination, position)];
    let earlier = (1u << (position % RANK_BLOCK_LEN)) - 1u;
    return rank_block.before + countOneBits(rank_block.mask & earlier);
}

// Maps a range of a layer to the range of those of its entries that go to a destination.
fn follow(layer: Layer, destination: u32, matching: Span) -> Span {
    return Span(
        follow_bridge(layer, destination, matching.start),
        follow_bridge(layer, destination, matching.end),
    );
}

// Reports the part of a node's catalog that a range of its layer maps to, unless that is empty.
// `found` is the probe's next output slot and its number of items so far.
fn reported(height: u32, matching: Span, found: vec2<u32>) -> vec2<u32> {
    let layer = layers[height];
    let range = follow(layer, CATALOG, matching);
    if range.start < range.end && search.counting == 0u {
        ranges[found.x] = Span(range.start + layer.catalog_shift, range.end + layer.catalog_shift);
    }
    return found + vec2(u32(range.start < range.end), range.end - range.start);
}

fn main(turn: u32) {
    let i = queue[turn].value;
    let span = spans[i];
    let leaves = vec2(span.start + search.has_extent - 1u, span.end);
    var found = vec2(slots[i], 0u);
    for (var side = 0u; side < 2u - search.has_extent; side++) {
        var matching = root_ranges[i];
        for (var above = search.root_height; above > 0u && matching.start < matching.end; above--) {
            let height = above - 1u;
            let destination = (leaves[side] >> height) & 1u;
            if search.has_extent == 0u
                && destination == side
                && ((leaves.x ^ leaves.y) >> height) > 1u
            {
                found = reported(
                    height,
                    follow(layers[above], 1u - destination, matching),
                    found,
                );
            }
            matching = follow(layers[above], destination, matching);
            if search.has_extent == 1u {
                found = reported(height, matching, found);
            }
        }
    }
    if search.counting == 1u {
        slots[i] = found.x;
        sizes[i] = found.y;
    }
}
