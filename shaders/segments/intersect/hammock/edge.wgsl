// An edge of a hammock: the part of a segment between two of its crossings.

struct Edge {
    id: u32,
    by: u32,
    until: u32,
}
