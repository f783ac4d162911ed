// The entry point of a tiled kernel, in which each workgroup takes one tile of an array.
//
// It calls `main(tile, local_index)` for every invocation, with no condition around the call, since
// `main` has barriers. A dispatch that is folded into rows can have more workgroups than there are
// tiles, so `main` must write nothing for a tile from `invocation_count` on.

// The number of tiles.
var<uniform> invocation_count: u32;

@compute @workgroup_size(WORKGROUP_SIZE)
fn entry(
    @builtin(workgroup_id) position: vec3<u32>,
    @builtin(num_workgroups) workgroups: vec3<u32>,
    @builtin(local_invocation_index) local_index: u32,
) {
    main(position.y * workgroups.x + position.x, local_index);
}
