//! Where a table's numbers are, and how to read them from a row.

use super::number::{Ambiguous, Notation};
use super::{Columns, Rows, angle};
use crate::io::crs::Crs;
use crate::io::error::excerpt;
use crate::io::feature::Shape;
#[cfg(feature = "parquet")]
use crate::io::parquet::GeometryField;
use crate::io::syntax::cell;
use crate::io::{Error, ErrorKind, Result};

pub(super) enum Wanted {
    /// A column for each number. If they are points, they may also be written as angles.
    Numbers { places: Vec<usize>, notation: Notation, are_points: bool },
    /// A column of points in WKT or WKB, and the system that the first of them states.
    Point { place: usize, crs: Option<Crs> },
    /// Parquet's column of geometries, and the system that the first of them states.
    #[cfg(feature = "parquet")]
    Geometry { field: GeometryField, crs: Option<Crs> },
}

/// Why a row has no numbers.
pub(super) enum Fault {
    /// The field in this column is not usable. The row is kept, and counted.
    Unusable(usize),
    /// The table cannot be read on without risk of a wrong answer.
    Fatal(Error),
}

impl Wanted {
    /// `inferred` is used unless the user stated a decimal mark.
    pub(super) fn numbers(places: Vec<usize>, columns: &Columns, inferred: Notation) -> Self {
        let notation = columns.decimal_mark.map_or(inferred, Notation::stated);
        Self::Numbers { places, notation, are_points: columns.are_points }
    }

    /// How many numbers a row gives.
    pub(super) fn len(&self) -> usize {
        if let Self::Numbers { places, .. } = self { places.len() } else { 2 }
    }

    /// Reads the numbers of one row.
    #[inline]
    pub(super) fn read(&self, rows: &Rows, row: usize, numbers: &mut [f64]) -> Result<(), Fault> {
        match self {
            Self::Numbers { places, notation, are_points } => {
                let mut outcome = Ok(());
                for (i, (number, &place)) in numbers.iter_mut().zip(places).enumerate() {
                    match read_number(rows, row, place, *notation, are_points.then_some(i)) {
                        Ok(Some(value)) => *number = value,
                        Ok(None) => outcome = outcome.and(Err(Fault::Unusable(place))),
                        Err(Ambiguous) => {
                            return Err(Fault::Fatal(ambiguity(&rows.text(row, place))));
                        }
                    }
                }
                outcome
            }
            Self::Point { place, crs } => {
                take_point(cell::parse(rows.cells().text(row, *place)).ok(), crs, *place, numbers)
            }
            #[cfg(feature = "parquet")]
            Self::Geometry { field, crs } => {
                let found = rows.batch.as_ref().and_then(|batch| field.shape(batch, row).ok());
                take_point(found, crs, field.field, numbers)
            }
        }
    }
}

#[inline(always)]
pub(super) fn read_number(
    rows: &Rows,
    row: usize,
    place: usize,
    notation: Notation,
    axis: Option<usize>,
) -> Result<Option<f64>, Ambiguous> {
    #[cfg(feature = "parquet")]
    if let Some(batch) = &rows.batch {
        if let Some(number) = batch.float(place, row) {
            return Ok(number.is_finite().then_some(number));
        }
        let mut text = String::new();
        batch.write_value(place, row, &mut text);
        return parse_number(&text, notation, axis);
    }
    parse_number(rows.cells().text(row, place), notation, axis)
}

/// Reads a number, or an angle if the number is a coordinate on this `axis`.
#[inline(always)]
pub(super) fn parse_number(
    text: &str,
    notation: Notation,
    axis: Option<usize>,
) -> Result<Option<f64>, Ambiguous> {
    Ok(notation.parse(text)?.or_else(|| angle::parse(text, axis?)))
}

#[cold]
pub(super) fn ambiguity(text: &str) -> Error {
    let message = format!("{} could have a decimal mark or a thousands mark", excerpt(text));
    Error::new(ErrorKind::Ambiguous, message)
}

fn take_point(
    found: Option<(Shape, Option<Crs>)>,
    expected: &Option<Crs>,
    place: usize,
    numbers: &mut [f64],
) -> Result<(), Fault> {
    let (shape, crs) = found.ok_or(Fault::Unusable(place))?;
    if let (Some(crs), Some(expected)) = (&crs, expected)
        && crs != expected
    {
        let message = format!("it mixes the coordinate systems {expected} and {crs}");
        return Err(Fault::Fatal(Error::new(ErrorKind::Crs, message)));
    }
    let point = shape.single_point().filter(|point| point.iter().all(|it| it.is_finite()));
    numbers.copy_from_slice(&point.ok_or(Fault::Unusable(place))?);
    Ok(())
}
