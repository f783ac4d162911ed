// All that one processor of a bitonic merge needs to know, in a copy of its own.

struct BitonicSlot {
    source: u32,
    turn: u32,
    slot: u32,
    position: u32,
    first_len: u32,
    len: u32,
    list: u32,
}

var<storage> bitonic_slots: array<BitonicSlot>;
