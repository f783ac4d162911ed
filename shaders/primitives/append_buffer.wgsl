// For a step that runs twice: to count what it makes, and then to write it. The shader defines `Made`.

var<uniform> counting: u32;
var<storage, read_write> slots: array<u32>;
var<storage, read_write> made: array<Made>;

// Adds an item of invocation i, and returns its slot.
fn emit(i: u32, item: Made) -> u32 {
    let slot = slots[i];
    slots[i] = slot + 1u;
    if counting == 0u {
        made[slot] = item;
    }
    return slot;
}
