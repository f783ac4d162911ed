// A batch of points, and the answers to be filled in.

#include "shared/exact/float.wgsl"

struct Batch {
    first: u32,
    len: u32,
    points_start: u32,
    stride: u32,
    is_wide: u32,
    found_start: u32,
    keep_labels: u32,
}

var<uniform> batch: Batch;
var<uniform> point_count: u32;
var<storage> points: array<u32>;
var<storage> answers: array<u32>;
var<storage, read_write> found: array<u32>;

fn batch_len() -> u32 {
    return min(batch.len, point_count - min(point_count, batch.first));
}

fn point_at(i: u32) -> Xy {
    let at = batch.points_start + i * batch.stride;
    if batch.is_wide != 0u {
        return Xy(points[at], points[at + 1u], points[at + 2u], points[at + 3u]);
    }
    return Xy(widen(points[at]), widen(points[at + 1u]));
}

fn found_at(i: u32) -> u32 {
    return found[batch.found_start + i];
}

// It is zero only if the device has lost its memory, which the host then sees.
fn answer_word(label: u32, keeps_label: bool) -> u32 {
    let word = answers[label];
    return select(word, label + 1u, keeps_label & (word != 0u));
}

// With no label, it marks the point as having no answer yet.
fn answer(i: u32, label: u32, has_label: bool) {
    var word = 0u;
    if has_label {
        word = answer_word(label, batch.keep_labels != 0u);
    }
    found[batch.found_start + i] = word;
}

const RELATION_BITS = 2u;
const NO_POLYGON = 0xffffffffu;

fn polygon_at(i: u32) -> u32 {
    let word = found_at(i);
    return select(NO_POLYGON, word >> RELATION_BITS, word >= 2u);
}
