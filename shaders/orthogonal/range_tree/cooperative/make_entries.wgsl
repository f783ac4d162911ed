// Enters each position of the root_list in the catalogs of its item's nodes.

#include "cascade/cooperative/tiers.wgsl"
#include "shared/keyed.wgsl"
#include "shared/span.wgsl"

var<uniform> tiers: Tiers;
var<uniform> kind: u32;
var<uniform> counting: u32;
var<storage> items: array<u32>;
var<storage> spans: array<Span>;
var<storage, read_write> slots: array<u32>;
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
