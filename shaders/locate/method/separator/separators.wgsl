// The search of a separator tree. Region 0 is under all pieces, and region i + 1 is just above piece i.

#include "cascade/cooperative/hops.wgsl"
#include "cascade/cooperative/tiers.wgsl"
#include "segments/plane_sweep_tree/tree.wgsl"
#include "shared/exact/float.wgsl"

var<uniform> tiers: Tiers;

const EDGE_WORDS = 3u;

// The region above the edge before a place in a catalog, if that edge is present at an event point and the point is
// not under it. Otherwise 0. `passed` is one more than the event point.
fn region_past(catalog: u32, place: u32, passed: u32, point: Xy) -> u32 {
    if place == list_start(catalog) {
        return 0u;
    }
    let edge = hops_layout.extras + EDGE_WORDS * (place - 1u);
    let region = hops_words[edge + 1u];
    if hops_words[edge] < passed || side_of(tree_pieces[region - 1u], point) < 0 {
        return 0u;
    }
    return region;
}

// The region of a point, from one that is not above it, and a block with so many levels from it down.
fn region_at(point: Xy, passed: u32, first_block: u32, levels: u32, lowest: u32) -> u32 {
    var region = lowest;
    var number = first_block;
    var window = list_at(guide_of(number));
    var bit = levels;
    while bit > 0u {
        let rank = place_in(window, passed) - list_start(guide_of(number));
        let block = block_at(number);
        var node = 1u;
        while node <= block.catalog_count {
            bit--;
            if ((region >> bit) & 1u) == 0u {
                let place = place_in(window_of(block, rank, node - 1u), passed);
                region = max(region, region_past(block.catalogs + node - 1u, place, passed, point));
            }
            node = 2u * node + ((region >> bit) & 1u);
        }
        if bit > 0u {
            window = window_of(block, rank, node - 1u);
            number = block.children + node - 1u - block.catalog_count;
        }
    }
    return region;
}

fn label_in(region: u32, point: Xy) -> u32 {
    if region == 0u {
        return 0u;
    }
    let piece = tree_pieces[region - 1u];
    return select(piece.above, piece.on, side_of(piece, point) == 0);
}
