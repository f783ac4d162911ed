//! Next-element search on a hypercube (Dehne and Rau-Chaplin, *Implementing Data Structures on a
//! Hypercube Multiprocessor*, §4).
//!
//! The input is segments that do not cross, and query points. The output is the segment directly
//! above each point. The segments are entered in the Cover lists of a segment tree, one entry to a
//! processor. Each point is searched in every list on its path, and the lowest segment found wins.
//!
//! The paper merges the points of a slab with its segments, as if y put both in one order. It does
//! not, so here each point makes a binary search of each list, and all those searches run together
//! as one m-way search. To keep to O(log² n) time, all levels of the tree are searched side by
//! side, which takes log n times as many processors.
//!
//! Segments that a ray meets in one place must be told apart as `Neighbours` says, and no single order
//! of a list does that for every x. So the search runs twice: among the segments without their left
//! ends, and among the left ends alone.

use super::intersection::{Contact, any_intersection};
use super::lines::Lines;
use crate::backend::hypercube::Register;
use crate::backend::{Backend, Hypercube};
use crate::error::{Error, Result};
use crate::geometry::{Point, Xy, is_finite, plain};
use crate::kernels::segments::segment::Segment;
use crate::kernels::shared::span::{COVER, PATH, Span};

/// The part of each segment that a search looks at.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    /// All that has a greater x than its left end. A vertical segment has no such part.
    PastLeftEnd,
    /// Its left end, which for a vertical segment is the lower one.
    LeftEnd,
}

/// A part of a segment, which can stop an upward ray.
#[derive(Clone, Copy)]
struct Obstacle {
    number: u32,
    /// Whether the whole segment has any length.
    has_length: bool,
    segment: Segment,
}

impl Obstacle {
    /// 1 if a point within the segment's range of x is above it, -1 if it is below, and 0 if it is
    /// on it.
    fn side(&self, point: Xy) -> i32 {
        let Segment { a, b } = self.segment;
        if a == b { point[1].total_cmp(&a[1]) as i32 } else { self.segment.side(point) }
    }

    /// Whether this segment is below another whose range of x it overlaps. They do not cross, so it
    /// is enough to compare them at both ends of the range that they share. Of two that coincide there,
    /// one of zero length comes first, and then the lower number.
    fn is_under(&self, other: &Self) -> bool {
        let (s, t) = (self.segment, other.segment);
        let left = if s.a[0] <= t.a[0] { self.side(t.a) } else { -other.side(s.a) };
        let right = if s.b[0] >= t.b[0] { self.side(t.b) } else { -other.side(s.b) };
        match left + right {
            0 => (self.has_length, self.number) < (other.has_length, other.number),
            height => height > 0,
        }
    }
}

/// The search for one point in the list of one node.
#[derive(Clone, Copy)]
struct Probe {
    /// The processor at which it starts, and to which it returns.
    home: u32,
    /// The node, or 0 if there is nothing to search.
    node: u32,
    point: Xy,
    /// The lowest segment above the point that it has seen so far.
    found: Option<Obstacle>,
}

impl Hypercube {
    /// For each point, the segment directly above it, as
    /// [`Neighbours::above`](super::Neighbours::above) defines that. It takes O(log² n) exchanges
    /// among O(n log n) processors.
    ///
    /// # Errors
    /// [`Error::SegmentsCross`] if two segments cross. That check runs on rayon, and is not counted
    /// in the cost. [`Error::NonFinite`] for a segment that is not finite, and [`Error::TooLarge`]
    /// if the search would need more than 2²⁰ processors.
    pub fn next_elements(
        &mut self,
        segments: &[[impl Point; 2]],
        points: &[impl Point],
    ) -> Result<Vec<Option<usize>>> {
        if let Some(pair) = any_intersection(&Backend::cpu(), segments, Contact::ProperCrossing)? {
            return Err(Error::SegmentsCross { segments: pair.segments() });
        }
        self.segments_above(Lines::new(segments)?, points.iter().map(plain).collect())
    }

    /// This part is not generic, so that it is not compiled again in each crate that calls it.
    fn segments_above(&mut self, lines: Lines, points: Vec<Xy>) -> Result<Vec<Option<usize>>> {
        let spanning = self.parts_above(&lines, Part::PastLeftEnd, &points)?;
        let ends = self.parts_above(&lines, Part::LeftEnd, &points)?;
        // Both answers for a point are on one processor, so choosing takes no exchange.
        let choose = |found: (Option<Obstacle>, Option<Obstacle>)| match found {
            (Some(spanning), Some(end)) if spanning.side(end.segment.a) < 0 => Some(end),
            (spanning, end) => spanning.or(end),
        };
        Ok(spanning.into_iter().zip(ends).map(|it| Some(choose(it)?.number as usize)).collect())
    }

    /// For each point, the lowest such part of any segment that is directly above it.
    fn parts_above(
        &mut self,
        lines: &Lines,
        part: Part,
        points: &[Xy],
    ) -> Result<Register<Obstacle>> {
        let obstacle = |(number, &Segment { a, b }): (u32, &Segment)| {
            let is_point = part == Part::LeftEnd || a[0] == b[0];
            Obstacle {
                number,
                has_length: a != b,
                segment: Segment { a, b: if is_point { a } else { b } },
            }
        };
        let obstacles = Vec::from_iter((0..).zip(&lines.segments).map(obstacle));
        let leaf_count = (2 * obstacles.len() + points.len() + 2).next_power_of_two();
        // A point gets a processor for each level of the tree, and a segment gets two.
        let copies = leaf_count.ilog2().next_power_of_two();
        self.resize((2 * obstacles.len()).max(points.len()).max(2) * copies as usize)?;

        // Enter each segment in the nodes that it covers, and sort each list from bottom to top.
        let (width, [lefts, rights, leaves]) =
            (leaf_count as u32, self.leaves(&obstacles, part, points)?);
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

        // Search for each point in the list of each node on its path.
        let probes = self.copied(
            leaves
                .into_iter()
                .zip(self.load(points.iter().copied()))
                .map(|(leaf, it)| leaf.zip(it)),
            copies,
        )?;
        let probes = (0..).zip(probes).map(|(home, it)| {
            let (start, point) = it?;
            let node =
                node(Span { start, end: start + 1 }, PATH, 2 * home).filter(|_| is_finite(point));
            Some(Probe { home, node: node.unwrap_or(0), point, found: None })
        });
        let probes = self.search_lists(entries, probes.collect())?;

        // Bring the lowest segment that a point's probes have found to the first of its processors.
        let mut found = probes.into_iter().map(|probe| probe?.found).collect();
        for bit in self.bits().filter(|&bit| bit < copies) {
            self.compare(&mut found, [bit, 0], Obstacle::is_under)?;
        }
        Ok(found.into_iter().step_by(copies as usize).take(points.len()).collect())
    }

    /// The leaf of each left end, of each right end and of each point, which is its rank by x. At
    /// one x, the right ends come last, so an obstacle counts as over its right end. The left ends come
    /// before the points only if they are the part that is searched.
    fn leaves(
        &mut self,
        obstacles: &[Obstacle],
        part: Part,
        points: &[Xy],
    ) -> Result<[Register<u32>; 3]> {
        let [left, query, right] = if part == Part::LeftEnd { [0, 1, 2] } else { [1, 0, 2] };
        let ends = (0..)
            .zip(obstacles)
            .flat_map(|(i, it)| [(it.segment.a[0], left, i), (it.segment.b[0], right, i)]);
        let mut marks =
            self.load(ends.chain((0_u32..).zip(points).map(|(i, point)| (point[0], query, i))));
        self.sort(&mut marks, |a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)).is_lt())?;
        let mut marks: Register<_> =
            (1..).zip(marks).map(|(leaf, it)| it.map(|(_, kind, i)| ((kind, i), leaf))).collect();
        self.sort(&mut marks, |a, b| a.0 < b.0)?;
        let mut of_kind = |kind: u8| {
            self.concentrate(
                marks.iter().map(|it| Some(it.filter(|it| it.0.0 == kind)?.1)).collect(),
            )
        };
        Ok([of_kind(left)?, of_kind(right)?, of_kind(query)?])
    }

    /// Puts each value on `copies` consecutive processors.
    fn copied<T: Copy>(
        &mut self,
        values: impl Iterator<Item = Option<T>>,
        copies: u32,
    ) -> Result<Register<T>> {
        self.route_and_copy(
            (1..).zip(values).map(|(count, value)| Some((count * copies - 1, value?))).collect(),
        )
    }

    /// Runs every probe's binary search, and brings the probes back to their home processors.
    ///
    /// The entries are sorted by node and then by height, so together they form one binary search
    /// tree, laid out in order over the processors. That tree leaves out the last processor. It
    /// holds no entry, since some of a segment's processors always stay empty.
    fn search_lists(
        &mut self,
        entries: Register<(u32, Obstacle)>,
        probes: Register<Probe>,
    ) -> Result<Register<Probe>> {
        let (nodes, levels) = (self.load((0_u32..).zip(entries)), self.processors().ilog2());
        let probes =
            probes.into_iter().map(|probe| Some(((1 << (levels - 1)) - 1, probe?))).collect();
        let turn = |&(me, entry): &(u32, Option<(u32, Obstacle)>), probe: &mut Probe| {
            // This is the distance to either child of the tree node at processor `me`.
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
