//! Works out from a CSV file's first rows how it is laid out.

use super::Columns;
use super::columns::Fit;
use super::number::{Notation, is_number};
use super::records::{Dialect, Sample};
use crate::io::error::excerpt;
use crate::io::input::Peeked;
use crate::io::{Error, ErrorKind, Result};

/// A header comes within this many rows of the top.
const MAX_TITLE_ROWS: usize = 100;

pub(super) struct Layout {
    pub(super) dialect: Dialect,
    pub(super) header: Vec<String>,
    /// Where the wanted columns are.
    pub(super) places: Vec<usize>,
    pub(super) notation: Notation,
    /// Says what had to be assumed.
    pub(super) warning: Option<String>,
}

impl Layout {
    pub(super) fn of(input: &Peeked, columns: &Columns) -> Result<Self> {
        let samples = Sample::in_each_dialect(input);
        if columns.positions().is_none() {
            for fit in [Fit::Whole, Fit::Word] {
                if let Some(layout) = Self::by_name(&samples, columns, fit)? {
                    return Ok(layout);
                }
            }
        }
        Self::by_shape(&samples, columns)
    }

    /// Looks for the first row that names the columns.
    fn by_name(samples: &[Sample], columns: &Columns, fit: Fit) -> Result<Option<Self>> {
        for row in 0..MAX_TITLE_ROWS {
            // The delimiter that splits the row most finely is the likeliest.
            let mut samples: Vec<_> = samples.iter().filter(|it| row < it.rows.len()).collect();
            samples.sort_by_key(|sample| std::cmp::Reverse(sample.rows[row].len()));
            for sample in samples {
                let header = &sample.rows[row];
                let found = columns.find(header, fit).map_err(|e| e.at_line(row as u64 + 1))?;
                let Some(places) = found else { continue };
                let titles: Vec<_> = places.iter().map(|&i| excerpt(&header[i])).collect();
                let warning = format!("took the columns {} as x and y", titles.join(" and "));
                let warning = (fit == Fit::Word).then_some(warning);
                return Self::new(sample, row + 1, header.clone(), places, columns, warning)
                    .map(Some);
            }
        }
        Ok(None)
    }

    /// Takes the columns by position: as they were given, or else the only ones that hold numbers.
    fn by_shape(samples: &[Sample], columns: &Columns) -> Result<Self> {
        let shaped = samples.iter().rev().map(|sample| (sample, usual_width(sample)));
        let best = shaped.max_by_key(|&(_, (width, rows))| (width > 1, rows));
        let Some((sample, (width, _))) = best.filter(|(sample, _)| !sample.rows.is_empty()) else {
            return Err(Error::malformed("it has no rows").at_line(1));
        };
        let top = sample.rows.iter().position(|row| row.len() == width).unwrap_or(0);
        let (first, body) = (&sample.rows[top], &sample.rows[top..]);
        let is_numeric = |row: &Vec<String>, i: usize| row.get(i).is_some_and(|it| is_number(it));
        let missing = || {
            let titles: Vec<_> = first.iter().take(30).map(|title| excerpt(title)).collect();
            let (wanted, titles) = (columns.description(), titles.join(", "));
            let message = format!("it has no columns for {wanted}; its columns are {titles}");
            Error::new(ErrorKind::MissingColumn, message).at_line(top as u64 + 1)
        };

        let (places, warning) = match columns.positions() {
            Some(places) if places.iter().any(|&i| i >= width) => return Err(missing()),
            Some(places) if places.iter().all(|&i| !is_numeric(first, i)) => {
                return Self::new(sample, top + 1, first.clone(), places, columns, None);
            }
            Some(places) => (places, None),
            None => {
                let numeric: Vec<_> = (0..width).filter(|&i| is_numeric(first, i)).collect();
                if numeric.len() < columns.len() {
                    return Err(missing());
                }
                let places =
                    guess(numeric, body, columns).map_err(|e| e.at_line(top as u64 + 1))?;
                let taken = places.iter().zip(columns.labels());
                let taken = taken.map(|(i, label)| format!("column {} as {label}", i + 1));
                let taken = taken.collect::<Vec<_>>().join(" and ");
                (places, Some(format!("it has no header: took {taken}")))
            }
        };
        let mut header: Vec<_> = (1..=width).map(|i| format!("column{i}")).collect();
        places.iter().zip(columns.labels()).for_each(|(&i, label)| header[i] = label.to_owned());
        // Rows above are a title only if they lack the numbers.
        let has_numbers = |row| places.iter().all(|&i| is_numeric(row, i));
        let top = sample.rows[..top].iter().position(has_numbers).unwrap_or(top);
        Self::new(sample, top, header, places, columns, warning)
    }

    fn new(
        sample: &Sample,
        skipped: usize,
        header: Vec<String>,
        places: Vec<usize>,
        columns: &Columns,
        warning: Option<String>,
    ) -> Result<Self> {
        let body = &sample.rows[skipped..];
        let overflows = |row: &Vec<String>| row.iter().skip(header.len()).any(|it| !it.is_empty());
        if 2 * body.iter().filter(|row| overflows(row)).count() > body.len() {
            let message = "most rows have more fields than the header. A header may be missing a \
                           name, or decimal commas may have split the numbers";
            return Err(Error::new(ErrorKind::Ambiguous, message).at_line(skipped as u64 + 1));
        }
        let numbers = body.iter().flat_map(|row| places.iter().filter_map(|&i| row.get(i)));
        let notation = match columns.decimal_mark {
            Some(mark) => Notation::stated(mark),
            None => Notation::inferred(numbers.map(String::as_str), sample.delimiter),
        };
        Ok(Self { dialect: sample.dialect(skipped), header, places, notation, warning })
    }
}

/// The most common number of fields, and how many rows have it.
fn usual_width(sample: &Sample) -> (usize, usize) {
    let count = |width| sample.rows.iter().filter(|row| row.len() == width).count();
    let widths = sample.rows.iter().map(|row| (row.len(), count(row.len())));
    widths.max_by_key(|&(width, rows)| (rows, width)).unwrap_or_default()
}

/// Of too many columns of numbers, those with only whole numbers are taken for counts and keys.
fn guess(mut numeric: Vec<usize>, body: &[Vec<String>], columns: &Columns) -> Result<Vec<usize>> {
    let found = numeric.len();
    if found > columns.len() {
        let has_fraction =
            |i: usize| body.iter().any(|row| row.get(i).is_some_and(|it| it.contains(['.', ','])));
        numeric.retain(|&i| has_fraction(i));
    }
    if numeric.len() != columns.len() {
        let message = format!("it has no header, and {found} columns of numbers to choose from");
        return Err(Error::new(ErrorKind::Ambiguous, message));
    }
    Ok(numeric)
}
