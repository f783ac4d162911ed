// Takes a probe's list_range down the tree by the bridges, and notes the ranges of catalogs that it finds.

#include "orthogonal/range_tree/layers/layer.wgsl"
#include "shared/keyed.wgsl"
#include "shared/span.wgsl"

struct LayerSearch {
    has_extent: u32,
    root_height: u32,
    counting: u32,
}

var<uniform> search: LayerSearch;
var<storage> layers: array<Layer>;
var<storage> rank_blocks: array<RankBlock>;
var<storage> queue: array<Keyed>;
var<storage> root_ranges: array<Span>;
var<storage> spans: array<Span>;
var<storage, read_write> slots: array<u32>;
var<storage, read_write> sizes: array<u32>;
var<storage, read_write> ranges: array<Span>;

fn follow_bridge(layer: Layer, destination: u32, position: u32) -> u32 {
    let rank_block = rank_blocks[rank_block_of(layer, destination, position)];
    return rank_block.before + countOneBits(rank_block.mask & ((1u << (position % RANK_BLOCK_LEN)) - 1u));
}

fn follow(layer: Layer, destination: u32, list_range: Span) -> Span {
    return Span(follow_bridge(layer, destination, list_range.start), follow_bridge(layer, destination, list_range.end));
}

// Notes the part of a node's catalog that a list_range stands for. `found` is a slot and a size.
fn reported(height: u32, list_range: Span, found: vec2<u32>) -> vec2<u32> {
    let layer = layers[height];
    let range = follow(layer, CATALOG, list_range);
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
        var list_range = root_ranges[i];
        for (var above = search.root_height; above > 0u && list_range.start < list_range.end; above--) {
            let height = above - 1u;
            let destination = (leaves[side] >> height) & 1u;
            if search.has_extent == 0u && destination == side && ((leaves.x ^ leaves.y) >> height) > 1u {
                found = reported(height, follow(layers[above], 1u - destination, list_range), found);
            }
            list_range = follow(layers[above], destination, list_range);
            if search.has_extent == 1u {
                found = reported(height, list_range, found);
            }
        }
    }
    if search.counting == 1u {
        slots[i] = found.x;
        sizes[i] = found.y;
    }
}
