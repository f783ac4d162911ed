// A regular sample of a sorted list in the arena: the last item of every `stride`. With a stride of
// 1, it is the whole list.

struct Sample {
    // The first slot of the whole list.
    start: u32,
    stride: u32,
    // The number of items in the sample.
    len: u32,
}

// In a cascade, a list that is still growing passes on one in this many of its items.
const SAMPLE_STRIDE = 4u;

// The slot of the sample's item at `index`.
fn slot_of(sample: Sample, index: u32) -> u32 {
    return sample.start + (index + 1u) * sample.stride - 1u;
}
