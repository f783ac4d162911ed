// Sends 32 entries their ways, and keeps their gangways.

#include "orthogonal/range_tree/layer.wgsl"

var<uniform> layer: Layer;
var<storage> lodgers: array<Lodger>;
var<storage> masks: array<u32>;
var<storage> slots: array<u32>;
var<storage, read_write> gangways: array<Gangway>;
var<storage, read_write> below: array<Lodger>;
var<storage, read_write> catalog: array<u32>;

fn main(gang: u32) {
    let half = (1u << layer.height) / 2u;
    for (var way = 0u; way < WAYS; way++) {
        let place = way * layer.gang_count + gang;
        var slot = slots[place];
        gangways[gangway_of(layer, way, gang * GANG_LEN)] = Gangway(masks[place], slot);
        for (var going = masks[place]; going != 0u; going &= going - 1u) {
            let lodger = lodgers[gang * GANG_LEN + firstTrailingBit(going)];
            if way == LEFT {
                below[slot] = Lodger(lodger.item, lodger.first, min(lodger.last, half - 1u));
            } else if way == RIGHT {
                below[slot] = Lodger(lodger.item, max(lodger.first, half) - half, lodger.last - half);
            } else {
                catalog[slot + layer.catalog_shift] = lodger.item;
            }
            slot++;
        }
    }
}
