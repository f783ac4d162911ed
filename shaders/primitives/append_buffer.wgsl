// The output of a kernel whose invocations each emit any number of items. The kernel runs twice.
// The first run only counts the items, a scan then gives each invocation its first slot, and the
// second run writes them. Both runs must emit the same items. In WGSL, the including shader defines
// the item type as `Made`.

// 1 in the first run, and 0 in the second.
var<uniform> counting: u32;
// Each invocation's next slot. In the first run it starts at zero, and so ends as a count.
var<storage, read_write> slots: array<u32>;
// The items, which only the second run writes.
var<storage, read_write> made: array<Made>;

// Emits an item of invocation `i`, and returns its slot.
fn emit(i: u32, item: Made) -> u32 {
    let slot = slots[i];
    slots[i] = slot + 1u;
    if counting == 0u {
        made[slot] = item;
    }
    return slot;
}
