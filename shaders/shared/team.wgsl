// Helpers for a team: several lanes that serve one query together, in rounds. What one lane writes in
// a round, all of its team can read in the next. A shader that includes this has `fn main(turn: Turn)`.

// How many teams a step has, how many lanes each team has, and how many rounds they take.
struct Roster {
    teams: u32,
    lanes: u32,
    rounds: u32,
}

// One call of `main`: one lane of one team, in one round.
struct Turn {
    team: u32,
    lane: u32,
    round: u32,
}

var<uniform> roster: Roster;

// One lane's part in one round of a search for a key's rank, which is known to be from range.x to
// range.y. The lanes split that range evenly. The one whose share holds the rank returns that share, or
// just the rank if the round `is_final`. The others return a range whose start is past its end.
//
// The including shader defines `Seeker`, and `has_passed(seeker, i)`: whether the rank is above `i`.
fn claim(seeker: Seeker, range: vec2<u32>, lanes: u32, lane: u32, is_final: bool) -> vec2<u32> {
    let share = (range.y - range.x) / lanes + 1u;
    var low = range.x + lane * share;
    var high = min(low + share - 1u, range.y);
    if low > high
        || (low > range.x && !has_passed(seeker, low - 1u))
        || (high < range.y && has_passed(seeker, high)) {
        return vec2(1u, 0u);
    }
    while is_final && low < high {
        let middle = (low + high) / 2u;
        if has_passed(seeker, middle) { low = middle + 1u; } else { high = middle; }
    }
    return vec2(low, high);
}

// Divides a team among some lists, into a squad of lanes for each. If there are more lists than lanes,
// each lane takes several. It returns a lane's first list, the stride to its next list, the number of
// lanes in a squad, and the lane's position in its squad.
fn squad_of(lane: u32, list_count: u32) -> vec4<u32> {
    let size = max(1u, roster.lanes / list_count);
    return vec4(lane / size, max(1u, (roster.lanes + size - 1u) / size), size, lane % size);
}
