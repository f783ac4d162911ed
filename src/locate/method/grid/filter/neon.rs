//! The filter in NEON: two vectors hold the eight vertices of a run.

use std::arch::aarch64::*;

use super::operations::{Functions, Job, Signs};
use super::portable;
use crate::kernels::locate::method::grid::run::{FILTER_ERROR, FILTER_MARGIN, SnappedRun};

#[target_feature(enable = "neon")]
pub(super) fn run(job: impl Job) {
    job.run(Functions(
        |run: &SnappedRun, point| signs(run, point),
        portable::snap,
        portable::unanswered,
    ));
}

#[inline]
#[target_feature(enable = "neon")]
fn signs(run: &SnappedRun, [x, y]: [i32; 2]) -> Signs {
    let offsets = |at, lanes| {
        let halves: [int32x4_t; 2] = bytemuck::cast(lanes);
        halves.map(|half| vcvtq_f32_s32(vsubq_s32(vdupq_n_s32(at), half)))
    };
    let following = |[low, high]: [float32x4_t; 2]| {
        [vextq_f32::<1>(low, high), vextq_f32::<1>(high, vdupq_laneq_f32::<3>(high))]
    };
    let (ax, ay) = (offsets(x, run.x), offsets(y, run.y));
    let (bx, by) = (following(ax), following(ay));

    // NEON cannot gather sign bits. So each lane keeps its own bit in each of three bytes, and the
    // lanes are added.
    let half = |i: usize, weights: [u32; 4]| {
        let product = vmulq_f32(ay[i], bx[i]);
        let side = vsubq_f32(vmulq_f32(ax[i], by[i]), product);
        let dot = vfmaq_f32(vmulq_f32(ay[i], by[i]), ax[i], bx[i]);
        let distance = |x, y| vaddq_f32(vabsq_f32(x), vabsq_f32(y));
        let reach = vaddq_f32(distance(ax[i], ay[i]), distance(bx[i], by[i]));
        let bound =
            vfmaq_n_f32(vmulq_n_f32(vabsq_f32(product), FILTER_ERROR), reach, FILTER_MARGIN);
        let above = vcltzq_f32(ay[i]);
        let crossings =
            vandq_u32(veorq_u32(above, vcltzq_f32(by[i])), veorq_u32(above, vcltzq_f32(side)));
        let doubts = vcleq_f32(vmaxq_f32(vabsq_f32(side), dot), bound);
        let bit = |flags| vandq_u32(flags, bytemuck::cast(weights));
        vorrq_u32(
            bit(above),
            vorrq_u32(vshlq_n_u32::<8>(bit(crossings)), vshlq_n_u32::<16>(bit(doubts))),
        )
    };
    let bytes = vaddvq_u32(vorrq_u32(half(0, [1, 2, 4, 8]), half(1, [16, 32, 64, 128])));
    Signs { above: bytes & 0xff, crossings: bytes >> 8 & 0xff, is_in_doubt: bytes >> 16 != 0 }
}
