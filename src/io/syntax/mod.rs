//! Decoders of the notations that several formats share.

pub(super) mod binary;
pub(super) mod cell;
pub(super) mod flatbuffer;
pub(super) mod json;
pub(super) mod wkb;
pub(super) mod wkt;
