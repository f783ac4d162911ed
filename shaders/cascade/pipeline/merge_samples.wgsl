// The second half of a stage: merges the few new items that fall in each gap of an old list.
// There is an invocation for the gap after each old item, and then one for the front of each list.

#include "cascade/pipeline/task.wgsl"
#include "primitives/merge/arena.wgsl"

fn main(gap: u32) {
    var number = gap - old.len;
    var i = 0u;
    var j = 0u;
    if gap < old.len {
        number = origins[old.start + gap] / 2u;
        i = cuts[gap];
        j = cuts[old.len + gap];
        forward[old.start + gap] = i + j;
    }
    let task = tasks[number];
    let next = select(task.old_start, old.start + gap + 1u, gap < old.len);
    var end = vec2(task.first.sample.len, task.second.sample.len);
    if next < task.old_start + task.old_len {
        end = vec2(cuts[next - old.start], cuts[old.len + next - old.start]);
    }

    while i < end.x || j < end.y {
        let is_first = j == end.y
            || (i < end.x && !precedes(offered(task, task.second, j), offered(task, task.first, i)));
        let slot = task.start + i + j;
        if is_first {
            items[slot] = offered(task, task.first, i);
            i++;
        } else {
            items[slot] = offered(task, task.second, j);
            j++;
        }
        ranks[slot] = i;
        origins[slot] = 2u * task.list + u32(!is_first);
    }
}
