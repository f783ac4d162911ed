//! Triangulates any outlines, by first cutting their edges where they meet.
//!
//! The backend finds the pairs of edges that meet, and the host makes the cuts. A cut at a vertex
//! is exact. A cut at a crossing is rounded, which bends both edges a little and can make new
//! crossings, so cutting is repeated until none are left. Edges that are nearly collinear could
//! keep that going for very long, so the later rounds also use snap rounding.

use rayon::prelude::*;

use super::fill::fill;
use super::outline::{Outline, Patch, Rule, lines_of};
use super::snapping;
use crate::backend::Backend;
use crate::error::{Error, Result};
use crate::geometry::Xy;
use crate::geometry::crossing::Crossing;
use crate::geometry::float::ordinal;
use crate::geometry::orientation::orient;
use crate::kernels::segments::segment::{CROSS, OVERLAP};
use crate::kernels::shared::order::WideKeyed;
use crate::parallel;
use crate::segments::{Method, intersect};

pub(crate) const MAX_ROUNDS: usize = 64;
pub(crate) const TOO_MANY_ROUNDS: Error =
    Error::TooLarge { what: "rounds of cutting edges where they cross", limit: MAX_ROUNDS };
const ROUNDS_BEFORE_SNAPPING: usize = 2;

/// The triangles of each outline. Each round fills the outlines that it can, and cuts the others.
pub(super) fn cut_and_fill(
    backend: &Backend,
    mut outlines: Vec<Outline>,
    rule: Rule,
) -> Result<Vec<Patch>> {
    let mut patches = vec![Patch::default(); outlines.len()];
    let mut numbers: Vec<usize> = (0..outlines.len()).collect();
    for round in 0..MAX_ROUNDS {
        if outlines.is_empty() {
            return Ok(patches);
        }
        let filled =
            fill(backend, &outlines, rule, &|_, _| false)?.into_iter().zip(numbers).zip(outlines);
        let left = filled.filter_map(|((patch, number), outline)| match patch {
            Some(patch) => {
                patches[number] = patch;
                None
            }
            None => Some((number, outline)),
        });
        (numbers, outlines) = left.unzip();
        outlines = cut(backend, &outlines, round >= ROUNDS_BEFORE_SNAPPING)?;
    }
    Err(TOO_MANY_ROUNDS)
}

/// The cuts of one round, in order along each edge. Each is a point, and the number of an edge among
/// those of all the outlines. With `snaps`, edges are also bent through the hot pixels that they enter.
pub(crate) fn cuts_along_edges(
    backend: &Backend,
    outlines: &[Outline],
    snaps: bool,
) -> Result<Vec<(usize, Xy)>> {
    let ((lines, edge_starts), edges) = (lines_of(outlines)?, outlines.concat());
    let pairs = backend.download(intersect::list(backend, lines, OVERLAP, Method::Auto)?)?;
    let mut cuts: Vec<(usize, Xy)> =
        parallel::flat_map(pairs.len(), |i| cuts_of(&edges, &pairs[i]));
    if snaps {
        let mut hot = vec![Vec::new(); outlines.len()];
        for (edge, point) in
            pairs.iter().filter(|it| it.value == CROSS).flat_map(|it| cuts_of(&edges, it))
        {
            hot[edge_starts.partition_point(|&start| start <= edge) - 1].push(point);
        }
        let near = snapping::cuts(backend, outlines, hot)?.into_iter();
        cuts.extend(near.map(|(outline, edge, point)| (edge_starts[outline] + edge, point)));
    }
    // Rounding never reverses the order of a coordinate, so this sorts each edge's cuts along it.
    cuts.par_sort_unstable_by_key(|&(edge, point)| {
        let [from, to] = edges[edge];
        (
            edge,
            [0, 1].map(|axis| {
                ordinal(if from[axis] <= to[axis] { point[axis] } else { -point[axis] })
            }),
        )
    });
    Ok(cuts)
}

/// One round of cutting.
fn cut(backend: &Backend, outlines: &[Outline], snaps: bool) -> Result<Vec<Outline>> {
    let mut cuts = cuts_along_edges(backend, outlines, snaps)?.into_iter().peekable();
    let mut numbers = 0..;
    let pieces = outlines.iter().map(|edges| {
        let mut outline = Outline::new();
        for (&[mut from, to], edge) in edges.iter().zip(&mut numbers) {
            let points = std::iter::from_fn(|| cuts.next_if(|cut| cut.0 == edge)).map(|cut| cut.1);
            outline.extend((from == to).then_some([from, to]));
            for point in points.chain([to]) {
                outline.extend((point != from).then_some([from, point]));
                from = point;
            }
        }
        outline
    });
    Ok(pieces.collect())
}

/// The cuts that one pair of edges needs, each as an edge and a point: at their rounded crossing,
/// or wherever an endpoint of one lies on the other.
fn cuts_of(edges: &[[Xy; 2]], pair: &WideKeyed) -> impl Iterator<Item = (usize, Xy)> {
    let (s, t) = (pair.high as usize, pair.low as usize);
    let crossing = (pair.value == CROSS).then(|| Crossing::of(edges[s], edges[t]).nearest);
    let ends = [(s, edges[t][0]), (s, edges[t][1]), (t, edges[s][0]), (t, edges[s][1])];
    let touches = ends.into_iter().filter(|&(edge, point)| {
        let [a, b] = edges[edge];
        (a < point) == (point < b) && orient(a, b, point) == 0
    });
    touches.chain(crossing.into_iter().flat_map(move |point| [(s, point), (t, point)]))
}
