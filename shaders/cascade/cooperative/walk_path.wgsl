// A team takes a key down a path. In each round all its lanes read one cursor, and one writes the other.

#include "cascade/cooperative/hops.wgsl"
#include "cascade/cooperative/path_query.wgsl"
#include "shared/exact/wide.wgsl"
#include "shared/team.wgsl"

struct Cursor {
    phase: u32,
    low: u32,
    high: u32,
    key: u32,
    block: u32,
    catalog: u32,
    visited: u32,
}

const STARTING = 0u;
const RANKING = 1u;
const ENTERING = 2u;
const SEARCHING = 3u;
const FOLLOWING = 4u;
const DONE = 5u;

const STOP = 0xffffffffu;

var<uniform> is_implicit: u32;
var<uniform> universe_len: u32;
var<uniform> max_catalogs: u32;
var<storage> universe: array<vec2<u32>>;
var<storage> routes: array<u32>;
var<storage> path_queries: array<PathQuery>;
var<storage, read_write> cursors: array<Cursor>;
var<storage, read_write> block_results: array<vec2<u32>>;
var<storage, read_write> ranks: array<u32>;

struct Seeker {
    key: U64,
    is_wide: bool,
}

fn has_passed(seeker: Seeker, position: u32) -> bool {
    if seeker.is_wide {
        return !less64(seeker.key, universe[position]);
    }
    return key_at(position) < seeker.key.x;
}

fn write_cursor(turn: Turn, cursor: Cursor) {
    cursors[2u * turn.team + 1u - turn.round % 2u] = cursor;
}

fn block_of(catalog: u32) -> u32 {
    return hops_words[hops_layout.extras + catalog];
}

fn entering(query: PathQuery, key: u32) -> Cursor {
    var catalog = query.route;
    if is_implicit == 0u {
        catalog = routes[query.route];
    }
    let block = block_of(catalog);
    let guide = list_at(guide_of(block));
    return Cursor(ENTERING, guide.x, guide.y, key, block, catalog, 0u);
}

fn narrow(turn: Turn, query: PathQuery, given: Cursor) {
    var cursor = given;
    if cursor.phase == STARTING {
        cursor = Cursor(RANKING, 0u, universe_len, 0u, 0u, 0u, 0u);
        if universe_len == 0u {
            cursor = entering(query, query.key.x);
        }
    }
    let is_wide = cursor.phase == RANKING;
    let seeker = Seeker(select(U64(cursor.key), query.key, is_wide), is_wide);
    let share = claim(seeker, vec2(cursor.low, cursor.high), roster.lanes, turn.lane, roster.lanes == 1u);
    cursor.low = share.x;
    cursor.high = share.y;
    if share.x == share.y && is_wide {
        cursor = entering(query, share.x);
    } else if share.x == share.y {
        cursor.phase = SEARCHING;
        cursor.low -= list_start(guide_of(cursor.block));
    }
    if share.x <= share.y {
        write_cursor(turn, cursor);
    }
}

fn search(turn: Turn, cursor: Cursor) {
    let block = block_at(cursor.block);
    let squad = squad_of(turn.lane, block.catalog_count);
    for (var member = squad.x; member < block.catalog_count; member += squad.y) {
        let share = claim(Seeker(U64(cursor.key), false), window_of(block, cursor.low, member), squad.z, squad.w, true);
        if share.x == share.y {
            let catalog = block.catalogs + member;
            var next = STOP;
            if is_implicit != 0u {
                next = routes[share.x + catalog];
            }
            block_results[turn.team * max_catalogs + member] = vec2(share.x - list_start(catalog), next);
        }
    }
    if turn.lane == 0u {
        var following = cursor;
        following.phase = FOLLOWING;
        write_cursor(turn, following);
    }
}

fn leave(turn: Turn, cursor: Cursor, block: Block, visited: u32, last: u32, next: u32) {
    if next == STOP {
        write_cursor(turn, Cursor(DONE, 0u, 0u, 0u, 0u, last, visited));
        return;
    }
    let child = block_of(next);
    let window = window_of(block, cursor.low, block.catalog_count + child - block.children);
    write_cursor(turn, Cursor(ENTERING, window.x, window.y, cursor.key, child, next, visited));
}

fn route_at(query: PathQuery, step: u32) -> u32 {
    if step < query.len {
        return routes[query.route + step];
    }
    return STOP;
}

fn follow_route(turn: Turn, query: PathQuery, cursor: Cursor, block: Block) {
    for (var step = cursor.visited + turn.lane; step < query.len; step += roster.lanes) {
        let catalog = route_at(query, step);
        if catalog - block.catalogs >= block.catalog_count {
            break;
        }
        ranks[query.ranks_start + step] = block_results[turn.team * max_catalogs + catalog - block.catalogs].x;
        let next = route_at(query, step + 1u);
        if next - block.catalogs >= block.catalog_count {
            leave(turn, cursor, block, step + 1u, catalog, next);
        }
    }
}

fn follow_branches(turn: Turn, query: PathQuery, cursor: Cursor, block: Block) {
    var step = cursor.visited;
    var last = STOP;
    var next = cursor.catalog;
    for (; next - block.catalogs < block.catalog_count; step++) {
        let result = block_results[turn.team * max_catalogs + next - block.catalogs];
        if step % roster.lanes == turn.lane {
            ranks[query.ranks_start + step] = result.x;
        }
        last = next;
        next = result.y;
    }
    if turn.lane == 0u {
        leave(turn, cursor, block, step, last, next);
    }
}

fn main(turn: Turn) {
    let cursor = cursors[2u * turn.team + turn.round % 2u];
    if cursor.phase < SEARCHING {
        narrow(turn, path_queries[turn.team], cursor);
    } else if cursor.phase == SEARCHING {
        search(turn, cursor);
    } else if cursor.phase == FOLLOWING && is_implicit == 0u {
        follow_route(turn, path_queries[turn.team], cursor, block_at(cursor.block));
    } else if cursor.phase == FOLLOWING {
        follow_branches(turn, path_queries[turn.team], cursor, block_at(cursor.block));
    } else if turn.lane == 0u {
        write_cursor(turn, cursor);
    }
}
