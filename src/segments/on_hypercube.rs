//! Next-element search on a hypercube (Dehne and Rau-Chaplin, *Implementing Data Structures on a Hypercube
//! Multiprocessor*, §4).
//!
//! The paper merges the points of a strip with its segments, as if their y gave one order to both. It does
//! not, so each point needs a binary search, which is an m-way search of its own. To keep to O(log² n) time,
//! all the levels of the segment tree are searched side by side, on log n times as many processors.

use super::lines::Lines;
use super::{Contact, any_intersection};
use crate::backend::hypercube::Register;
use crate::backend::{Backend, Hypercube};
use crate::error::{Error, Result};
use crate::geometry::{Point, Xy, is_finite, plain};
use crate::kernels::segments::segment::Segment;
use crate::kernels::shared::span::{COVER, PATH, Span};

/// Of a vertical segment only the lower end is kept, since no other part can event point a ray.
#[derive(Clone, Copy)]
struct Obstacle {
    number: u32,
    segment: Segment,
}

impl Obstacle {
    /// 1 if a point within its range of x is above it, -1 if it is below, and otherwise 0.
    fn side(&self, point: Xy) -> i32 {
        let Segment { a, b } = self.segment;
        if a == b { point[1].total_cmp(&a[1]) as i32 } else { self.segment.side(point) }
    }

    /// The true order: they do not cross, so the ends of the range of x that they share decide.
    fn is_under(&self, other: &Self) -> bool {
        let (s, t) = (self.segment, other.segment);
        let left = if s.a[0] <= t.a[0] { self.side(t.a) } else { -other.side(s.a) };
        let right = if s.b[0] >= t.b[0] { self.side(t.b) } else { -other.side(s.b) };
        left + right > 0
    }
}

/// A point's search in one node's list.
#[derive(Clone, Copy)]
struct Probe {
    /// Its processor before and after the search.
    home: u32,
    node: u32,
    point: Xy,
    found: Option<Obstacle>,
}

impl Hypercube {
    /// For each point, the segment directly above it, as [`Neighbours::above`](super::Neighbours::above)
    /// has it. It takes O(log² n) exchanges among O(n log n) processors.
    ///
    /// # Errors
    /// [`Error::SegmentsCross`], which rayon checks for and which is not counted, [`Error::NonFinite`] for
    /// a segment, or [`Error::TooLarge`] past 2²⁰ processors.
    pub fn next_elements(
        &mut self,
        segments: &[[impl Point; 2]],
        points: &[impl Point],
    ) -> Result<Vec<Option<usize>>> {
        if let Some(pair) = any_intersection(&Backend::cpu(), segments, Contact::ProperCrossing)? {
            return Err(Error::SegmentsCross { segments: pair.segments() });
        }
        let obstacles = Vec::from_iter((0..).zip(Lines::new(segments)?.segments).map(
            |(number, Segment { a, b })| Obstacle {
                number,
                segment: Segment { a, b: if a[0] == b[0] { a } else { b } },
            },
        ));
        let points = Vec::from_iter(points.iter().map(plain));
        let leaf_count = (2 * obstacles.len() + points.len() + 2).next_power_of_two();
        let copies = leaf_count.ilog2().next_power_of_two();
        self.resize((2 * obstacles.len()).max(points.len()).max(2) * copies as usize)?;

        let (width, [lefts, rights, leaves]) =
            (leaf_count as u32, self.leaves(&obstacles, &points)?);
        let spans = lefts
            .into_iter()
            .zip(rights)
            .map(|(start, last)| Some(Span { start: start?, end: last? + 1 }));
        let entries = self
            .copied(spans.zip(self.load(obstacles)).map(|(span, it)| span.zip(it)), 2 * copies)?;
        let node = |span: Span, kind, slot| {
            Some(span.node(kind, width, slot % (2 * copies))).filter(|&node| node > 1)
        };
        let enter =
            |(me, it): (u32, Option<(Span, Obstacle)>)| Some((node(it?.0, COVER, me)?, it?.1));
        let mut entries: Register<_> = (0..).zip(entries).map(enter).collect();
        self.sort(&mut entries, |a, b| a.0 < b.0 || (a.0 == b.0 && a.1.is_under(&b.1)))?;

        let probes = self.copied(
            leaves.into_iter().zip(self.load(points.clone())).map(|(leaf, it)| leaf.zip(it)),
            copies,
        )?;
        let probes = (0..).zip(probes).map(|(home, it)| {
            let (start, point) = it?;
            let node =
                node(Span { start, end: start + 1 }, PATH, 2 * home).filter(|_| is_finite(point));
            Some(Probe { home, node: node.unwrap_or(0), point, found: None })
        });
        let probes = self.search_lists(entries, probes.collect())?;

        let mut found = probes.into_iter().map(|probe| probe?.found).collect();
        for bit in self.bits().filter(|&bit| bit < copies) {
            self.compare(&mut found, [bit, 0], Obstacle::is_under)?;
        }
        Ok(found
            .iter()
            .step_by(copies as usize)
            .take(points.len())
            .map(|it| it.map(|it| it.number as usize))
            .collect())
    }

    /// The leaf of each left end, each right end and each point. At one x, the points lie between the ends.
    fn leaves(&mut self, obstacles: &[Obstacle], points: &[Xy]) -> Result<[Register<u32>; 3]> {
        let ends = (0..)
            .zip(obstacles)
            .flat_map(|(i, it)| [(it.segment.a[0], 0, i), (it.segment.b[0], 2, i)]);
        let mut marks =
            self.load(ends.chain((0_u32..).zip(points).map(|(i, point)| (point[0], 1, i))));
        self.sort(&mut marks, |a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)).is_lt())?;
        let mut marks: Register<_> =
            (1..).zip(marks).map(|(leaf, it)| it.map(|(_, kind, i)| ((kind, i), leaf))).collect();
        self.sort(&mut marks, |a, b| a.0 < b.0)?;
        let mut of_kind = |kind: u8| {
            self.concentrate(
                marks.iter().map(|it| Some(it.filter(|it| it.0.0 == kind)?.1)).collect(),
            )
        };
        Ok([of_kind(0)?, of_kind(2)?, of_kind(1)?])
    }

    fn copied<T: Copy>(
        &mut self,
        values: impl Iterator<Item = Option<T>>,
        copies: u32,
    ) -> Result<Register<T>> {
        self.route_and_copy(
            (1..).zip(values).map(|(count, value)| Some((count * copies - 1, value?))).collect(),
        )
    }

    /// Takes all the sorted lists as one binary search tree, and brings each probe home from it. The last
    /// processor is left out, and has no entry, since some slots of a segment are always empty.
    fn search_lists(
        &mut self,
        entries: Register<(u32, Obstacle)>,
        probes: Register<Probe>,
    ) -> Result<Register<Probe>> {
        let (nodes, levels) = (self.load((0_u32..).zip(entries)), self.processors().ilog2());
        let probes =
            probes.into_iter().map(|probe| Some(((1 << (levels - 1)) - 1, probe?))).collect();
        let turn = |&(me, entry): &(u32, Option<(u32, Obstacle)>), probe: &mut Probe| {
            let reach = 1 << me.trailing_ones() >> 1;
            match entry {
                Some((node, it))
                    if node < probe.node || (node == probe.node && it.side(probe.point) >= 0) =>
                {
                    return (me + reach, 1);
                }
                Some((node, it)) if node == probe.node => probe.found = Some(it),
                _ => {}
            }
            (me - reach, 0)
        };
        let mut probes: Register<_> = self
            .multiway(&nodes, probes, [levels, 2], turn)?
            .into_iter()
            .map(|it| Some(it?.1))
            .collect();
        self.sort(&mut probes, |a, b| a.home < b.home)?;
        Ok(probes)
    }
}
