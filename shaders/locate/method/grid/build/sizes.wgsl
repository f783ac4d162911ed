// What one cell adds to the grid or, after a scan, what all the cells before it add.

struct Sizes {
    leaf_words: u32,
    splits: u32,
    links: u32,
    // The entries of crowded cells.
    crowded: u32,
    // The entries of a leaf. The scan keeps the greatest.
    leaf_entries: u32,
}
