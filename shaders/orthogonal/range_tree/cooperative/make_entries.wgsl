// Enters the items in the catalogs of the tree over the last axis. One invocation takes one
// position of the root list, and emits an entry for each node at which its item is stored. It runs
// twice: to count the entries, and then to write them.

#include "cascade/cooperative/tiers.wgsl"
#include "shared/keyed.wgsl"
#include "shared/span.wgsl"

var<uniform> tiers: Tiers;
// Which nodes of its span an item is stored at: `PATH` or `COVER`.
var<uniform> kind: u32;
// 1 in the first run, which only counts.
var<uniform> counting: u32;
// The item at each position of the root list.
var<storage> items: array<u32>;
// Each item's span on the last axis.
var<storage> spans: array<Span>;
// Each position's first output slot, which is advanced past its entries. It starts at zero when
// counting.
var<storage, read_write> slots: array<u32>;
// The key is a catalog, and the value is the position.
var<storage, read_write> entries: array<Keyed>;

fn main(i: u32) {
    let span = spans[items[i]];
    var slot = slots[i];
    for (var k = 0u; k < 2u * tiers.levels; k++) {
        let node = node_of(span, kind, 1u << tiers.levels, k);
        if node != 0u && counting == 0u {
            entries[slot] = Keyed(catalog_of(tiers, node), i);
        }
        slot += u32(node != 0u);
    }
    slots[i] = slot;
}
