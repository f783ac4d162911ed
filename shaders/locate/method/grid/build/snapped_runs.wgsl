// The snapped vertices of all runs, while the grid is built.

#include "locate/method/grid/run.wgsl"

var<storage> snapped: array<vec4<u32>>;

fn snapped_run(number: u32) -> SnappedRun {
    let at = number * RUN_QUADS;
    return SnappedRun(
        vec4<i32>(snapped[at]),
        vec4<i32>(snapped[at + 1u]),
        vec4<i32>(snapped[at + 2u]),
        vec4<i32>(snapped[at + 3u]),
    );
}
