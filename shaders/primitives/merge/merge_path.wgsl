// Merges many pairs of sorted samples at once, by the merge path method. One invocation writes one
// chunk of one merged list. It finds by binary search where that chunk begins in both samples, and
// merges sequentially from there. Ties go to the first sample. The host adds a file that defines
// `Item` and `precedes`.

#include "primitives/merge/arena.wgsl"
#include "primitives/merge/sample.wgsl"

// One merge.
struct MergePlan {
    first: Sample,
    second: Sample,
    // The first slot of the merged list.
    start: u32,
    // The list number to record in `origins`.
    list: u32,
    // The first of the invocations that work on this merge.
    first_chunk: u32,
}

var<uniform> plan_count: u32;
// The number of items that one invocation writes.
var<uniform> chunk_len: u32;
// 1 to fill in `ranks` and `origins` as well as `items`.
var<uniform> traced: u32;
// The merges, in order of `first_chunk`. None is empty.
var<storage> plans: array<MergePlan>;

// The merge that a chunk belongs to, by binary search.
fn plan_of(chunk: u32) -> MergePlan {
    var low = 0u;
    var high = plan_count;
    while high - low > 1u {
        let middle = (low + high) / 2u;
        if plans[middle].first_chunk <= chunk { low = middle; } else { high = middle; }
    }
    return plans[low];
}

// Whether item i of the first sample goes before item j of the second.
fn goes_first(plan: MergePlan, i: u32, j: u32) -> bool {
    return !precedes(items[slot_of(plan.second, j)], items[slot_of(plan.first, i)]);
}

fn main(chunk: u32) {
    let plan = plan_of(chunk);
    let begin = (chunk - plan.first_chunk) * chunk_len;
    let end = min(begin + chunk_len, plan.first.len + plan.second.len);

    var i = begin - min(begin, plan.second.len);
    var high = min(begin, plan.first.len);
    var position = begin;
    // One loop first searches for `i`, while it is below `high`, and then merges. That way `precedes` is
    // called from one place: compilers inline every call, and an exact predicate is slow to compile.
    while position < end {
        let is_searching = i < high;
        let middle = select(i, (i + high) / 2u, is_searching);
        let j = position - middle - u32(is_searching);
        let is_first =
            j == plan.second.len || (middle < plan.first.len && goes_first(plan, middle, j));
        i = select(i, middle + 1u, is_first);
        if is_searching {
            high = select(middle, high, is_first);
            continue;
        }
        let slot = plan.start + position;
        let source = select(slot_of(plan.second, j), slot_of(plan.first, middle), is_first);
        items[slot] = items[source];
        if traced != 0u {
            ranks[slot] = i;
            origins[slot] = 2u * plan.list + u32(!is_first);
        }
        position++;
    }
}
