//! The tests of the public interface, in one binary so that they link once.

#[path = "../support/mod.rs"]
mod support;

mod cascade;
mod command_line;
mod device_loss;
mod downloads;
mod embed;
mod faults;
mod files;
mod growth;
mod hostile_maps;
mod interop;
mod locator;
mod mesh;
mod nearest;
mod orthogonal;
mod pending;
mod primitives;
mod projections;
mod random_mate;
mod real_data;
mod saved_files;
mod searches;
mod segments;
mod shapefiles;
mod sharing;
mod spatial;
mod tables;
mod tetrahedra;
mod tiny_inputs;
mod totals;
mod viewports;
mod voronoi;
