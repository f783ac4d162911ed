// Where a list that has just become full starts, and where its two sources do.

struct Family {
    start: u32,
    first_start: u32,
    second_start: u32,
}
