// Answers points by multilocation: all of them, or those that the grid or the hierarchy has left.
//
// Behind those such points are rare, and lanes that run in step all pay for the search if one
// needs it. So each invocation takes several points, and skips to the next that is left.

var<uniform> follows_front: u32;
var<uniform> turn_len: u32;

fn main(first: u32) {
    let len = batch_len();
    for (var i = first; i < len; i += turn_len) {
        while follows_front != 0u && i < len && found_at(i) != 0u {
            i += turn_len;
        }
        if i >= len {
            break;
        }
        answer(i, multilocate(point_at(i)), true);
    }
}
