//! How segments meet, by trying every pair in big integers.

use super::big::orientation;

type Xy = [f64; 2];
pub type Segment = [Xy; 2];

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Meeting {
    Cross,
    Touch,
    Overlap,
    /// They share only an endpoint of both.
    Joint,
    Same,
}

pub fn has_point([a, b]: Segment, point: Xy) -> bool {
    (0..2).all(|i| a[i].min(b[i]) <= point[i] && point[i] <= a[i].max(b[i]))
        && orientation(a, b, point) == 0
}

pub fn meeting(s: Segment, t: Segment) -> Option<Meeting> {
    let is_short_of =
        |[a, b]: Segment, [c, d]: Segment| (0..2).any(|i| a[i].max(b[i]) < c[i].min(d[i]));
    if is_short_of(s, t) || is_short_of(t, s) {
        return None;
    }
    let shared: Vec<Xy> =
        s.into_iter().chain(t).filter(|&end| has_point(s, end) && has_point(t, end)).collect();
    let splits = |[a, b]: Segment, [c, d]: Segment| orientation(a, b, c) * orientation(a, b, d) < 0;
    Some(match shared.first() {
        None => return (splits(s, t) && splits(t, s)).then_some(Meeting::Cross),
        Some(first) if shared.iter().any(|end| end != first) => {
            if s == t || s == [t[1], t[0]] {
                Meeting::Same
            } else {
                Meeting::Overlap
            }
        }
        Some(point) if s.contains(point) && t.contains(point) => Meeting::Joint,
        Some(_) => Meeting::Touch,
    })
}

/// The two numbers, the lower first, and how they meet. Sorted.
pub fn all(segments: &[Segment]) -> Vec<(usize, usize, Meeting)> {
    let pairs = (0..segments.len()).flat_map(|a| (a + 1..segments.len()).map(move |b| (a, b)));
    pairs.filter_map(|(a, b)| Some((a, b, meeting(segments[a], segments[b])?))).collect()
}

/// As many of the segments as can be taken in turn with no meeting up to `widest`.
pub fn thinned(segments: &[Segment], widest: Meeting) -> Vec<Segment> {
    let mut kept = Vec::new();
    for &segment in segments {
        if kept.iter().all(|&other| meeting(segment, other).is_none_or(|kind| kind > widest)) {
            kept.push(segment);
        }
    }
    kept
}
