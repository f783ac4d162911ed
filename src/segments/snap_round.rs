//! Snap rounding of a caller's segments, by the rounds of cutting that triangulation uses.

use super::lines::Lines;
use super::triangulation::cutting::{MAX_ROUNDS, TOO_MANY_ROUNDS, cuts_along_edges};
use crate::backend::Backend;
use crate::error::Result;
use crate::geometry::{Point, Xy, plain};

/// Cuts segments where they meet, and bends them just enough that the pieces have floats for their ends
/// and still do not cross (Hobby, *Practical Segment Intersection with Finite Precision Output*).
///
/// Merely rounding the crossings, as [`intersection_point`](super::intersection_point) and
/// [`Arrangement`](super::Arrangement) do, can make new ones. The result of this call is safe to pass
/// on: any two of its pieces are equal, or share only an endpoint, or do not meet.
///
/// Each segment becomes a path from its first endpoint to its second, neither of which moves. A segment
/// of zero length gives its point twice. If no segments cross, they are only cut where one ends on
/// another. Otherwise a segment is also bent through each rounded crossing or endpoint to which some
/// point of it rounds. That moves it by at most half the spacing of floats in x and in y, and is
/// repeated until nothing is left to cut.
///
/// The backend finds the pairs that meet, and the host makes the cuts.
///
/// ```
/// use geocascade::{Backend, segments::snap_round};
///
/// let segments = [[[0.0, 0.0], [1.0, 1.0]], [[0.0, 1.0], [1.0, -1.0]]];
/// let paths = snap_round(&Backend::cpu(), &segments)?;
/// assert_eq!(paths[1], [[0.0, 1.0], [1.0 / 3.0, 1.0 / 3.0], [1.0, -1.0]]);
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::NonFinite`](crate::Error::NonFinite) for a NaN or infinite coordinate, and
/// [`Error::TooLarge`](crate::Error::TooLarge) for too many pieces, pairs or rounds.
pub fn snap_round(backend: &Backend, segments: &[[impl Point; 2]]) -> Result<Vec<Vec<[f64; 2]>>> {
    // This only checks the input. The paths keep the direction of the segments, which lines do not.
    Lines::new(segments)?;
    snap_paths(backend, &Vec::from_iter(segments.iter().map(|ends| ends.each_ref().map(plain))))
}

/// This part is not generic, so that it is not compiled again in each crate that calls it.
fn snap_paths(backend: &Backend, segments: &[[Xy; 2]]) -> Result<Vec<Vec<Xy>>> {
    backend.attempt(|backend| {
        let mut paths = Vec::from_iter(segments.iter().map(|ends| ends.to_vec()));
        for _ in 0..MAX_ROUNDS {
            let pieces = paths.iter().flat_map(|path| path.windows(2).map(|it| [it[0], it[1]]));
            let cuts = cuts_along_edges(backend, &[pieces.collect()], true)?;
            if cuts.is_empty() {
                return Ok(paths);
            }
            insert(&mut paths, &cuts);
        }
        Err(TOO_MANY_ROUNDS)
    })
}

/// Adds the point of each cut to its path. A cut names a piece by its number among those of all paths.
fn insert(paths: &mut [Vec<Xy>], cuts: &[(usize, Xy)]) {
    let (mut cuts, mut first_piece) = (cuts.iter().peekable(), 0);
    for path in paths {
        let ends = (first_piece..).zip(&path[1..]);
        first_piece += path.len() - 1;
        if cuts.peek().is_none_or(|cut| cut.0 >= first_piece) {
            continue;
        }
        let mut bent = vec![path[0]];
        for (piece, &end) in ends {
            bent.extend(std::iter::from_fn(|| cuts.next_if(|cut| cut.0 == piece)).map(|cut| cut.1));
            bent.push(end);
        }
        bent.dedup();
        if bent.len() > 1 {
            *path = bent;
        }
    }
}
