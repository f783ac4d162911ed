// Cooperative search along a path. One team takes one query, and writes its rank in each catalog on
// the path.
//
// The team works in rounds, with a barrier between them. Its state is a `Cursor`, of which it has
// two copies. In each round all the lanes read one copy and exactly one lane writes the other, so
// no lane sees a half-finished round. A hop goes through the phases `ENTERING`, `SEARCHING` and
// `FOLLOWING`.

#include "cascade/cooperative/hops.wgsl"
#include "cascade/cooperative/path_query.wgsl"
#include "shared/exact/wide.wgsl"
#include "shared/team.wgsl"

// The state of one team.
struct Cursor {
    phase: u32,
    // The first and last position at which the key may still fall. Once the block has been entered,
    // `low` is the key's rank in its guide.
    low: u32,
    high: u32,
    // The query's key, in the form that the catalogs store.
    key: u32,
    block: u32,
    // The next catalog to visit or, once the search is done, the last one visited.
    catalog: u32,
    // How many catalogs have been visited.
    visited: u32,
}

// The phase of a zeroed cursor.
const STARTING = 0u;
// The team narrows down the key's rank in the universe.
const RANKING = 1u;
// The team narrows down the key's rank in a block's guide.
const ENTERING = 2u;
// The team finds the key in all the block's catalogs at once.
const SEARCHING = 3u;
// The team writes the ranks of the catalogs on the path, and finds the next block.
const FOLLOWING = 4u;
const DONE = 5u;

// Stands for the next catalog at the end of a path.
const STOP = 0xffffffffu;

// 1 if paths are chosen by a branch table, and 0 if they are given.
var<uniform> is_implicit: u32;
// The length of `universe`, or 0 if the queries' keys need no conversion.
var<uniform> universe_len: u32;
// The most catalogs in one block.
var<uniform> max_catalogs: u32;
// All the 64-bit keys in order. The catalogs store positions in this list.
var<storage> universe: array<vec2<u32>>;
// The catalogs of all the paths. For implicit paths it is the branch table instead, which has the
// next catalog, or `STOP`, for each catalog and rank.
var<storage> routes: array<u32>;
// One query for each team.
var<storage> path_queries: array<PathQuery>;
// Two cursors for each team.
var<storage, read_write> cursors: array<Cursor>;
// For each team and each catalog of its current block, the key's rank and, on an implicit path, the
// catalog that this rank leads to.
var<storage, read_write> block_results: array<vec2<u32>>;
// Each query's rank in each catalog that it visits.
var<storage, read_write> ranks: array<u32>;

// The key that `claim` searches for. If `is_wide`, it is searched for in the universe.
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

// Writes the cursor that the next round reads.
fn write_cursor(turn: Turn, cursor: Cursor) {
    cursors[2u * turn.team + 1u - turn.round % 2u] = cursor;
}

// The block that has a catalog.
fn block_of(catalog: u32) -> u32 {
    return hops_words[hops_layout.extras + catalog];
}

// The cursor that begins to search the whole guide of the query's first block.
fn entering(query: PathQuery, key: u32) -> Cursor {
    var catalog = query.route;
    if is_implicit == 0u {
        catalog = routes[query.route];
    }
    let block = block_of(catalog);
    let guide = list_at(guide_of(block));
    return Cursor(ENTERING, guide.x, guide.y, key, block, catalog, 0u);
}

// One round of a p-ary search in the universe or a guide. Each lane tests its share of the
// remaining range, and the lane whose share has the key writes the cursor.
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
    let share = claim(
        seeker,
        vec2(cursor.low, cursor.high),
        roster.lanes,
        turn.lane,
        roster.lanes == 1u,
    );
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

// Divides the lanes among the block's catalogs, and finds the key in each one's window.
fn search(turn: Turn, cursor: Cursor) {
    let block = block_at(cursor.block);
    let squad = squad_of(turn.lane, block.catalog_count);
    for (var member = squad.x; member < block.catalog_count; member += squad.y) {
        let share = claim(
            Seeker(U64(cursor.key), false),
            window_of(block, cursor.low, member),
            squad.z,
            squad.w,
            true,
        );
        if share.x == share.y {
            let catalog = block.catalogs + member;
            var next = STOP;
            if is_implicit != 0u {
                next = routes[share.x + catalog];
            }
            block_results[turn.team * max_catalogs + member] = vec2(
                share.x - list_start(catalog),
                next,
            );
        }
    }
    if turn.lane == 0u {
        var following = cursor;
        following.phase = FOLLOWING;
        write_cursor(turn, following);
    }
}

// Ends a hop: finishes the search, or moves to the window in the guide of the next block.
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

// Follows an explicit path through the block. The lanes take its steps in parallel.
fn follow_route(turn: Turn, query: PathQuery, cursor: Cursor, block: Block) {
    for (var step = cursor.visited + turn.lane; step < query.len; step += roster.lanes) {
        let catalog = route_at(query, step);
        if catalog - block.catalogs >= block.catalog_count {
            break;
        }
        let result = block_results[turn.team * max_catalogs + catalog - block.catalogs];
        ranks[query.ranks_start + step] = result.x;
        let next = route_at(query, step + 1u);
        if next - block.catalogs >= block.catalog_count {
            leave(turn, cursor, block, step + 1u, catalog, next);
        }
    }
}

// Follows an implicit path through the block, at one read for each level. Every lane follows it
// from the top, so the branches of catalogs off the path need not be consistent with it.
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
