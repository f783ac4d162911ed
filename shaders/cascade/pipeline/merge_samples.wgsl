// The second half of a pipeline stage. One invocation takes one gap of an old list, and merges the
// few items of the two new samples that fall in it. It reads the gap's bounds from `sample_ranks`,
// and writes the new items with their `ranks` and `origins`.
//
// The first `old.len` invocations take the gap after each old item, and also record that item's
// entry of `next_ranks`. The rest take the gap at the front of each task's list.
//
// The host adds files that define `Item`, `precedes` and `lifted`.

#include "cascade/pipeline/task.wgsl"
#include "primitives/merge/arena.wgsl"

fn main(gap: u32) {
    var number = gap - old.len;
    var i = 0u;
    var j = 0u;
    if gap < old.len {
        number = origins[old.start + gap] / 2u;
        i = sample_ranks[gap];
        j = sample_ranks[old.len + gap];
        next_ranks[old.start + gap] = i + j;
    }
    let task = tasks[number];
    let next = select(task.old_start, old.start + gap + 1u, gap < old.len);
    var end = vec2(task.first.sample.len, task.second.sample.len);
    if next < task.old_start + task.old_len {
        end = vec2(sample_ranks[next - old.start], sample_ranks[old.len + next - old.start]);
    }

    while i < end.x || j < end.y {
        let is_first = j == end.y
            || (i < end.x
                && !precedes(sample_item(task, task.second, j), sample_item(task, task.first, i)));
        let slot = task.start + i + j;
        if is_first {
            items[slot] = sample_item(task, task.first, i);
            i++;
        } else {
            items[slot] = sample_item(task, task.second, j);
            j++;
        }
        ranks[slot] = i;
        origins[slot] = 2u * task.list + u32(!is_first);
    }
}
