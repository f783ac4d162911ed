// A batch of points, and the answers to be filled in.

struct PointFormat {
    len: u32,
    offset: u32,
    stride: u32,
    is_wide: u32,
}

var<uniform> point_format: PointFormat;
var<storage> points: array<u32>;
var<storage> answers: array<u32>;
var<uniform> keep_labels: u32;
var<storage, read_write> found: array<u32>;

fn point_at(i: u32) -> Xy {
    let at = point_format.offset + i * point_format.stride;
    if point_format.is_wide != 0u {
        return Xy(points[at], points[at + 1u], points[at + 2u], points[at + 3u]);
    }
    return Xy(widen(points[at]), widen(points[at + 1u]));
}

fn answer(label: u32) -> u32 {
    if keep_labels != 0u {
        return label + 1u;
    }
    return answers[label];
}
