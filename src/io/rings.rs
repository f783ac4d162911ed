//! Groups the rings of a shapefile's polygon, or of Esri JSON's, into parts.
//!
//! Those formats give one flat list, in which outlines run clockwise and holes counterclockwise.
//! The grouping matters where outlines overlap: within one part, the overlap would be outside. As
//! in GDAL, each outline starts a part, and a hole joins the smallest outline that contains it.
//! Some writers reverse every ring, so the largest ring decides which direction is an outline's.

use crate::geometry::Xy;

struct Extent {
    low: Xy,
    high: Xy,
    /// Twice the area, which is negative for a clockwise ring.
    area: f64,
}

pub(super) fn group(rings: Vec<Vec<Xy>>) -> Vec<Vec<Vec<Xy>>> {
    let extents: Vec<Extent> = rings.iter().map(|ring| Extent::of(ring)).collect();
    if rings.len() == 1 || extents.iter().filter(|extent| extent.area < 0.0).count() == 1 {
        return vec![rings];
    }
    let mut by_size: Vec<usize> = (0..rings.len()).collect();
    by_size.sort_by(|&a, &b| extents[a].area.abs().total_cmp(&extents[b].area.abs()));
    let is_reversed = by_size.last().is_some_and(|&largest| extents[largest].area > 0.0);
    let (outlines, holes): (Vec<usize>, Vec<usize>) =
        by_size.iter().partition(|&&ring| (extents[ring].area > 0.0) == is_reversed);

    // Outlines are listed in vertical strips, so that a hole is compared with few of them.
    let left = extents.iter().map(|extent| extent.low[0]).fold(f64::INFINITY, f64::min);
    let right = extents.iter().map(|extent| extent.high[0]).fold(f64::NEG_INFINITY, f64::max);
    let last = holes.len().isqrt().min(255);
    let strip_of = |x: f64| (((x - left) / (right - left) * last as f64) as usize).min(last);
    let mut strips = vec![Vec::new(); last + 1];
    for &outline in &outlines {
        let Extent { low, high, .. } = extents[outline];
        (strip_of(low[0])..=strip_of(high[0])).for_each(|strip| strips[strip].push(outline));
    }

    let mut owners: Vec<usize> = (0..rings.len()).collect();
    for &hole in &holes {
        let strip = strips[strip_of(extents[hole].low[0])].iter().copied();
        let around = Vec::from_iter(strip.filter(|&it| extents[it].contains(&extents[hole])));
        // The largest needs no test, which saves the most time. If the hole lies outside it after
        // all, the even-odd rule makes the hole an area, just as a part of its own would be.
        if let Some((&largest, smaller)) = around.split_last() {
            let found = smaller.iter().find(|&&outline| encloses(&rings[outline], &rings[hole]));
            owners[hole] = found.copied().unwrap_or(largest);
        }
    }
    let mut parts = vec![Vec::new(); rings.len()];
    rings.into_iter().zip(owners).for_each(|(ring, owner)| parts[owner].push(ring));
    parts.retain(|part| !part.is_empty());
    parts
}

impl Extent {
    fn of(ring: &[Xy]) -> Self {
        let mut extent = Self { low: [f64::INFINITY; 2], high: [f64::NEG_INFINITY; 2], area: 0.0 };
        for [from, to] in edges(ring) {
            extent.low = [0, 1].map(|axis| extent.low[axis].min(from[axis]));
            extent.high = [0, 1].map(|axis| extent.high[axis].max(from[axis]));
            extent.area += cross(ring[0], from, to);
        }
        extent
    }

    fn contains(&self, other: &Self) -> bool {
        (0..2).all(|axis| self.low[axis] <= other.low[axis] && other.high[axis] <= self.high[axis])
    }
}

fn edges(ring: &[Xy]) -> impl Iterator<Item = [Xy; 2]> {
    ring.iter().zip(ring.iter().skip(1).chain(ring.first())).map(|(&from, &to)| [from, to])
}

fn cross(origin: Xy, a: Xy, b: Xy) -> f64 {
    (a[0] - origin[0]) * (b[1] - origin[1]) - (a[1] - origin[1]) * (b[0] - origin[0])
}

/// Whether a hole lies within an outline, judged by a few vertices from all around the hole.
/// A hole may touch its outline, so a vertex on the outline counts as within.
fn encloses(outline: &[Xy], hole: &[Xy]) -> bool {
    hole.iter().step_by(hole.len().div_ceil(5).max(1)).all(|&point| {
        let mut is_inside = false;
        for [from, to] in edges(outline) {
            let is_between =
                |i: usize| from[i].min(to[i]) <= point[i] && point[i] <= from[i].max(to[i]);
            if !is_between(1) {
                continue;
            }
            let side = cross(from, to, point);
            if side == 0.0 && is_between(0) {
                return true;
            }
            is_inside ^=
                (from[1] > point[1]) != (to[1] > point[1]) && (side > 0.0) == (to[1] > from[1]);
        }
        is_inside
    })
}
