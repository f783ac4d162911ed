// Lanes that serve one query together. A shader that uses this has a `main` of one Turn.

struct Roster {
    teams: u32,
    lanes: u32,
    rounds: u32,
}

struct Turn {
    team: u32,
    lane: u32,
    round: u32,
}

var<uniform> roster: Roster;

// A lane's share of the ranks from range.x to range.y, if the true rank is in it. Otherwise its start is
// past its end. Another file defines Seeker, and `has_passed` for the key after each rank but the last.
fn claim(seeker: Seeker, range: vec2<u32>, lanes: u32, lane: u32, is_final: bool) -> vec2<u32> {
    let share = (range.y - range.x) / lanes + 1u;
    var low = range.x + lane * share;
    var high = min(low + share - 1u, range.y);
    if low > high || (low > range.x && !has_passed(seeker, low - 1u)) || (high < range.y && has_passed(seeker, high)) {
        return vec2(1u, 0u);
    }
    while is_final && low < high {
        let middle = (low + high) / 2u;
        if has_passed(seeker, middle) { low = middle + 1u; } else { high = middle; }
    }
    return vec2(low, high);
}

// How a team is parted among some lists: a lane's first list, the step to its next, the lanes of each
// list, and its number among those.
fn squad_of(lane: u32, list_count: u32) -> vec4<u32> {
    let size = max(1u, roster.lanes / list_count);
    return vec4(lane / size, max(1u, (roster.lanes + size - 1u) / size), size, lane % size);
}
