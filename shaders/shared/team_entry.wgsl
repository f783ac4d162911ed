// The entry point of a kernel in which a workgroup serves a team.

#include "shared/team.wgsl"

var<uniform> invocation_count: u32;

@compute @workgroup_size(WORKGROUP_SIZE)
fn entry(
    @builtin(workgroup_id) position: vec3<u32>,
    @builtin(num_workgroups) workgroups: vec3<u32>,
    @builtin(local_invocation_index) lane: u32,
) {
    let team = position.y * workgroups.x + position.x;
    for (var round = 0u; round < roster.rounds; round++) {
        if team < invocation_count && lane < roster.lanes {
            main(Turn(team, lane, round));
        }
        storageBarrier();
    }
}
