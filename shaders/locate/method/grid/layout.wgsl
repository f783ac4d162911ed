// The shape of the grid's top table, which has a word for each cell of one size, row by row.

struct GridLayout {
    columns: u32,
    rows: u32,
    // Its cells are two to this power units wide.
    top_bits: u32,
    // Where it starts among the grid's words.
    top_start: u32,
    // Where the first run starts among the snapped vertices.
    snapped_start: u32,
}
