// A complete binary tree, cut into blocks of one height under a top block that may be lower.

struct Tiers {
    levels: u32,
    hop_height: u32,
}

// The depth of the roots of the blocks that hold the nodes at a depth.
fn tier_depth(tiers: Tiers, depth: u32) -> u32 {
    let under = ((tiers.levels - 1u - depth) / tiers.hop_height + 1u) * tiers.hop_height;
    return tiers.levels - min(under, tiers.levels);
}

// A node's number when they are counted block by block. Node 1 is the root.
fn number_of(tiers: Tiers, node: u32) -> u32 {
    let depth = firstLeadingBit(node);
    let top = tier_depth(tiers, depth);
    let root = node >> (depth - top);
    let earlier = (1u << top) - 1u + (root - (1u << top)) * ((1u << tiers.hop_height) - 1u);
    return earlier + node - ((root - 1u) << (depth - top)) - 1u;
}

// For a tree in which each node keeps the catalogs of its two children.
fn catalog_of(tiers: Tiers, child: u32) -> u32 {
    return 2u * number_of(tiers, child / 2u) + child % 2u;
}
