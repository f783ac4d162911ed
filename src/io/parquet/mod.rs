//! Parquet, through the column readers and writers of the parquet crate.
//!
//! Arrow is not used, since it would take longer to compile than all the other readers together.
//! Columns stay as Parquet stores them, so they can be copied to a new file whatever their type.

mod arrow_schema;
mod batch;
mod column;
mod file;
mod geometry;
mod pages;
mod scalar;
mod strings;

pub(super) use arrow_schema::extend_arrow_schema;
pub(super) use batch::Batch;
pub(super) use column::{Column, Values};
pub(super) use file::ParquetFile;
pub(super) use geometry::GeometryField;
