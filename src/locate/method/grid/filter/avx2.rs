//! The operations in AVX2. One vector holds all eight vertices of a run.

use std::arch::x86_64::*;

use super::operations::{Functions, Job, ROUNDER, Signs, Snapped, Snapping};
use crate::geometry::Xy;
use crate::kernels::locate::method::grid::run::{FILTER_ERROR, FILTER_MARGIN, SnappedRun};

pub(super) fn is_available() -> bool {
    is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("fma")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("bmi2")
        && is_x86_feature_detected!("popcnt")
}

#[target_feature(enable = "avx2,fma,bmi1,bmi2,popcnt")]
pub(super) fn run(job: impl Job) {
    job.run(Functions(
        |run: &SnappedRun, point| signs(run, point),
        |snapping: &Snapping, points: &[Xy; 8]| snap(snapping, points),
        |words: &[u32; 8]| unanswered(words),
    ));
}

#[inline]
#[target_feature(enable = "avx2,fma")]
fn signs(run: &SnappedRun, [x, y]: [i32; 2]) -> Signs {
    let offsets = |at, lanes| {
        _mm256_cvtepi32_ps(_mm256_sub_epi32(_mm256_set1_epi32(at), bytemuck::cast(lanes)))
    };
    let following =
        |lanes| _mm256_permutevar8x32_ps(lanes, _mm256_setr_epi32(1, 2, 3, 4, 5, 6, 7, 7));
    let size = |lanes| _mm256_andnot_ps(_mm256_set1_ps(-0.0), lanes);

    let (ax, ay) = (offsets(x, run.x), offsets(y, run.y));
    let (bx, by) = (following(ax), following(ay));
    let product = _mm256_mul_ps(ay, bx);
    let side = _mm256_fmsub_ps(ax, by, product);
    let dot = _mm256_fmadd_ps(ax, bx, _mm256_mul_ps(ay, by));
    let distance = _mm256_add_ps(size(ax), size(ay));
    let reach = _mm256_add_ps(distance, following(distance));
    let error = _mm256_mul_ps(_mm256_set1_ps(FILTER_ERROR), size(product));
    let bound = _mm256_fmadd_ps(_mm256_set1_ps(FILTER_MARGIN), reach, error);
    let doubts = _mm256_cmp_ps::<_CMP_LE_OQ>(_mm256_max_ps(size(side), dot), bound);
    // Only the sign bits of this matter.
    let crossings = _mm256_and_ps(_mm256_xor_ps(ay, by), _mm256_xor_ps(side, ay));
    Signs {
        above: _mm256_movemask_ps(ay) as u32,
        crossings: _mm256_movemask_ps(crossings) as u32,
        is_in_doubt: _mm256_movemask_ps(doubts) != 0,
    }
}

#[inline]
#[target_feature(enable = "avx2,fma")]
fn snap(snapping: &Snapping, points: &[Xy; 8]) -> Snapped {
    let twice = |[x, y]: Xy| _mm256_setr_pd(x, y, x, y);
    let (scale, shift, last) = (twice(snapping.scale), twice(snapping.shift), twice(snapping.last));
    let positions = |pair| {
        // Given a NaN, `max` returns its second operand.
        let rounded = _mm256_max_pd(_mm256_fmadd_pd(pair, scale, shift), _mm256_set1_pd(ROUNDER));
        _mm256_castpd_ps(_mm256_min_pd(rounded, last))
    };
    // The shuffles pick the low word of each float, and then all the x or all the y. They work within
    // halves of a vector, which leaves the even points before the odd ones.
    let [a, b, c, d]: [__m256d; 4] = bytemuck::cast(*points);
    let first = _mm256_shuffle_ps::<0x88>(positions(a), positions(b));
    let second = _mm256_shuffle_ps::<0x88>(positions(c), positions(d));
    let in_order = |lanes| {
        _mm256_permutevar8x32_epi32(
            _mm256_castps_si256(lanes),
            _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7),
        )
    };
    let x = in_order(_mm256_shuffle_ps::<0x88>(first, second));
    let y = in_order(_mm256_shuffle_ps::<0xdd>(first, second));

    let coarse = |lanes| _mm256_srlv_epi32(lanes, _mm256_set1_epi32(snapping.top_bits as i32));
    let rows = _mm256_mullo_epi32(coarse(y), _mm256_set1_epi32(snapping.columns as i32));
    let cells = _mm256_add_epi32(rows, coarse(x));
    Snapped { x: bytemuck::cast(x), y: bytemuck::cast(y), cells: bytemuck::cast(cells) }
}

#[inline]
#[target_feature(enable = "avx2")]
fn unanswered(words: &[u32; 8]) -> u32 {
    // This moves the bit that `is_answer` tests into the sign.
    let signs =
        _mm256_slli_epi32::<30>(_mm256_add_epi32(bytemuck::cast(*words), _mm256_set1_epi32(1)));
    _mm256_movemask_ps(_mm256_castsi256_ps(signs)) as u32 ^ 0xff
}
