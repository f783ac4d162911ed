//! Tables that are read a batch of rows at a time.

mod columns;
mod draft;
mod layout;
mod number;
pub(super) mod records;
mod rows;

use std::fmt;

use rayon::prelude::*;

pub use columns::Columns;
pub use number::DecimalMark;
pub use rows::Rows;

use super::error::excerpt;
use super::feature::{Feature, Properties};
use super::formats::Format;
use super::input::Peeked;
use super::{Error, ErrorKind, Input, Result};
use draft::Draft;
use layout::Layout;
use number::Notation;
use records::Records;

/// A batch ends at whichever of these comes first.
const BATCH_ROWS: usize = 1 << 16;
const BATCH_BYTES: usize = 1 << 23;

/// The fewest rows that are worth handing to another thread.
const TASK_ROWS: usize = 1 << 11;

/// A table, of which some [`Columns`] are read as numbers and all are kept as text.
///
/// CSV is streamed, and may have any usual encoding, delimiter and decimal mark, a title, blank
/// rows, or no header. A file of shapes is read whole, and gives a row for each point: `x`, `y` and
/// the properties.
pub struct Table {
    name: String,
    header: Vec<String>,
    places: Vec<usize>,
    notation: Notation,
    records: Records,
    /// Whether a line number means anything to the user.
    has_lines: bool,
    warnings: Vec<String>,
    row_count: u64,
    invalid_count: u64,
    first_invalid: String,
    /// For each row of the last batch.
    origins: Vec<Origin>,
    /// The size of its text, which the next is likely to be near.
    batch_bytes: usize,
}

/// What a message may have to say of a row.
#[derive(Clone, Copy)]
struct Origin {
    line: u64,
    has_surplus: bool,
}

impl Table {
    /// Reads enough of `input` to find its columns.
    ///
    /// # Errors
    /// If it cannot be read, lacks a column, or leaves in doubt which is meant.
    pub fn open(input: Input, columns: &Columns) -> Result<Self> {
        let name = input.name().to_owned();
        let table = input.peek().and_then(|input| Self::open_peeked(name.clone(), input, columns));
        table.map_err(|error| error.in_file(&name))
    }

    /// Whether a CSV file has a header with just these names in it.
    pub(super) fn names_all(input: &Peeked, columns: &Columns) -> bool {
        Layout::of(input, columns).is_ok_and(|layout| layout.warning.is_none())
    }

    pub(super) fn open_peeked(name: String, mut input: Peeked, columns: &Columns) -> Result<Self> {
        let mut warnings = Vec::new();
        let format = Format::of(&input)?;
        let mut columns = columns.clone();
        if format != Format::Csv {
            input = as_csv(format.read(input, &mut warnings)?)?;
            columns = columns.or_first_two();
        }
        let Layout { dialect, header, places, notation, warning } = Layout::of(&input, &columns)?;
        warnings.extend(warning);
        Ok(Self {
            name,
            header,
            places,
            notation,
            records: Records::new(input, dialect)?,
            has_lines: format == Format::Csv,
            warnings,
            row_count: 0,
            invalid_count: 0,
            first_invalid: String::new(),
            origins: Vec::new(),
            batch_bytes: 0,
        })
    }

    /// The names of all columns. Those of a file with no header are made up.
    pub fn header(&self) -> &[String] {
        &self.header
    }

    /// The next batch, or `None` at the end.
    ///
    /// # Errors
    /// If the file is damaged, or has a number that could be read in two ways.
    pub fn next_rows(&mut self) -> Result<Option<Rows>> {
        let rows = self.read_rows().map_err(|error| error.in_file(&self.name))?;
        Ok((!rows.is_empty()).then_some(rows))
    }

    fn split_rows(&mut self) -> Result<Rows> {
        let mut draft = Draft::new(self.header.len(), self.origins.len(), self.batch_bytes / 8 * 9);
        self.origins.clear();
        while self.origins.len() < BATCH_ROWS && draft.text_bytes() < BATCH_BYTES {
            let origin = match self.records.offer(|text, mark| draft.push_line(text, mark)) {
                Some(line) => Origin { line, has_surplus: false },
                None => match self.records.next()? {
                    Some((line, record)) => Origin { line, has_surplus: draft.push(record) },
                    None => break,
                },
            };
            self.origins.push(origin);
        }
        self.batch_bytes = draft.text_bytes();
        Ok(draft.finish())
    }

    /// Splitting the text is sequential. Parsing the numbers costs more, and is done in parallel.
    fn read_rows(&mut self) -> Result<Rows> {
        let mut rows = self.split_rows()?;
        let (places, notation) = (&self.places, self.notation);
        let mut numbers = vec![0.0; rows.len() * places.len()];
        let parse_row = |(row, numbers): (usize, &mut [f64])| {
            let mut is_whole = !self.origins[row].has_surplus;
            for (number, &place) in numbers.iter_mut().zip(places) {
                *number = notation.parse(rows.field(row, place)).ok().flatten().unwrap_or(f64::NAN);
                is_whole &= !number.is_nan();
            }
            (!is_whole).then(|| numbers.fill(f64::NAN)).map(|()| row)
        };
        let each_row = numbers.par_chunks_mut(places.len().max(1)).with_min_len(TASK_ROWS);
        let invalid: Vec<usize> = each_row.enumerate().filter_map(parse_row).collect();
        invalid.into_iter().try_for_each(|row| self.note_invalid(&rows, row))?;
        self.row_count += rows.len() as u64;
        rows.numbers = numbers;
        Ok(rows)
    }

    /// Counts a row that has no usable numbers, unless one of them could be read in two ways.
    fn note_invalid(&mut self, rows: &Rows, row: usize) -> Result<()> {
        let Origin { line, has_surplus } = self.origins[row];
        let mut fault = has_surplus.then(|| "more fields than the header".to_owned());
        for &place in self.places.iter().filter(|_| !has_surplus) {
            let text = rows.field(row, place);
            let number = self.notation.parse(text).map_err(|_| {
                let message =
                    format!("{} could have a decimal mark or a thousands mark", excerpt(text));
                Error::new(ErrorKind::Ambiguous, message).at_line(line)
            })?;
            if number.is_none() && fault.is_none() {
                fault =
                    Some(format!("{} in column {}", excerpt(text), excerpt(&self.header[place])));
            }
        }
        if let Some(fault) = fault.filter(|_| self.invalid_count == 0) {
            let line = if self.has_lines { format!(" (line {line})") } else { String::new() };
            self.first_invalid = format!("row {}{line}, with {fault}", self.row_count + row as u64);
        }
        self.invalid_count += 1;
        Ok(())
    }

    /// For a job that cannot do without any row.
    ///
    /// # Errors
    /// If a row that has been read has no usable numbers. It names the first.
    pub fn require_numbers(&self) -> Result<()> {
        match self.invalid_count {
            0 => Ok(()),
            _ => Err(Error::malformed(format!(
                "there are no usable numbers in {}",
                self.first_invalid
            ))
            .in_file(&self.name)),
        }
    }

    /// What a person should be told about the rows read so far, one sentence each.
    pub fn warnings(&self) -> Vec<String> {
        let Self { name, invalid_count, row_count, first_invalid, .. } = self;
        let invalid = format!(
            "{invalid_count} of {row_count} rows have no usable numbers; the first is {first_invalid}"
        );
        let invalid = (*invalid_count > 0).then_some(invalid);
        let all = self.warnings.iter().cloned().chain(self.records.warning()).chain(invalid);
        all.map(|warning| format!("{name}: {warning}")).collect()
    }
}

impl fmt::Debug for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { name, header, .. } = self;
        f.debug_struct("Table").field("name", name).field("header", header).finish_non_exhaustive()
    }
}

/// A row for each point of each feature, and one with NaN for a feature that has none.
fn as_csv(mut features: Vec<Feature>) -> Result<Peeked> {
    let mut properties = Properties::default();
    features.iter_mut().for_each(|it| properties.push(std::mem::take(&mut it.properties)));
    let rename = |name: &String| match name.as_str() {
        "x" | "y" => format!("property_{name}"),
        _ => name.clone(),
    };
    let mut csv = csv::Writer::from_writer(Vec::new());
    let header = ["x".to_owned(), "y".to_owned()].into_iter();
    csv.write_record(header.chain(properties.names.iter().map(rename)))
        .map_err(Error::malformed)?;
    for (number, feature) in features.iter().enumerate() {
        let points = if feature.points.is_empty() { &[[f64::NAN; 2]] } else { &feature.points[..] };
        for point in points {
            let coordinates = point.map(|value| format!("{value:?}"));
            let values =
                properties.names.iter().map(|name| properties.get(number, name).unwrap_or(""));
            let row = coordinates.iter().map(String::as_str).chain(values);
            csv.write_record(row).map_err(Error::malformed)?;
        }
    }
    let bytes = csv.into_inner().map_err(Error::malformed)?;
    Input::from_reader("", std::io::Cursor::new(bytes)).peek()
}
