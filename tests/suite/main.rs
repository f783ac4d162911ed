//! The tests of the public interface, in one binary so that they link once.

#[path = "../support/mod.rs"]
mod support;

mod growth;
mod hostile_maps;
mod locator;
