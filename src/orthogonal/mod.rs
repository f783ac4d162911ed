//! Dominance problems, and searches with boxes and segments that are parallel to the axes. One
//! point *dominates* another if it is at least as large in every coordinate. Each call says how it
//! treats ties.
//!
//! | To | Use |
//! |---|---|
//! | find the points that no other beats in every way | [`maxima()`] |
//! | count, once, the points below and left of others, or in boxes | [`dominance_counts`], [`range_counts`] |
//! | count what each horizontal or vertical segment meets | [`intersection_counts`] |
//! | count or list the points in boxes, batch after batch | [`RangeIndex`] |
//! | count or list the boxes around points | [`EnclosureIndex`] |
//! | count or list the vertical segments that horizontal ones meet | [`SegmentIndex`] |
//!
//! Coordinates are `f32` or `f64`, and are only ever compared. The two zeros are equal.

mod dominance;
mod input;
mod maxima;
mod options;
mod range_tree;
mod ranking;

pub use dominance::{dominance_counts, intersection_counts, range_counts};
pub use maxima::maxima;
pub use options::{Method, Options};
pub use range_tree::{EnclosureIndex, Lists, RangeIndex, SegmentIndex};
