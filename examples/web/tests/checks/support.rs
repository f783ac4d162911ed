//! The maps, the points and the brute force of the library's own tests.

#![allow(dead_code, reason = "those tests use the rest")]

#[path = "../../../../tests/support/big.rs"]
pub mod big;
#[path = "../../../../tests/support/brute_force.rs"]
pub mod brute_force;
#[path = "../../../../tests/support/probes.rs"]
pub mod probes;
#[path = "../../../../tests/support/shapes.rs"]
pub mod shapes;
#[path = "../../../../tests/support/workloads.rs"]
pub mod workloads;

use geocascade::{Backend, MeshLocator};

/// Two triangles.
pub fn mesh(backend: &Backend) -> MeshLocator {
    let vertices = [[0.0, 0.0], [3.0, 0.1], [3.0, 7.0], [0.2, 3.0]];
    MeshLocator::new(backend, &vertices, &[[0, 1, 2], [0, 2, 3]]).unwrap()
}

/// Points in and about [`mesh`].
pub fn mesh_points(count: usize) -> Vec<[f64; 2]> {
    let around = geocascade::Map::from_rings([shapes::rectangle([0.0; 2], [3.0, 7.0])]).unwrap();
    workloads::uniform(&around, count)
}
