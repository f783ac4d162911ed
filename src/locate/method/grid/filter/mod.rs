//! The inner loops of the search on rayon, in vector instructions: above all the filter, which tests a
//! point against all the edges of a run at once, in `f32`.
//!
//! There is a form for AVX2, which is chosen at run time, one for NEON, and a portable one. The filter
//! does the same arithmetic as `shaders/locate/method/grid/test_run.wgsl`. All the crate's `unsafe`
//! code is in this file.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "aarch64")]
mod neon;
mod operations;
mod portable;

use operations::Functions;
pub(super) use operations::{Job, Operations, ROUNDER, Signs, Snapped, Snapping};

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
            Kind::Portable => {
                job.run(Functions(portable::signs, portable::snap, portable::unanswered))
            }
        }
    }
}

/// Asks the processor to fetch memory that will soon be read. The address need not be valid.
#[inline(always)]
#[allow(unsafe_code, reason = "`docs/performance.md` has the gain")]
pub(super) fn prefetch<T>(address: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch is only a hint, which never faults, and every x86-64 processor has it.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(address.cast());
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = address;
}
