//! Turns answers into rows, counts, warnings and a picture.

use std::fmt::Write;

use geocascade::io::{MapFile, Rows};
use geocascade::{Location, Relation};

use super::Arguments;
use crate::failure::{Failure, Result};
use crate::messages::warn;
use crate::output::{Output, ending, extended, neutralized};
use crate::picture::{Hue, MAX_MARKS, Picture};

pub struct Report<'a> {
    arguments: &'a Arguments,
    file: &'a MapFile,
    output: Output,
    /// For each polygon, the fields that are appended to a row inside it and to a row on its
    /// boundary. Each is formatted when it is first needed.
    endings: Vec<[Option<Vec<u8>>; 2]>,
    counts: Vec<u64>,
    coverage: Coverage,
    dots: Dots,
}

impl<'a> Report<'a> {
    pub fn new(arguments: &'a Arguments, file: &'a MapFile, output: Output) -> Result<Self> {
        let known = file.property_names();
        let unknown = arguments.with.iter().find(|name| !known.contains(name));
        if let Some(name) = unknown.filter(|_| !file.map().is_empty()) {
            let map = arguments.map.display();
            return Err(Failure::Failed(format!("{map} has no property {name:?}, only {known:?}")));
        }
        Ok(Self {
            arguments,
            file,
            output,
            endings: vec![[None, None]; file.map().len()],
            counts: vec![0; file.map().len()],
            coverage: Coverage::new(file.map().bounds()),
            dots: Dots::default(),
        })
    }

    pub fn begin(&mut self, header: &[String]) -> Result {
        let (header, second) =
            if self.arguments.counts { (&[][..], "count") } else { (header, "relation") };
        let with = self.arguments.with.iter().map(String::as_str);
        let added: Vec<_> = ["polygon", second].into_iter().chain(with).collect();
        self.output.row(extended(header, &added, "map_"))
    }

    pub fn add<'f>(&mut self, rows: &Rows, found: impl Iterator<Item = &'f [Location]>) -> Result {
        let (points, _) = rows.numbers().as_chunks::<2>();
        let (arguments, file) = (self.arguments, self.file);
        let ending_of =
            |polygon, relation| ending(added_fields(arguments, file, polygon, relation));
        let [outside, invalid] =
            [Relation::Outside.as_str(), "invalid"].map(|it| ending_of(None, it));
        for (row, (&point, found)) in points.iter().zip(found).enumerate() {
            let found = if found.is_empty() { &[Location::OUTSIDE] } else { found };
            self.coverage.add(point);
            if self.arguments.svg.is_some() {
                self.dots.add(point, found[0].polygon());
            }
            for location in found {
                location.polygon().inspect(|&polygon| self.counts[polygon] += 1);
                if arguments.counts {
                    continue;
                }
                let relation = location.relation();
                let ending = match location.polygon() {
                    Some(polygon) => self.endings[polygon]
                        [usize::from(relation == Relation::Boundary)]
                    .get_or_insert_with(|| ending_of(Some(polygon), relation.as_str())),
                    None if point[0].is_nan() => &invalid,
                    None => &outside,
                };
                self.output.extended_row(rows, row, ending)?;
            }
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result {
        self.coverage.warning().inspect(|warning| warn(warning));
        if self.arguments.counts {
            for (polygon, count) in self.counts.iter().map(u64::to_string).enumerate() {
                self.output.row(added_fields(self.arguments, self.file, Some(polygon), &count))?;
            }
        }
        let picture = self.arguments.svg.as_ref().map(|_| self.picture());
        self.output.finish_with(self.arguments.svg.as_deref(), || picture.unwrap_or_default())
    }

    fn picture(&self) -> Picture {
        let map = self.file.map();
        let mut picture = match map.bounds() {
            Some(corners) => Picture::around(corners),
            None => Picture::around(self.dots.kept.iter().map(|dot| dot.0)),
        };
        // The lowest number wins a point, so it is drawn on top.
        for (number, polygon) in map.polygons().enumerate().collect::<Vec<_>>().into_iter().rev() {
            let mut title = format!("polygon {number}");
            for name in &self.arguments.with {
                write!(title, ", {}", self.file.property(number, name).unwrap_or("")).ok();
            }
            write!(title, ": {} points", self.counts[number]).ok();
            polygon.parts().for_each(|part| picture.area(part.rings(), Some(number), &title));
        }
        let radius = if self.dots.kept.len() > 5_000 { 0.8 } else { 2.2 };
        self.dots.kept.iter().for_each(|&(point, hue)| picture.dot(point, radius, hue));
        picture
    }
}

/// The polygon's number, then `second`, then the properties asked for.
fn added_fields(
    arguments: &Arguments,
    file: &MapFile,
    polygon: Option<usize>,
    second: &str,
) -> Vec<String> {
    let number = polygon.map(|polygon| polygon.to_string()).unwrap_or_default();
    let values = arguments.with.iter().map(|name| {
        let value = polygon.and_then(|polygon| file.property(polygon, name)).unwrap_or("");
        if arguments.raw_properties { value.into() } else { neutralized(value) }
    });
    [number, second.to_owned()].into_iter().chain(values).collect()
}

/// An even sample of the points, of bounded size however many there are.
#[derive(Default)]
struct Dots {
    kept: Vec<([f64; 2], Hue)>,
    seen: u64,
    halvings: u32,
}

impl Dots {
    fn add(&mut self, point: [f64; 2], hue: Hue) {
        if self.seen.trailing_zeros() >= self.halvings {
            self.kept.push((point, hue));
        }
        self.seen += 1;
        if self.kept.len() > MAX_MARKS {
            self.kept = self.kept.iter().copied().step_by(2).collect();
            self.halvings += 1;
        }
    }
}

/// Notices points that cannot be in the same coordinates as the map.
struct Coverage {
    bounds: Option<[[f64; 2]; 2]>,
    has_points: bool,
    any_within: bool,
    any_within_if_swapped: bool,
}

impl Coverage {
    fn new(bounds: Option<[[f64; 2]; 2]>) -> Self {
        Self { bounds, has_points: false, any_within: false, any_within_if_swapped: false }
    }

    fn add(&mut self, [x, y]: [f64; 2]) {
        let Some([low, high]) = self.bounds.filter(|_| !self.any_within) else { return };
        let is_within = |point: [f64; 2]| (0..2).all(|i| (low[i]..=high[i]).contains(&point[i]));
        self.has_points |= !x.is_nan();
        self.any_within |= is_within([x, y]);
        self.any_within_if_swapped |= is_within([y, x]);
    }

    fn warning(&self) -> Option<String> {
        let [low, high] = self.bounds.filter(|_| self.has_points && !self.any_within)?;
        let cause = match self.any_within_if_swapped {
            true => "some would with x and y swapped: see --x and --y",
            false => "they may be in another projection, or have their axes swapped",
        };
        Some(format!("no point falls in the map's bounding box, {low:?} to {high:?}; {cause}"))
    }
}
