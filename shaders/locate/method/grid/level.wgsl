// One level of the grid while it is built: blocks of equal shape, numbered block by block and row by row.

struct Shape {
    columns: u32,
    rows: u32,
    cell_bits: u32,
}

struct Block {
    x: i32,
    y: i32,
    label: u32,
}

var<uniform> shape: Shape;
var<storage> blocks: array<Block>;

struct Cell {
    corner: vec2<i32>,
    block_label: u32,
    block_start: u32,
    row_start: u32,
}

fn cell_at(number: u32) -> Cell {
    let within = number % (shape.columns * shape.rows);
    let block = blocks[number / (shape.columns * shape.rows)];
    let position = vec2(within % shape.columns, within / shape.columns);
    let corner = vec2(block.x, block.y) + vec2<i32>(position << vec2(shape.cell_bits));
    return Cell(corner, block.label, number - within, number - position.x);
}
