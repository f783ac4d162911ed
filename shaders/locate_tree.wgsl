// Answers the points that have no answer yet, by multilocation.
//
// Behind the grid such points are rare, and lanes that run in step all pay for the search if one
// needs it. So each invocation takes several points, and skips to the next that is left.

var<uniform> turn_len: u32;

fn main(first: u32) {
    let len = point_format.len;
    for (var i = first; i < len; i += turn_len) {
        while i < len && found[i] != 0u {
            i += turn_len;
        }
        if i >= len {
            break;
        }
        found[i] = answer(multilocate(point_at(i)));
    }
}
