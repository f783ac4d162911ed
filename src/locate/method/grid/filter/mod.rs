//! The quick test of a point against all the edges of a run, in `f32`, with vector instructions.
//!
//! There is a form for AVX2, which is chosen at run time, one for NEON, and a portable one. They do
//! the same arithmetic as `shaders/locate/method/grid/test_run.wgsl`. All the crate's `unsafe` code is
//! in this file.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "aarch64")]
mod neon;
mod portable;

use crate::kernels::locate::method::grid::run::SnappedRun;

/// Adding this, 1.5 × 2^52, to a float below 2^51 rounds it to an integer, which is then in the low
/// bits of the sum. Unlike a conversion, that compiles to vector instructions everywhere.
pub(super) const ROUNDER: f64 = (3_u64 << 51) as f64;

/// What the filter finds. Bit `k` of each is for vertex `k`, or for the edge that starts there.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Signs {
    /// The vertex is above the point.
    pub(super) above: u32,
    /// The point seems to be right of the edge.
    pub(super) right: u32,
    /// The point is so near the edge's line that `right` may be wrong, for the snapped edge or the
    /// true one.
    pub(super) close: u32,
}

/// Work that is compiled once for each form. `run` must be `#[inline(always)]`, so that all of it gets
/// the form's instructions.
pub(super) trait Job {
    fn run(self, signs: impl Fn(&SnappedRun, [i32; 2]) -> Signs);
}

/// A form that this processor can run. Only [`Self::available`] makes one.
#[derive(Debug, Clone, Copy)]
pub(super) struct Form(Kind);

#[derive(Debug, Clone, Copy)]
enum Kind {
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "aarch64")]
    Neon,
    Portable,
}

impl Form {
    /// The forms that this processor can run, the quickest first.
    pub(super) fn available() -> impl Iterator<Item = Self> {
        let kinds = [
            #[cfg(target_arch = "x86_64")]
            avx2::is_available().then_some(Kind::Avx2),
            #[cfg(target_arch = "aarch64")]
            std::arch::is_aarch64_feature_detected!("neon").then_some(Kind::Neon),
            Some(Kind::Portable),
        ];
        kinds.into_iter().flatten().map(Self)
    }

    pub(super) fn best() -> Self {
        Self::available().next().unwrap_or(Self(Kind::Portable))
    }

    #[inline(always)]
    #[allow(unsafe_code, reason = "`docs/performance.md` has the gain")]
    pub(super) fn run(self, job: impl Job) {
        // SAFETY: each function needs only its target features, and a form exists only once
        // `available` has found that the processor has those.
        match self.0 {
            #[cfg(target_arch = "x86_64")]
            Kind::Avx2 => unsafe { avx2::run(job) },
            #[cfg(target_arch = "aarch64")]
            Kind::Neon => unsafe { neon::run(job) },
            Kind::Portable => job.run(portable::signs),
        }
    }
}

/// Asks the processor to fetch an item that will soon be read. The item need not exist.
#[inline(always)]
#[allow(unsafe_code, reason = "`docs/performance.md` has the gain")]
pub(super) fn prefetch<T>(items: &[T], index: usize) {
    let address = items.as_ptr().wrapping_add(index);
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch is only a hint, which never faults, and every x86-64 processor has it.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(address.cast());
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = address;
}
