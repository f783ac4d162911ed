// The search of a separator tree by one processor.
//
// The leaves are the regions of a monotone subdivision, from bottom to top. Region 0 is under all pieces,
// and region `i + 1` is directly above piece `i`. Each edge is in the catalog of the lowest node that has
// both its regions under it, and a catalog is sorted by where its edges start.
//
// At each node, the point is tested against the edge that has its x. If the node has no such edge, then
// an ancestor has, and has already settled the branch: the search goes to the upper half just if the
// point is known to be there. So the search need only keep the highest region not above the point.

#include "cascade/cooperative/hops.wgsl"
#include "cascade/cooperative/tiers.wgsl"
#include "segments/plane_sweep_tree/tree.wgsl"
#include "shared/exact/float.wgsl"

var<uniform> tiers: Tiers;

const EDGE_WORDS = 3u;

// Tests a point against the edge just before position `place` of a catalog. If that edge has the
// point's x and the point is not under it, this is the region above the edge. Otherwise it is 0.
// `passed` is the number of event points that are not after the point.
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

// The region of a point. The search starts at a given block, which has so many levels from its top
// down, and from a region that is known not to be above the point.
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

// The label of a point in a region: that of the piece under it, or of the points just above that.
fn label_in(region: u32, point: Xy) -> u32 {
    if region == 0u {
        return 0u;
    }
    let piece = tree_pieces[region - 1u];
    return select(piece.above, piece.on, side_of(piece, point) == 0);
}
