//! The forms of scan, compaction and radix sort that are tuned for hardware GPUs.
//!
//! In the plain forms, one invocation walks a block of items by itself, so neighbouring invocations
//! touch distant memory. Here a workgroup takes a *tile* of items, and moves it through workgroup memory
//! so that neighbours touch neighbouring items. No workgroup waits for another.
//!
//! These shaders have no twins: each gives the same result as the plain kernel of the same name, in
//! `scan` or `sort`, for blocks as long as a tile. So only their arguments are declared, all in this
//! file. The shaders document them.

pub(crate) use crate::backend::gpu::link::TILE_LEN;

/// The widest digit that [`scatter_by_digit`] can sort by.
pub(crate) const MAX_DIGIT_BITS: u32 = 6;

pub(crate) mod upsweep {
    use crate::kernels::prelude::*;
    use crate::kernels::primitives::scan::monoid::Scan;

    tiled_kernel! {
        "primitives/tiled/upsweep";
        struct Step<'a, S: Scan> {
            scan: Library<S>,
            operation: u32,
            len: u32,
            items: &'a Buffer<S::Term>,
            totals: &'a mut Buffer<S::Term>,
        }
    }
}

pub(crate) mod downsweep {
    use crate::kernels::prelude::*;
    use crate::kernels::primitives::scan::monoid::Scan;

    tiled_kernel! {
        "primitives/tiled/downsweep";
        struct Step<'a, S: Scan> {
            scan: Library<S>,
            operation: u32,
            len: u32,
            items: &'a Buffer<S::Term>,
            carries: &'a Buffer<S::Term>,
            prefixes: &'a mut Buffer<S::Term>,
        }
    }
}

/// The tiled form of `scan::compact_blocks`.
pub(crate) mod compact {
    use crate::kernels::prelude::*;

    tiled_kernel! {
        "primitives/tiled/compact";
        struct Step<'a> {
            len: u32,
            items: &'a Buffer<u32>,
            carries: &'a Buffer<u32>,
            values: &'a Buffer<u32>,
            kept: &'a mut Buffer<u32>,
        }
    }
}

pub(crate) mod count_digits {
    use crate::kernels::prelude::*;
    use crate::kernels::shared::keyed::{Digit, Keyed};

    tiled_kernel! {
        "primitives/tiled/count_digits";
        struct Step<'a> {
            digit: Digit,
            len: u32,
            pairs: &'a Buffer<Keyed>,
            counts: &'a mut Buffer<u32>,
        }
    }
}

pub(crate) mod scatter_by_digit {
    use crate::kernels::prelude::*;
    use crate::kernels::shared::keyed::{Digit, Keyed};

    tiled_kernel! {
        "primitives/tiled/scatter_by_digit";
        struct Step<'a> {
            digit: Digit,
            len: u32,
            pairs: &'a Buffer<Keyed>,
            slots: &'a Buffer<u32>,
            sorted: &'a mut Buffer<Keyed>,
        }
    }
}
