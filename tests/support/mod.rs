//! Inputs, references and backends for the tests. The benchmarks share some of them.

pub mod backends;
pub mod big;
pub mod brute_force;
pub mod exact;
pub mod graphs;
#[path = "../../examples/support/headless.rs"]
pub mod headless;
pub mod meetings;
pub mod own_shader;
pub mod probes;
pub mod shapes;
pub mod solids;
pub mod strokes;
pub mod workloads;
