//! Turns answers into rows, counts, totals, warnings and a picture.

use std::fmt::Write;

use geocascade::io::{MapFile, Rows, Table, ValueKind};
use geocascade::{Backend, Location, Nearest, Relation};

use super::Arguments;
use super::coverage::Coverage;
use super::shading::Shading;
use super::totals::TotalColumns;
use crate::failure::{Failure, Result};
use crate::messages::warn;
use crate::output::{Output, neutralized, number};
use crate::picture::{Hue, MAX_MARKS, Picture};
use crate::table_output::{Suffix, TableOutput};

/// The most pairs of a row and a polygon that are added to the totals at once.
const MAX_MATCHES: usize = 1 << 18;

pub struct Report<'a> {
    arguments: &'a Arguments,
    file: &'a MapFile,
    output: TableOutput,
    /// Whether properties are written in a form that a spreadsheet will not run as a formula.
    neutralizes: bool,
    /// For each polygon, the fields that are appended to a row inside it and to a row on its
    /// boundary. Each is formatted when it is first needed.
    suffixes: Vec<[Option<Suffix>; 2]>,
    /// Whether the output has a row for each polygon, and not for each point.
    is_by_polygon: bool,
    counts: Vec<u64>,
    totals: TotalColumns,
    coverage: Coverage,
    dots: Dots,
}

impl<'a> Report<'a> {
    /// Starts the output, whose rows are those of `table` unless only counts are wanted.
    pub fn new(
        arguments: &'a Arguments,
        file: &'a MapFile,
        table: &Table,
        totals: TotalColumns,
        output: Output,
    ) -> Result<Self> {
        let is_by_polygon = arguments.counts || !totals.is_empty();
        let (table, second) = match is_by_polygon {
            true => (None, ("count", ValueKind::Integer)),
            false => (Some(table), ("relation", ValueKind::Text)),
        };
        let mut added = vec![("polygon", ValueKind::Integer), second];
        if arguments.within.is_some() && !is_by_polygon {
            added.push(("distance", ValueKind::Float));
        }
        added.extend(totals.names().map(|name| (name, ValueKind::Float)));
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
            is_by_polygon,
            counts: vec![0; file.map().len()],
            totals,
            coverage: Coverage::new(file.map().bounds()),
            dots: Dots::default(),
        })
    }

    /// Reports a batch. `nearest` has an answer for each row with `--within`, and is otherwise empty.
    pub fn add<'f>(
        &mut self,
        backend: &Backend,
        rows: &Rows,
        found: impl Iterator<Item = &'f [Location]>,
        nearest: &[Nearest],
    ) -> Result {
        let (points, _) = rows.numbers().as_chunks::<2>();
        let Self { arguments, file, neutralizes, .. } = *self;
        self.coverage.add(points);
        let suffix_of = |polygon, relation: &str, distance: Option<f64>| {
            let distance = arguments.within.map(|_| distance.map(number).unwrap_or_default());
            let answer = [relation.to_owned()].into_iter().chain(distance);
            Suffix::new(added_fields(arguments, file, neutralizes, polygon, answer))
        };
        let [outside, invalid] =
            [Relation::Outside.as_str(), "invalid"].map(|it| suffix_of(None, it, None));
        let mut matches = Vec::new();
        for (row, (&point, found)) in points.iter().zip(found).enumerate() {
            let found = if found.is_empty() { &[Location::OUTSIDE] } else { found };
            let near = nearest.get(row).filter(|_| found[0].polygon().is_none());
            let near_polygon = near.and_then(|it| it.polygon());
            if self.arguments.svg.is_some() {
                self.dots.add(point, found[0].polygon().or(near_polygon));
            }
            for location in found {
                let polygon = location.polygon().or(near_polygon);
                polygon.inspect(|&polygon| self.counts[polygon] += 1);
                if self.is_by_polygon {
                    if !self.totals.is_empty() {
                        matches.extend(polygon.map(|polygon| (row, polygon)));
                    }
                    // Where many polygons overlap, one batch can have any number of matches.
                    if matches.len() == MAX_MATCHES {
                        self.totals.add(backend, rows, &std::mem::take(&mut matches))?;
                    }
                    continue;
                }
                let relation = location.relation();
                let suffix = match location.polygon() {
                    Some(polygon) => self.suffixes[polygon]
                        [usize::from(relation == Relation::Boundary)]
                    .get_or_insert_with(|| suffix_of(Some(polygon), relation.as_str(), Some(0.0))),
                    None if near_polygon.is_some() => {
                        &suffix_of(near_polygon, "near", near.and_then(|it| it.distance()))
                    }
                    None if point[0].is_nan() => &invalid,
                    None => &outside,
                };
                self.output.extended_row(rows, row, suffix)?;
            }
        }
        self.totals.add(backend, rows, &matches)
    }

    pub fn finish(mut self) -> Result {
        self.coverage.warning().inspect(|warning| warn(warning));
        if self.is_by_polygon {
            for (polygon, count) in self.counts.iter().map(u64::to_string).enumerate() {
                self.output.row(added_fields(
                    self.arguments,
                    self.file,
                    self.neutralizes,
                    Some(polygon),
                    [count].into_iter().chain(self.totals.fields(polygon)),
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
        let shaded = self.totals.first(map.len()).map(|(name, values)| {
            let shading = Shading::new(&values);
            picture.legend(name, shading.legend());
            (shading, values)
        });
        // The lowest number wins a point, so it is drawn on top.
        for (number, polygon) in map.polygons().enumerate().collect::<Vec<_>>().into_iter().rev() {
            let mut title = format!("polygon {number}");
            for name in &self.arguments.with {
                write!(title, ", {}", self.file.property(number, name).unwrap_or("")).ok();
            }
            write!(title, ": {} points", self.counts[number]).ok();
            for (name, field) in self.totals.names().zip(self.totals.fields(number)) {
                if !field.is_empty() {
                    write!(title, ", {name} {field}").ok();
                }
            }
            polygon.parts().for_each(|part| match &shaded {
                Some((shading, values)) => {
                    picture.filled(part.rings(), shading.colour(values[number]), &title);
                }
                None => picture.area(part.rings(), Some(number), &title),
            });
        }
        // Dots would hide the colours of the totals.
        if shaded.is_some() {
            return picture;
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

/// The polygon's number, then the fields of the `answer`, then the properties asked for.
fn added_fields(
    arguments: &Arguments,
    file: &MapFile,
    neutralizes: bool,
    polygon: Option<usize>,
    answer: impl IntoIterator<Item = String>,
) -> Vec<String> {
    let number = polygon.map(|polygon| polygon.to_string()).unwrap_or_default();
    let values = arguments.with.iter().map(|name| {
        let value = polygon.and_then(|polygon| file.property(polygon, name)).unwrap_or("");
        if neutralizes { neutralized(value) } else { value.into() }
    });
    [number].into_iter().chain(answer).chain(values).collect()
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
