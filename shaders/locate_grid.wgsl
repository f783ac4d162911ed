// Answers the points that the grid settles.

fn main(i: u32) {
    let label = grid_label(point_at(i));
    if label == UNSETTLED {
        found[i] = 0u;
    } else {
        found[i] = answer(label);
    }
}
