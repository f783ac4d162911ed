// Labels each event of the lists that have just become full with the nearer of what both children
// see there. Of events in one direction only the last gets a true label, and only that is used.

var<uniform> start: u32;
var<storage> families: array<Family>;
var<storage> ranks: array<u32>;
var<storage> origins: array<u32>;
var<storage, read_write> labels: array<u32>;

// What a list sees after so many of its events.
fn seen(list_start: u32, count: u32) -> u32 {
    if count == 0u {
        return NONE;
    }
    return labels[list_start + count - 1u];
}

fn is_on_eye_side(place: i32, label: u32) -> bool {
    return place != 0 && (place > 0) == (label % 2u == 1u);
}

// Of two that do not cross, one lies wholly on one side of the other's line.
fn nearer(first: u32, second: u32) -> u32 {
    if max(first, second) == NONE {
        return min(first, second);
    }
    let sides = sides_of(segments[first / 2u], segments[second / 2u]);
    let second_is_nearer = select(!is_on_eye_side(sides.z + sides.w, second), is_on_eye_side(sides.x + sides.y, first), sides.x * sides.y >= 0);
    return select(first, second, second_is_nearer);
}

fn main(i: u32) {
    let slot = start + i;
    let family = families[origins[slot] / 2u];
    let rank = ranks[slot];
    labels[slot] = nearer(seen(family.first_start, rank), seen(family.second_start, slot + 1u - family.start - rank));
}
