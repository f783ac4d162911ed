// The record that `filter_pairs` writes and `fill_pairs` reads.

// The result of one task.
struct Filtered {
    // The id of the segment that the candidates were tested against.
    owner: u32,
    // The index of the task's first candidate.
    start: u32,
    // Bit k is set if candidate `start + k` passed.
    passed: u32,
}
