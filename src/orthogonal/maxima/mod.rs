//! The maxima of a set of points, also called the Pareto front or skyline: the points that no other
//! point dominates.
//!
//! This module checks the input and stores it as rows of integers. For a large input,
//! [`Method::Auto`] first discards the points that the maxima of a random sample dominate, which on
//! typical data is most of them. `front` then solves the problem for the points that remain.

mod front;

use super::input::{Fault, check, nan_fault, ordinal_of};
use super::{Method, Options};
use crate::backend::{Backend, Buffer, buffer_len};
use crate::error::{Result, within_limit};
use crate::geometry::Coordinate;
use crate::kernels::orthogonal::maxima::filter_rows;
use crate::kernels::orthogonal::maxima::filter_rows::{CANDIDATES_PER_ROUND, Round};
use crate::kernels::orthogonal::rows::Rows;
use crate::kernels::shared::words::to_words;
use crate::parallel;
use crate::primitives::scrambled;

/// This limit bounds the loops of the shaders.
const MAX_DIMENSIONS: u32 = 64;

/// The size of the sample whose maxima filter a large input.
const SAMPLE_LEN: usize = 2048;

/// The points whose coordinates one task converts.
const ROWS_PER_TASK: usize = 1 << 12;

/// The numbers of the points that no other dominates, in order. Points may have up to 64
/// coordinates, which may be infinite.
///
/// A point dominates another if it is no smaller in every coordinate and larger in one, so equal
/// points stay or go together. Under [`Options::strict`] it must be larger in all. To minimize a
/// coordinate, negate it.
///
/// It takes O(n log n) work in two or three dimensions, and another factor of log n for each
/// further one, but never more than comparing all pairs.
///
/// ```
/// use geocascade::Backend;
/// use geocascade::orthogonal::{Options, maxima};
///
/// let points = [[1.0, 5.0, 0.0], [1.0, 5.0, 2.0], [4.0, 0.0, 0.0], [0.0, 4.0, 1.0]];
/// assert_eq!(maxima(&Backend::cpu(), &points, Options::new())?, [1, 2]);
/// assert_eq!(maxima(&Backend::cpu(), &points, Options::new().strict(true))?, [0, 1, 2]);
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::NonFinite`](crate::Error::NonFinite) for a NaN, and
/// [`Error::Misshapen`](crate::Error::Misshapen) for points of different dimensions.
pub fn maxima<C: Coordinate>(
    backend: &Backend,
    points: &[impl AsRef<[C]> + Sync],
    options: Options,
) -> Result<Vec<u32>> {
    let given = points.first().map_or(1, |point| point.as_ref().len());
    within_limit(given, MAX_DIMENSIONS, "coordinates of a point")?;
    check(points, "point", |point| match point.as_ref() {
        [] => Some(Fault::Shape("has no coordinates")),
        point if point.len() != given => {
            Some(Fault::Shape("has another number of coordinates than the first"))
        }
        point => nan_fault(point),
    })?;
    // The algorithms need two axes. A single coordinate is used twice, which changes no answer.
    let dimensions = given.max(2);
    buffer_len(points.len() * dimensions)?;
    let cells_of = |numbers: &[u32]| {
        let mut cells = bytemuck::zeroed_vec(numbers.len() * dimensions);
        parallel::for_each_chunk(&mut cells, ROWS_PER_TASK * dimensions, &|start, rows| {
            for (row, &number) in rows.chunks_mut(dimensions).zip(&numbers[start / dimensions..]) {
                let values = points[number as usize].as_ref().iter().cycle();
                for (cell, &value) in row.iter_mut().zip(values) {
                    *cell = to_words(!ordinal_of(value));
                }
            }
        });
        cells
    };
    maxima_of_rows(backend, (points.len(), dimensions), &cells_of, options)
}

/// The maxima of `len` points. `cells_of` gives the rows of the points with the given numbers.
///
/// This part is not generic, so that it is not compiled again in each crate that calls it.
fn maxima_of_rows(
    backend: &Backend,
    (len, dimensions): (usize, usize),
    cells_of: &dyn Fn(&[u32]) -> Vec<[u32; 2]>,
    options: Options,
) -> Result<Vec<u32>> {
    backend.attempt(|backend| {
        let (dimensions, is_strict) = (dimensions as u32, options.is_strict.into());
        let front_of = |numbers: &[u32]| {
            let cells = &backend.upload(cells_of(numbers))?;
            undominated(
                backend,
                numbers,
                front::dominated(backend, Rows { dimensions, is_strict, cells }, options.method)?,
            )
        };
        let mut numbers: Vec<u32> = (0..len as u32).collect();
        if options.method == Method::Auto && len > 8 * SAMPLE_LEN {
            let sample = (0..SAMPLE_LEN as u64).map(|i| (scrambled(i) % len as u64) as u32);
            let sample_maxima = front_of(&sample.collect::<Vec<_>>())?;
            // If the sample has many maxima, they would eliminate few of the other points.
            if sample_maxima.len() <= CANDIDATES_PER_ROUND as usize {
                let (cells, mut dominated) =
                    (&backend.upload(cells_of(&numbers))?, backend.zeroed(numbers.len() as u32)?);
                let (rows, candidates) =
                    (Rows { dimensions, is_strict, cells }, &backend.upload(sample_maxima)?);
                let this_round = Round {
                    is_all_pairs: 0,
                    block_bits: CANDIDATES_PER_ROUND.ilog2(),
                    candidate_count: candidates.len(),
                    skipped: 0,
                };
                backend.run(
                    dominated.len(),
                    filter_rows::Step { rows, this_round, candidates, dominated: &mut dominated },
                )?;
                numbers = undominated(backend, &numbers, dominated)?;
            }
        }
        front_of(&numbers)
    })
}

/// The `numbers` whose flags in `dominated` are 0.
fn undominated(backend: &Backend, numbers: &[u32], dominated: Buffer<u32>) -> Result<Vec<u32>> {
    let flagged = numbers.iter().zip(backend.download(dominated)?);
    Ok(flagged.filter(|(_, is_dominated)| *is_dominated == 0).map(|(&number, _)| number).collect())
}
