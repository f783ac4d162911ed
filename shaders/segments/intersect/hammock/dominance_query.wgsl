// A dominance query on a list of values.

struct Window {
    owner: u32,
    start: u32,
    end: u32,
    low: u32,
    high: u32,
}
