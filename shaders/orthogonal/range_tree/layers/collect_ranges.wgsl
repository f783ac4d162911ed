// Takes a probe's stretch down the tree by the bridges, and notes the ranges of catalogs that it finds.

#include "orthogonal/range_tree/layers/layer.wgsl"
#include "shared/keyed.wgsl"
#include "shared/span.wgsl"

struct Walk {
    has_extent: u32,
    root_height: u32,
    counting: u32,
}

var<uniform> walk: Walk;
var<storage> layers: array<Layer>;
var<storage> rank_blocks: array<RankBlock>;
var<storage> queue: array<Keyed>;
var<storage> stretches: array<Span>;
var<storage> spans: array<Span>;
var<storage, read_write> slots: array<u32>;
var<storage, read_write> sizes: array<u32>;
var<storage, read_write> ranges: array<Span>;

fn place_across(layer: Layer, way: u32, place: u32) -> u32 {
    let rank_block = rank_blocks[rank_block_of(layer, way, place)];
    return rank_block.before + countOneBits(rank_block.going & ((1u << (place % GANG_LEN)) - 1u));
}

fn across(layer: Layer, way: u32, stretch: Span) -> Span {
    return Span(place_across(layer, way, stretch.start), place_across(layer, way, stretch.end));
}

// Notes the part of a node's catalog that a stretch stands for. `found` is a slot and a size.
fn noted(height: u32, stretch: Span, found: vec2<u32>) -> vec2<u32> {
    let layer = layers[height];
    let range = across(layer, CATALOG, stretch);
    if range.start < range.end && walk.counting == 0u {
        ranges[found.x] = Span(range.start + layer.catalog_shift, range.end + layer.catalog_shift);
    }
    return found + vec2(u32(range.start < range.end), range.end - range.start);
}

fn main(turn: u32) {
    let i = queue[turn].value;
    let span = spans[i];
    let leaves = vec2(span.start + walk.has_extent - 1u, span.end);
    var found = vec2(slots[i], 0u);
    for (var side = 0u; side < 2u - walk.has_extent; side++) {
        var stretch = stretches[i];
        for (var above = walk.root_height; above > 0u && stretch.start < stretch.end; above--) {
            let height = above - 1u;
            let way = (leaves[side] >> height) & 1u;
            if walk.has_extent == 0u && way == side && ((leaves.x ^ leaves.y) >> height) > 1u {
                found = noted(height, across(layers[above], 1u - way, stretch), found);
            }
            stretch = across(layers[above], way, stretch);
            if walk.has_extent == 1u {
                found = noted(height, stretch, found);
            }
        }
    }
    if walk.counting == 1u {
        slots[i] = found.x;
        sizes[i] = found.y;
    }
}
