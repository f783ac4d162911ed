//! Tables that are read a batch of rows at a time.

mod columns;
mod layout;
mod number;
pub(super) mod records;

use std::fmt;

use csv::StringRecord;

pub use columns::Columns;
pub use number::DecimalMark;

use super::error::excerpt;
use super::feature::{Feature, Properties};
use super::formats::Format;
use super::input::Peeked;
use super::{Error, ErrorKind, Input, Result};
use layout::Layout;
use number::Notation;
use records::Records;

/// A batch ends at whichever of these comes first.
const BATCH_ROWS: usize = 1 << 18;
const BATCH_BYTES: usize = 1 << 25;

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
}

/// A batch of rows from a [`Table`].
#[derive(Debug, Clone)]
pub struct Rows {
    len: usize,
    width: usize,
    fields: StringRecord,
    numbers: Vec<f64>,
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
        let width = self.header.len();
        let mut rows = Rows { len: 0, width, fields: StringRecord::new(), numbers: Vec::new() };
        while rows.len < BATCH_ROWS && rows.fields.as_slice().len() < BATCH_BYTES {
            if !self.read_row(&mut rows).map_err(|error| error.in_file(&self.name))? {
                break;
            }
        }
        Ok((rows.len > 0).then_some(rows))
    }

    fn read_row(&mut self, rows: &mut Rows) -> Result<bool> {
        let Some((line, record)) = self.records.next()? else { return Ok(false) };
        let mut fault = rows.push_text(record).then(|| "more fields than the header".to_owned());
        let start = rows.numbers.len();
        for &place in &self.places {
            let text = record.get(place).unwrap_or_default();
            let number = self.notation.parse(text).map_err(|_| {
                let message =
                    format!("{} could have a decimal mark or a thousands mark", excerpt(text));
                Error::new(ErrorKind::Ambiguous, message).at_line(line)
            })?;
            if number.is_none() && fault.is_none() {
                fault =
                    Some(format!("{} in column {}", excerpt(text), excerpt(&self.header[place])));
            }
            rows.numbers.push(number.unwrap_or(f64::NAN));
        }
        if let Some(fault) = fault {
            rows.numbers[start..].fill(f64::NAN);
            if self.invalid_count == 0 {
                let line = if self.has_lines { format!(" (line {line})") } else { String::new() };
                self.first_invalid = format!("row {}{line}, with {fault}", self.row_count);
            }
            self.invalid_count += 1;
        }
        self.row_count += 1;
        Ok(true)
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

impl Rows {
    /// The number of rows.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The wanted columns, row by row. If one of a row's is not usable, all of them are NaN.
    pub fn numbers(&self) -> &[f64] {
        &self.numbers
    }

    /// The text of one row, with a field for each column of the header. A short row is padded, and
    /// the surplus of a long one is joined to its last field.
    pub fn fields(&self, row: usize) -> impl Iterator<Item = &str> {
        let start = row.min(self.len) * self.width;
        (start..start + self.width).filter_map(|i| self.fields.get(i))
    }

    /// Returns whether the record had a surplus.
    fn push_text(&mut self, record: &StringRecord) -> bool {
        let overflows = record.iter().skip(self.width).any(|field| !field.is_empty());
        let whole_fields = self.width - usize::from(overflows);
        (0..whole_fields).for_each(|i| self.fields.push_field(record.get(i).unwrap_or_default()));
        if overflows {
            self.fields.push_field(&record.iter().skip(whole_fields).collect::<Vec<_>>().join(","));
        }
        self.len += 1;
        overflows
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
