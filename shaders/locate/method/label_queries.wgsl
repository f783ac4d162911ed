// A chunk of points, for a method that finds each point's label and looks the answer up from that.

#include "locate/queries.wgsl"

// For each label, the location given by its lowest polygon.
var<storage> answers: array<u32>;

// The location of a label or, if all polygons are wanted, one more than the label. It is zero only if
// the device has lost its memory, which the host then sees.
fn word_of(label: u32) -> u32 {
    let word = answers[label];
    return select(word, label + 1u, (batch.wants_all != 0u) & (word != 0u));
}

// With no label, it marks the point as having no answer yet.
fn answer(i: u32, label: u32, has_label: bool) {
    var word = 0u;
    if has_label {
        word = word_of(label);
    }
    found[batch.found_start + i] = word;
}
