// The last of every `stride` items of a sorted list.

struct Sample {
    start: u32,
    stride: u32,
    len: u32,
}

const SAMPLE_STRIDE = 4u;

fn slot_of(sample: Sample, index: u32) -> u32 {
    return sample.start + (index + 1u) * sample.stride - 1u;
}
