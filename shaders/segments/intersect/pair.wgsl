// Two segments that meet.

#include "shared/order_wide.wgsl"

// From the ids of any of their ends: the higher number and the lower, so that pairs sort by the lower first.
fn pair_of(first: u32, second: u32) -> WideKeyed {
    return WideKeyed(max(first, second) / 2u, min(first, second) / 2u, 0u);
}
