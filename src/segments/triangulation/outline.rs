//! The input and the output that the stages of triangulation share.

use foldhash::HashSet;

use crate::error::{Result, within_limit};
use crate::geometry::{Part, Xy, plain};
use crate::kernels::segments::segment_tree::shadow::Shadow;
use crate::segments::lines::{Lines, MAX_SEGMENTS};

/// The directed edges of one shape that is to be filled. They form closed loops, unless the rule is
/// [`Rule::Everywhere`].
pub(super) type Outline = Vec<[Xy; 2]>;

/// A fill rule: which points count as inside an outline.
#[derive(Clone, Copy)]
pub(super) enum Rule {
    /// Those with an odd winding number.
    EvenOdd,
    /// Those whose winding number is not zero.
    NonZero,
    /// All that have an edge below them and an edge above.
    Everywhere,
}

impl Rule {
    /// The rule as a mask for a kernel. A point is inside if its winding number has any of these
    /// bits, or if the mask is zero.
    pub(super) fn inside_bits(self) -> u32 {
        match self {
            Self::EvenOdd => 1,
            Self::NonZero => u32::MAX,
            Self::Everywhere => 0,
        }
    }

    /// Whether a point is inside, given the total weight of the edges on one side of it.
    pub(super) fn has_inside(self, weight: u32) -> bool {
        self.inside_bits() == 0 || weight & self.inside_bits() != 0
    }
}

/// The triangles of one outline, as counterclockwise triples of indexes into its vertices.
#[derive(Clone, Default)]
pub(crate) struct Patch {
    pub(crate) vertices: Vec<Xy>,
    pub(crate) triangles: Vec<[u32; 3]>,
}

impl Patch {
    /// The boundary of the triangles, as directed edges that have the inside on their left.
    pub(super) fn boundary(&self) -> Outline {
        let sides = || self.triangles.iter().flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]);
        let all: HashSet<[u32; 2]> = sides().collect();
        let boundary = sides().filter(|&[from, to]| !all.contains(&[to, from]));
        boundary.map(|ends| ends.map(|vertex| self.vertices[vertex as usize])).collect()
    }
}

/// The event points of one outline, and their shadows. In `shadows` and `ends`, event points and
/// edges are numbered among those of all the outlines that are filled together.
pub(super) struct OutlineShadows<'a> {
    /// The number of this outline's first event point.
    pub(super) first_event_point: u32,
    /// The number of its first edge.
    pub(super) first_edge: u32,
    pub(super) event_points: &'a [Xy],
    pub(super) shadows: &'a [Shadow],
    /// The event points at the two ends of each edge.
    pub(super) ends: &'a [[u32; 2]],
}

/// The edges of a part, without those of zero length.
pub(super) fn edges_of(part: Part<'_>) -> impl Iterator<Item = [Xy; 2]> {
    part.edges().map(|ends| ends.each_ref().map(plain)).filter(|[from, to]| from != to)
}

/// The edges of all the outlines, with a group for each outline. It also gives the index at which
/// each outline's edges start, and then their total number.
pub(super) fn lines_of(outlines: &[Outline]) -> Result<(Lines, Vec<usize>)> {
    within_limit(outlines.len(), u32::MAX / 4, "polygons")?;
    let mut starts = vec![0];
    outlines.iter().enumerate().for_each(|(i, outline)| starts.push(starts[i] + outline.len()));
    let mut lines =
        Lines::with_capacity(within_limit(starts[outlines.len()], MAX_SEGMENTS, "edges")?);
    for (group, outline) in (0..).zip(outlines) {
        lines.extend(group, outline.iter().copied());
    }
    Ok((lines, starts))
}
