//! The public calls that tell whether segments meet, which pairs do, and where.
//!
//! [`any_intersection`] checks the segments that become neighbours in the segment tree. The calls
//! that want every pair use the searches in [`intersect`].

use super::lines::Lines;
use super::segment_tree::shadows::ShadowIndex;
use super::{Options, intersect};
use crate::backend::Backend;
use crate::error::Result;
use crate::geometry::crossing::Crossing;
use crate::geometry::{Point, is_finite, plain};
use crate::kernels::segments::segment::{APART, CROSS, OVERLAP, SAME, Segment, meeting};
use crate::kernels::shared::order::WideKeyed;

/// Which pairs of segments are wanted.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Contact {
    /// Every pair that shares a point.
    #[default]
    Any,
    /// Every pair that shares a point, except those that share only an endpoint of both, or are
    /// identical. The edges of a clean map have no such pair.
    BeyondEndpoints,
    /// Only the pairs of the kind [`IntersectionKind::Cross`].
    ProperCrossing,
}

impl Contact {
    /// The kernels number the kinds of meeting from `CROSS` to `SAME`, in such an order that each
    /// `Contact` is all the kinds up to some maximum.
    fn max_kind(self) -> u32 {
        match self {
            Self::Any => SAME,
            Self::BeyondEndpoints => OVERLAP,
            Self::ProperCrossing => CROSS,
        }
    }
}

/// How two segments meet. The kinds display as `cross`, `touch` and `overlap`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum IntersectionKind {
    /// They share one point, which is an endpoint of neither.
    Cross,
    /// They share one point, which is an endpoint of one or both.
    Touch,
    /// They are collinear, and share more than one point.
    Overlap,
}

impl std::fmt::Display for IntersectionKind {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(match self {
            Self::Cross => "cross",
            Self::Touch => "touch",
            Self::Overlap => "overlap",
        })
    }
}

/// Two segments that share a point. [`intersection_point`] says which point.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Intersection {
    segments: [u32; 2],
    kind: IntersectionKind,
}

impl Intersection {
    fn new(WideKeyed { low, high, value }: WideKeyed) -> Self {
        let kind = match value {
            CROSS => IntersectionKind::Cross,
            OVERLAP | SAME => IntersectionKind::Overlap,
            _ => IntersectionKind::Touch,
        };
        Self { segments: [high, low], kind }
    }

    /// The indexes of the two segments in the input, the lower first.
    pub fn segments(self) -> [usize; 2] {
        self.segments.map(|number| number as usize)
    }

    /// How they meet.
    pub fn kind(self) -> IntersectionKind {
        self.kind
    }
}

/// Returns one pair of segments that meet, or `None` if no pair does. For n segments it takes
/// O(log n) parallel time and O(n log² n) work, however many pairs meet.
///
/// ```
/// use geocascade::Backend;
/// use geocascade::segments::{Contact, any_intersection};
///
/// let path = [[[0.0, 0.0], [1.0, 1.0]], [[1.0, 1.0], [2.0, 0.0]]];
/// assert!(any_intersection(&Backend::cpu(), &path, Contact::Any)?.is_some());
/// assert!(any_intersection(&Backend::cpu(), &path, Contact::BeyondEndpoints)?.is_none());
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::NonFinite`](crate::Error::NonFinite) for a NaN or infinite coordinate.
pub fn any_intersection(
    backend: &Backend,
    segments: &[[impl Point; 2]],
    contact: Contact,
) -> Result<Option<Intersection>> {
    backend.attempt(|backend| {
        let (covers, shadows) = ShadowIndex::with_shadows(
            backend,
            Lines::new(segments)?.upload(backend)?,
            Default::default(),
        )?;
        Ok(covers.first_witness(&shadows, contact.max_kind())?.map(Intersection::new))
    })
}

/// Lists every pair of segments that meet. Each pair appears once, and the pairs are sorted by the
/// indexes of their segments.
///
/// For n segments and k pairs, the default method takes O((n log n + k) log n) work. On ordinary
/// maps it finds the pairs in O(n) work, and then sorts them.
///
/// ```
/// use geocascade::Backend;
/// use geocascade::segments::{Contact, IntersectionKind, Options, intersections};
///
/// let segments = [[[0.0, 0.0], [2.0, 2.0]], [[0.0, 2.0], [2.0, 0.0]], [[2.0, 2.0], [3.0, 0.0]]];
/// let pairs = intersections(&Backend::cpu(), &segments, Contact::Any, Options::new())?;
/// assert_eq!((pairs[0].segments(), pairs[0].kind()), ([0, 1], IntersectionKind::Cross));
/// assert_eq!((pairs[1].segments(), pairs[1].kind()), ([0, 2], IntersectionKind::Touch));
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::NonFinite`](crate::Error::NonFinite) for a NaN or infinite coordinate.
/// [`Error::TooLarge`](crate::Error::TooLarge) for more than 2²⁶ pairs. It is returned before
/// they are stored, and [`count_intersections`] can still count them.
/// [`Error::Misshapen`](crate::Error::Misshapen) for a segment that the method cannot take.
pub fn intersections(
    backend: &Backend,
    segments: &[[impl Point; 2]],
    contact: Contact,
    options: Options,
) -> Result<Vec<Intersection>> {
    backend.attempt(|backend| {
        let pairs =
            intersect::list(backend, Lines::new(segments)?, contact.max_kind(), options.method)?;
        Ok(backend.download(pairs)?.into_iter().map(Intersection::new).collect())
    })
}

/// Counts the pairs that [`intersections`] would list, in memory that does not grow with their
/// number.
///
/// ```
/// use geocascade::Backend;
/// use geocascade::segments::{Contact, count_intersections};
///
/// let two_lines = |at: f64| [[[at, 0.0], [at, 101.0]], [[0.0, at], [101.0, at]]];
/// let lines = (1..=100).map(f64::from).flat_map(two_lines);
/// assert_eq!(count_intersections(&Backend::cpu(), &Vec::from_iter(lines), Contact::Any)?, 10_000);
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::NonFinite`](crate::Error::NonFinite) for a NaN or infinite coordinate.
pub fn count_intersections(
    backend: &Backend,
    segments: &[[impl Point; 2]],
    contact: Contact,
) -> Result<u64> {
    backend.attempt(|backend| intersect::count(backend, Lines::new(segments)?, contact.max_kind()))
}

/// Returns the point that two segments share, rounded to the nearest floats. If they overlap, it is
/// the shared point with the least x, and then the least y. Returns `None` if they do not meet, or
/// if a coordinate is not finite.
///
/// A tie rounds to the even float. To cut segments at such points without making new crossings, use
/// [`snap_round`](super::snap_round()).
///
/// ```
/// use geocascade::segments::intersection_point;
///
/// let point = intersection_point(&[[0.0, 0.0], [1.0, 1.0]], &[[0.0, 1.0], [1.0, -1.0]]);
/// assert_eq!(point, Some([1.0 / 3.0, 1.0 / 3.0]));
/// ```
pub fn intersection_point(first: &[impl Point; 2], second: &[impl Point; 2]) -> Option<[f64; 2]> {
    let ordered = |[a, b]: [[f64; 2]; 2]| {
        (is_finite(a) && is_finite(b)).then_some(if b < a {
            Segment { a: b, b: a }
        } else {
            Segment { a, b }
        })
    };
    let (s, t) = (ordered(first.each_ref().map(plain))?, ordered(second.each_ref().map(plain))?);
    match meeting(s, t) {
        APART => None,
        CROSS => Some(Crossing::of(s.ends(), t.ends()).nearest),
        _ => {
            let (earlier, later) = if s.a < t.a { (s, t) } else { (t, s) };
            let is_on = |line: Segment, point| point <= line.b && line.side(point) == 0;
            let mut ends = [(earlier, later.a), (earlier, later.b)].into_iter();
            Some(
                ends.find(|&(line, point)| is_on(line, point))
                    .map_or(earlier.b, |(_, point)| point),
            )
        }
    }
}
