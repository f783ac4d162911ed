//! What goes into a caller's own shader. It has no kernel, since the caller's shader is the step.

pub(crate) mod embedded;
