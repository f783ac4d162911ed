// The rule that decides what becomes of a cell. `rule.rs` gives the reason for each constant.

#include "locate/method/grid/cell.wgsl"

struct Rule {
    // The size of the top table's cells. Larger cells are split as long as they have any edge.
    top_bits: u32,
    // A cell whose growth is past this is not split; the second is for one that would be crowded.
    max_growth: u32,
    max_crowded_growth: u32,
    // A leaf may have this many edges near it.
    max_edges: u32,
}

const NO_GROWTH = 256u;
const MAX_GROWTH = 2048u * NO_GROWTH;
const MIN_CELL_BITS = 3u;
const SHORT_LEAF = 8u;
const LONG_LEAF = 16u;
const SPARSE = 8u;

// Whether to split a cell that is 2^bits units wide, whose entries have so many edges near it.
fn is_to_split(rule: Rule, bits: u32, growth: u32, entries: u32, edges: u32) -> bool {
    let is_above_top = bits > rule.top_bits;
    let has_short_edges = (entries > SHORT_LEAF) & (2u * edges > 5u * entries);
    let is_wanted = (is_above_top & (entries > 0u)) | (entries > LONG_LEAF) | has_short_edges;
    let max_growth = select(rule.max_growth, rule.max_crowded_growth, edges > rule.max_edges);
    let is_affordable = (growth <= max_growth) | (is_above_top & (entries <= SPARSE));
    return is_wanted & is_affordable & (bits >= MIN_CELL_BITS + SPLIT_BITS);
}

// The factor by which all the splits above a cell's children have multiplied their entries.
fn grown(growth: u32, entries: u32, child_entries: u32) -> u32 {
    let shift = 10u - min(10u, countLeadingZeros(child_entries));
    let factor = (child_entries >> shift) * NO_GROWTH / max(entries >> shift, 1u);
    return min(growth * factor / NO_GROWTH, MAX_GROWTH);
}
