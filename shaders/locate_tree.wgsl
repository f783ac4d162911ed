// Answers the points that have no answer yet, by multilocation.

fn main(i: u32) {
    if found[i] == 0u {
        found[i] = answer(multilocate(point_at(i)));
    }
}
