//! Turns answers into rows, counts, warnings and a picture.

use std::fmt::Write;

use geocascade::io::{MapFile, Rows, Table, ValueKind};
use geocascade::{Location, Relation};

use super::Arguments;
use super::coverage::Coverage;
use crate::failure::{Failure, Result};
use crate::messages::warn;
use crate::output::{Output, neutralized};
use crate::picture::{Hue, MAX_MARKS, Picture};
use crate::table_output::{Suffix, TableOutput};

pub struct Report<'a> {
    arguments: &'a Arguments,
    file: &'a MapFile,
    output: TableOutput,
    /// Whether properties are written in a form that a spreadsheet will not run as a formula.
    neutralizes: bool,
    /// For each polygon, the fields that are appended to a row inside it and to a row on its
    /// boundary. Each is formatted when it is first needed.
    suffixes: Vec<[Option<Suffix>; 2]>,
    counts: Vec<u64>,
    coverage: Coverage,
    dots: Dots,
}

impl<'a> Report<'a> {
    /// Starts the output, whose rows are those of `table` unless only counts are wanted.
    pub fn new(
        arguments: &'a Arguments,
        file: &'a MapFile,
        table: &Table,
        output: Output,
    ) -> Result<Self> {
        let (table, second) = match arguments.counts {
            true => (None, ("count", ValueKind::Integer)),
            false => (Some(table), ("relation", ValueKind::Text)),
        };
        let mut added = vec![("polygon", ValueKind::Integer), second];
        for name in &arguments.with {
            added.push((name, property_kind(arguments, file, name)?));
        }
        let output = TableOutput::new(output, table, &added, "map_")?;
        Ok(Self {
            arguments,
            file,
            neutralizes: output.is_csv() && !arguments.raw_properties,
            output,
            suffixes: vec![[None, None]; file.map().len()],
            counts: vec![0; file.map().len()],
            coverage: Coverage::new(file.map().bounds()),
            dots: Dots::default(),
        })
    }

    pub fn add<'f>(&mut self, rows: &Rows, found: impl Iterator<Item = &'f [Location]>) -> Result {
        let (points, _) = rows.numbers().as_chunks::<2>();
        let Self { arguments, file, neutralizes, .. } = *self;
        self.coverage.add(points);
        let suffix_of = |polygon, relation| {
            Suffix::new(added_fields(arguments, file, neutralizes, polygon, relation))
        };
        let [outside, invalid] =
            [Relation::Outside.as_str(), "invalid"].map(|it| suffix_of(None, it));
        for (row, (&point, found)) in points.iter().zip(found).enumerate() {
            let found = if found.is_empty() { &[Location::OUTSIDE] } else { found };
            if self.arguments.svg.is_some() {
                self.dots.add(point, found[0].polygon());
            }
            for location in found {
                location.polygon().inspect(|&polygon| self.counts[polygon] += 1);
                if arguments.counts {
                    continue;
                }
                let relation = location.relation();
                let suffix = match location.polygon() {
                    Some(polygon) => self.suffixes[polygon]
                        [usize::from(relation == Relation::Boundary)]
                    .get_or_insert_with(|| suffix_of(Some(polygon), relation.as_str())),
                    None if point[0].is_nan() => &invalid,
                    None => &outside,
                };
                self.output.extended_row(rows, row, suffix)?;
            }
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result {
        self.coverage.warning().inspect(|warning| warn(warning));
        if self.arguments.counts {
            for (polygon, count) in self.counts.iter().map(u64::to_string).enumerate() {
                self.output.row(added_fields(
                    self.arguments,
                    self.file,
                    self.neutralizes,
                    Some(polygon),
                    &count,
                ))?;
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

/// The type of a property that `--with` names. An empty map is taken to have any property.
fn property_kind(arguments: &Arguments, file: &MapFile, name: &str) -> Result<ValueKind> {
    let (known, map) = (file.property_names(), arguments.map.map.display());
    match known.iter().position(|it| it == name) {
        Some(position) => Ok(file.property_kinds()[position]),
        None if file.map().is_empty() => Ok(ValueKind::Text),
        None if known.is_empty() => Err(Failure::Failed(format!("{map} has no properties at all"))),
        None => Err(Failure::Failed(format!("{map} has no property {name:?}, only {known:?}"))),
    }
}

/// The polygon's number, then `second`, then the properties asked for.
fn added_fields(
    arguments: &Arguments,
    file: &MapFile,
    neutralizes: bool,
    polygon: Option<usize>,
    second: &str,
) -> Vec<String> {
    let number = polygon.map(|polygon| polygon.to_string()).unwrap_or_default();
    let values = arguments.with.iter().map(|name| {
        let value = polygon.and_then(|polygon| file.property(polygon, name)).unwrap_or("");
        if neutralizes { neutralized(value) } else { value.into() }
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
