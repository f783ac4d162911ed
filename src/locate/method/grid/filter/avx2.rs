//! The filter in AVX2: one vector holds all eight vertices of a run.

use std::arch::x86_64::*;

use super::{Job, Signs};
use crate::kernels::locate::method::grid::run::{FILTER_ERROR, FILTER_MARGIN, SnappedRun};

pub(super) fn is_available() -> bool {
    is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("bmi2")
        && is_x86_feature_detected!("popcnt")
}

#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
pub(super) fn run(job: impl Job) {
    job.run(|run, point| signs(run, point));
}

#[inline]
#[target_feature(enable = "avx2")]
fn signs(run: &SnappedRun, [x, y]: [i32; 2]) -> Signs {
    let offsets = |at, lanes| {
        _mm256_cvtepi32_ps(_mm256_sub_epi32(_mm256_set1_epi32(at), bytemuck::cast(lanes)))
    };
    let following =
        |lanes| _mm256_permutevar8x32_ps(lanes, _mm256_setr_epi32(1, 2, 3, 4, 5, 6, 7, 7));
    let size = |lanes| _mm256_andnot_ps(_mm256_set1_ps(-0.0), lanes);
    let times = |factor, lanes| _mm256_mul_ps(_mm256_set1_ps(factor), lanes);

    let (ax, ay) = (offsets(x, run.x), offsets(y, run.y));
    let product = _mm256_mul_ps(ax, following(ay));
    let side = _mm256_sub_ps(product, _mm256_mul_ps(ay, following(ax)));
    let distance = _mm256_add_ps(size(ax), size(ay));
    let reach = _mm256_add_ps(distance, following(distance));
    let bound = _mm256_add_ps(times(FILTER_MARGIN, reach), times(FILTER_ERROR, size(product)));
    Signs {
        above: _mm256_movemask_ps(ay) as u32,
        right: _mm256_movemask_ps(side) as u32,
        close: _mm256_movemask_ps(_mm256_cmp_ps::<_CMP_LE_OQ>(size(side), bound)) as u32,
    }
}
