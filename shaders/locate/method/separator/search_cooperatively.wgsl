// Answers points from a separator tree, with a team of processors for each point.
//
// The team's work is cut into rounds. In the first rounds, its lanes share a search for the point's rank
// among the event points, and then for its rank in the root's guide. After that the team goes down the
// tree one block at a time, and each such hop takes two rounds:
//
// 1. The lanes test the point against the edge at each node of the block. The exits of a block are the
//    subtrees under it. An edge that the point is on or above marks the exit above it as entered, and
//    the exit below it as left.
// 2. Just one exit is entered and not left. The lanes that look at it go on into its block, or give the
//    answer if it is a leaf.
//
// Regions only rise on the way down, so a mark from an earlier hop does no harm.

#include "cascade/cooperative/hops.wgsl"
#include "locate/method/label_queries.wgsl"
#include "locate/method/separator/separators.wgsl"
#include "locate/queries.wgsl"
#include "segments/plane_sweep_tree/tree.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/wide.wgsl"
#include "shared/team.wgsl"

struct Timing {
    // The point of the first team.
    first: u32,
    // The rounds after which the event point is known, and the rank in the root's guide.
    event_point_rounds: u32,
    entry_rounds: u32,
}

// What a team's lanes tell each other between rounds: two for its state, and two marks for each exit.
struct Note {
    // The range of ranks that the point may have. During the hops, its rank in a guide, and that guide's block.
    low: u32,
    high: u32,
    // How many event points are not after the point.
    passed: u32,
    // The highest region that is known not to be above the point. A mark has only this.
    region: u32,
}

var<uniform> timing: Timing;
var<storage, read_write> notes: array<Note>;

struct Seeker {
    key: U128,
    is_wide: bool,
}

fn has_passed(seeker: Seeker, place: u32) -> bool {
    if seeker.is_wide {
        return !less128(seeker.key, sweep_key(tree_event_points[place]));
    }
    return key_at(place) < seeker.key.x;
}

fn note_at(turn: Turn, index: u32) -> u32 {
    return turn.team * (2u + (2u << tiers.hop_height)) + index;
}

fn narrow(turn: Turn, point: Xy) {
    var note = Note(0u, tree_layout.event_point_count, 0u, 0u);
    if turn.round > 0u {
        note = notes[note_at(turn, turn.round % 2u)];
    }
    let is_wide = turn.round < timing.event_point_rounds;
    let seeker = Seeker(select(U128(note.passed), sweep_key(point), is_wide), is_wide);
    var share = claim(seeker, vec2(note.low, note.high), roster.lanes, turn.lane, roster.lanes == 1u);
    if share.x > share.y {
        return;
    }
    if turn.round + 1u == timing.event_point_rounds {
        note.passed = share.x;
        share = list_at(guide_of(0u));
    }
    if turn.round + 1u == timing.entry_rounds {
        share = vec2(share.x - list_start(guide_of(0u)), 0u);
    }
    notes[note_at(turn, 1u - turn.round % 2u)] = Note(share.x, share.y, note.passed, 0u);
}

fn test_edges(turn: Turn, note: Note, block: Block, under: u32, point: Xy) {
    let squad = squad_of(turn.lane, block.catalog_count);
    for (var member = squad.x; member < block.catalog_count; member += squad.y) {
        let share = claim(Seeker(U128(note.passed), false), window_of(block, note.low, member), squad.z, squad.w, true);
        if share.x != share.y {
            continue;
        }
        let region = region_past(block.catalogs + member, share.x, note.passed, point);
        if region > note.region {
            let below = hops_words[hops_layout.extras + EDGE_WORDS * (share.x - 1u) + 2u];
            notes[note_at(turn, 2u + 2u * ((region >> under) & block.catalog_count))] = Note(0u, 0u, 0u, region);
            notes[note_at(turn, 3u + 2u * ((below >> under) & block.catalog_count))] = Note(0u, 0u, 0u, region);
        }
    }
}

fn find_exit(turn: Turn, note: Note, block: Block, under: u32, point: Xy, next: u32) {
    let squad = squad_of(turn.lane, block.catalog_count + 1u);
    for (var exit = squad.x; exit <= block.catalog_count; exit += squad.y) {
        let region = max(note.region, notes[note_at(turn, 2u + 2u * exit)].region);
        if ((region >> under) & block.catalog_count) != exit || notes[note_at(turn, 3u + 2u * exit)].region > note.region {
            continue;
        }
        if under > 0u {
            let window = window_of(block, note.low, block.catalog_count + exit);
            let share = claim(Seeker(U128(note.passed), false), window, squad.z, squad.w, true);
            if share.x == share.y {
                let child = block.children + exit;
                notes[next] = Note(share.x - list_start(guide_of(child)), child, note.passed, region);
            }
        } else if squad.w == 0u {
            var label = label_at_event_point(note.passed, point);
            if label == NO_LABEL {
                label = label_in(region, point);
            }
            answer(timing.first + turn.team, label, true);
        }
    }
}

fn main(turn: Turn) {
    let point = point_at(timing.first + turn.team);
    if turn.round < timing.entry_rounds {
        narrow(turn, point);
        return;
    }
    let hop = (turn.round - timing.entry_rounds) / 2u;
    let parity = (timing.entry_rounds + hop) % 2u;
    let note = notes[note_at(turn, parity)];
    let block = block_at(note.high);
    let under = ((tiers.levels - 1u) / tiers.hop_height - hop) * tiers.hop_height;
    if (turn.round - timing.entry_rounds) % 2u == 1u {
        find_exit(turn, note, block, under, point, note_at(turn, 1u - parity));
    } else if is_finite(point.xy) && is_finite(point.zw) {
        test_edges(turn, note, block, under, point);
    }
}
