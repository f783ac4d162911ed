// Divides a complete binary tree into the blocks of cooperative search. A *tier* is the blocks at
// one depth. Every tier has `hop_height` levels, except that the top one may have fewer. Node 1 is
// the root, and node i has the children 2i and 2i + 1.

struct Tiers {
    // The number of levels of the tree, which is at least one.
    levels: u32,
    // The number of levels in a block.
    hop_height: u32,
}

// The depth at which the tier that contains `depth` begins.
fn tier_depth(tiers: Tiers, depth: u32) -> u32 {
    let under = ((tiers.levels - 1u - depth) / tiers.hop_height + 1u) * tiers.hop_height;
    return tiers.levels - min(under, tiers.levels);
}

// A node's index, from 0, when the nodes are listed block by block.
fn number_of(tiers: Tiers, node: u32) -> u32 {
    let depth = firstLeadingBit(node);
    let top = tier_depth(tiers, depth);
    let root = node >> (depth - top);
    let earlier = (1u << top) - 1u + (root - (1u << top)) * ((1u << tiers.hop_height) - 1u);
    return earlier + node - ((root - 1u) << (depth - top)) - 1u;
}

// The number of a node's catalog, in a tree where each node stores the catalogs of its two
// children.
fn catalog_of(tiers: Tiers, child: u32) -> u32 {
    return 2u * number_of(tiers, child / 2u) + child % 2u;
}
