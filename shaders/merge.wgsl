// Merges many pairs of sorted runs at once. An invocation finds by binary search where its chunk
// of the output begins in both runs, and merges from there. Ties go to the first run.

struct MergePlan {
    first_chunk: u32,
    first_start: u32,
    first_len: u32,
    second_start: u32,
    second_len: u32,
    merged_start: u32,
}

var<uniform> plan_count: u32;
var<uniform> chunk_len: u32;
var<uniform> stride: u32;
var<uniform> ranked: u32;
var<storage> plans: array<MergePlan>;
var<storage> first: array<u32>;
var<storage> second: array<u32>;
var<storage, read_write> merged: array<u32>;
var<storage, read_write> ranks: array<u32>;

fn plan_of(chunk: u32) -> MergePlan {
    var low = 0u;
    var high = plan_count;
    while high - low > 1u {
        let middle = (low + high) / 2u;
        if plans[middle].first_chunk <= chunk { low = middle; } else { high = middle; }
    }
    return plans[low];
}

// Whether item i of the first run comes before item j of the second.
fn precedes(plan: MergePlan, i: u32, j: u32) -> bool {
    return first[plan.first_start + i] <= second[plan.second_start + j * stride];
}

fn main(chunk: u32) {
    let plan = plan_of(chunk);
    let begin = (chunk - plan.first_chunk) * chunk_len;
    let end = min(begin + chunk_len, plan.first_len + plan.second_len);

    var i = begin - min(begin, plan.second_len);
    var high = min(begin, plan.first_len);
    while i < high {
        let middle = (i + high) / 2u;
        if precedes(plan, middle, begin - 1u - middle) { i = middle + 1u; } else { high = middle; }
    }

    var j = begin - i;
    for (var slot = plan.merged_start + begin; slot < plan.merged_start + end; slot++) {
        if j == plan.second_len || (i < plan.first_len && precedes(plan, i, j)) {
            merged[slot] = first[plan.first_start + i];
            i++;
        } else {
            merged[slot] = second[plan.second_start + j * stride];
            j++;
        }
        if ranked != 0u {
            ranks[slot] = j;
        }
    }
}
