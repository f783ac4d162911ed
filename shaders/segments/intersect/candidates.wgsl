// Pairs of segments that may meet, as runs of a list.

struct Run {
    owner: u32,
    place: u32,
    start: u32,
    len: u32,
}

const TASK_LEN = 32u;
