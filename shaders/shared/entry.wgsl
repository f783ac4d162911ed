// The entry point of an ordinary kernel. It calls `main(id)` once for each id below the count. A
// dispatch that is too wide for one dimension is folded into rows of workgroups.

var<uniform> invocation_count: u32;

@compute @workgroup_size(WORKGROUP_SIZE)
fn entry(
    @builtin(global_invocation_id) position: vec3<u32>,
    @builtin(num_workgroups) workgroups: vec3<u32>,
) {
    let id = position.y * workgroups.x * WORKGROUP_SIZE + position.x;
    if id < invocation_count {
        main(id);
    }
}
