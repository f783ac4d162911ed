// The entry point of a kernel in which each workgroup serves one team. It calls `main` once for each
// lane in each round. A barrier after each round lets the team read what its lanes have written.

#include "shared/team.wgsl"

// The number of teams.
var<uniform> invocation_count: u32;

@compute @workgroup_size(WORKGROUP_SIZE)
fn entry(
    @builtin(workgroup_id) position: vec3<u32>,
    @builtin(num_workgroups) workgroups: vec3<u32>,
    @builtin(local_invocation_index) lane: u32,
) {
    let team = position.y * workgroups.x + position.x;
    // The loop has a counter of its own. If it ran on `round`, which only some lanes go on to use,
    // DirectX's compiler FXC would refuse the barrier as one that not all lanes reach.
    var round = 0u;
    for (var done = 0u; done < roster.rounds; done++) {
        if team < invocation_count && lane < roster.lanes {
            main(Turn(team, lane, round));
        }
        round++;
        storageBarrier();
    }
}
