//! Works out from a CSV file's first rows how it is laid out.
//!
//! The columns are looked for by name, from the surest kind of match to the least sure, then as a
//! column of points, and last by position. Whatever had to be guessed gets a warning.

use super::names::Fit;
use super::number::Notation;
use super::wanted::Wanted;
use super::{Columns, angle, number};
use crate::io::crs::Crs;
use crate::io::csv::{Dialect, SPACES, Sample};
use crate::io::error::{excerpt, listed};
use crate::io::formats::GeometryColumn;
use crate::io::input::Source;
use crate::io::syntax::cell;
use crate::io::{Error, ErrorKind, Result};

/// A header comes within this many rows of the top.
const MAX_TITLE_ROWS: usize = 100;

pub(super) struct Layout {
    pub(super) dialect: Dialect,
    pub(super) header: Vec<String>,
    pub(super) wanted: Wanted,
    /// The coordinate system that a column of points states.
    pub(super) crs: Option<Crs>,
    /// Says what had to be assumed.
    pub(super) warning: Option<String>,
}

impl Layout {
    pub(super) fn of(source: &Source, columns: &Columns) -> Result<Self> {
        let samples = Sample::in_each_dialect(source);
        let spaced = Sample::new(source, SPACES);
        for fit in Fit::ALL {
            if fit == Fit::PlaceWord
                && let Some(layout) = Self::by_geometry(source, columns)?
            {
                return Ok(layout);
            }
            if columns.positions().is_none()
                && let Some(layout) = Self::by_name(&samples, &spaced, columns, fit)?
            {
                return Ok(layout);
            }
        }
        Self::by_shape(likeliest(&samples, &spaced), columns)
    }

    /// Looks for the first row that names the columns.
    fn by_name(
        samples: &[Sample],
        spaced: &Sample,
        columns: &Columns,
        fit: Fit,
    ) -> Result<Option<Self>> {
        for row in 0..MAX_TITLE_ROWS {
            // The delimiter that splits the row most finely is the likeliest.
            let mut samples: Vec<_> = samples.iter().filter(|it| row < it.rows.len()).collect();
            samples.sort_by_key(|sample| std::cmp::Reverse(sample.rows[row].len()));
            let is_undivided = samples.first().is_some_and(|sample| sample.rows[row].len() == 1);
            samples.extend((is_undivided && is_spaced_header(spaced, row)).then_some(spaced));
            for sample in samples {
                // Programs such as NumPy write the header as a comment.
                let is_comment = sample.delimiter == SPACES && sample.rows[row][0] == "#";
                let (header, body) =
                    (&sample.rows[row][usize::from(is_comment)..], &sample.rows[row + 1..]);
                let placed = |error: Error| error.at_line(row as u64 + 1);
                let Some(places) = columns.find(header, fit).map_err(placed)? else { continue };
                if fit == Fit::AnyWord {
                    check_guess(header, body, &places).map_err(placed)?;
                }
                let warning = fit.is_guess().then(|| Columns::guess_warning(header, &places));
                return Self::new(sample, row + 1, header.to_vec(), places, columns, warning)
                    .map(Some);
            }
        }
        Ok(None)
    }

    /// Looks for a column of points in WKT or WKB.
    fn by_geometry(source: &Source, columns: &Columns) -> Result<Option<Self>> {
        let Some(found) = columns.may_be_geometry().then(|| GeometryColumn::find(source)).flatten()
        else {
            return Ok(None);
        };
        let points = found
            .candidates
            .iter()
            .filter(|(column, _)| columns.allows_geometry(&found.header, *column));
        let points = points.filter_map(|(column, text)| match cell::parse(text) {
            Ok((shape, crs)) => {
                (shape.is_empty() || shape.single_point().is_some()).then_some((*column, crs))
            }
            Err(_) => text.is_empty().then_some((*column, None)),
        });
        match &points.filter(|(column, _)| *column < found.header.len()).collect::<Vec<_>>()[..] {
            [] => Ok(None),
            [(column, crs)] => {
                let wanted = Wanted::Point { place: *column, crs: crs.clone() };
                Ok(Some(Self {
                    dialect: found.dialect,
                    header: found.header,
                    wanted,
                    crs: crs.clone(),
                    warning: None,
                }))
            }
            several => {
                let titles: Vec<_> =
                    several.iter().map(|(column, _)| &found.header[*column]).collect();
                let message = format!("any of the columns {} could be meant", listed(&titles));
                Err(Error::new(ErrorKind::Ambiguous, message).at_line(1))
            }
        }
    }

    /// Takes the columns by position: as they were given, or else the only ones that hold numbers.
    fn by_shape(sample: &Sample, columns: &Columns) -> Result<Self> {
        if sample.rows.is_empty() {
            return Err(Error::malformed("it has no rows").at_line(1));
        }
        let (width, _) = sample.usual_width();
        let top = sample.rows.iter().position(|row| row.len() == width).unwrap_or(0);
        let (first, body) = (&sample.rows[top], &sample.rows[top..]);
        let is_numeric =
            |row: &Vec<String>, i: usize| row.get(i).is_some_and(|it| is_coordinate(it));
        let missing = || columns.missing(first).at_line(top as u64 + 1);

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
        let inferred = Notation::inferred(numbers.map(String::as_str), sample.delimiter);
        let wanted = Wanted::numbers(places, columns, inferred);
        Ok(Self {
            dialect: sample.dialect(skipped, header.len()),
            header,
            wanted,
            crs: None,
            warning,
        })
    }
}

fn is_coordinate(text: &str) -> bool {
    number::is_number(text)
        || angle::axis_of(text).is_some()
        || (text.contains('°') && angle::parse(text, 0).is_some())
}

/// Whether a row of words is the header of a table that spaces divide, and not a sentence in a
/// title. Numbers must follow it, if anything does.
fn is_spaced_header(spaced: &Sample, row: usize) -> bool {
    let Some([header, body @ ..]) = spaced.rows.get(row..) else { return false };
    let is_data =
        |row: &Vec<String>| row.len() + 1 >= header.len() && row.iter().any(|it| is_coordinate(it));
    let is_rule = |row: &&Vec<String>| row.concat().chars().all(|c| "-=+".contains(c));
    header.len() > 1 && body.iter().find(|row| !is_rule(row)).is_none_or(is_data)
}

/// The sample whose delimiter gives the most rows of one width, for a file with no known header.
fn likeliest<'a>(samples: &'a [Sample; 4], spaced: &'a Sample) -> &'a Sample {
    let rating = |sample: &&Sample| {
        let (width, rows) = sample.usual_width();
        (width > 1, rows)
    };
    let best = samples.iter().rev().max_by_key(rating).unwrap_or(spaced);
    // In `1,5 2,5`, the commas are decimal marks. In `1, 5`, the comma is the delimiter.
    let is_plain =
        |text: &String| number::is_number(text) && !text.ends_with(',') && !text.starts_with(',');
    let is_numbers =
        spaced.rows.last().is_some_and(|row| row.len() > 1 && row.iter().all(is_plain));
    let is_spaced =
        rating(&spaced).0 && (!rating(&best).0 || (best.delimiter == b',' && is_numbers));
    if is_spaced { spaced } else { best }
}

fn has_fraction(body: &[Vec<String>], column: usize) -> bool {
    let is_fraction =
        |text: &String| text.contains(['.', ',', '°']) || angle::axis_of(text).is_some();
    body.iter()
        .filter_map(|row| row.get(column))
        .any(|text| is_fraction(text) && is_coordinate(text))
}

/// Refuses columns such as `count_x` and `count_y` if they hold only whole numbers, while two other
/// columns look more like coordinates.
fn check_guess(header: &[String], body: &[Vec<String>], places: &[usize]) -> Result<()> {
    let others: Vec<_> = (0..header.len()).filter(|&i| has_fraction(body, i)).collect();
    if others.len() < 2 || places.iter().any(|place| others.contains(place)) {
        return Ok(());
    }
    let titles: Vec<_> = places.iter().chain(&others).map(|&i| excerpt(&header[i])).collect();
    let message = format!("any of the columns {} could be meant", titles.join(", "));
    Err(Error::new(ErrorKind::Ambiguous, message))
}

/// Chooses among columns of numbers that have no names. If there are too many, those with only whole
/// numbers are taken for counts and keys. Letters of hemispheres say which is x and which is y.
fn guess(mut numeric: Vec<usize>, body: &[Vec<String>], columns: &Columns) -> Result<Vec<usize>> {
    let found = numeric.len();
    if found > columns.len() {
        numeric.retain(|&i| has_fraction(body, i));
    }
    if numeric.len() != columns.len() {
        let message = format!("it has no header, and {found} columns of numbers to choose from");
        return Err(Error::new(ErrorKind::Ambiguous, message));
    }
    if columns.are_points && angle::axis_of(&body[0][numeric[0]]) == Some(1) {
        numeric.reverse();
    }
    Ok(numeric)
}
