//! Which columns of a table are wanted as numbers, and how to know them by name.

use super::DecimalMark;
use super::names::{Fit, words};
use crate::io::error::{excerpt, listed};
use crate::io::{Error, ErrorKind, Result};

/// The columns that a [`Table`](super::Table) reads as numbers.
///
/// A name is matched exactly if it can be, and otherwise without regard to letter case, spaces,
/// punctuation or a unit in brackets. A whole number is also a column's position, counted from 1.
#[derive(Debug, Clone)]
#[must_use]
pub struct Columns {
    /// `None` stands for any usual name of x in first place, and of y in second.
    names: Vec<Option<String>>,
    pub(super) decimal_mark: Option<DecimalMark>,
    /// Whether they are x and y, which may also be angles or one column of geometries.
    pub(super) are_points: bool,
}

impl Columns {
    /// x and y, under names like `x,y`, `lon,lat` or `longitude,latitude`, or else in a column of
    /// points in WKT or WKB. They may have a hemisphere, or be in degrees, minutes and seconds.
    pub fn points() -> Self {
        Self::points_in(None, None)
    }

    /// x and y, each under the given name, or else under a usual one. `x` alone may also name a
    /// column of points.
    pub fn points_in(x: Option<&str>, y: Option<&str>) -> Self {
        Self {
            names: vec![x.map(Into::into), y.map(Into::into)],
            decimal_mark: None,
            are_points: true,
        }
    }

    /// The named columns, in this order.
    pub fn named(names: impl IntoIterator<Item: Into<String>>) -> Self {
        Self {
            names: names.into_iter().map(|name| Some(name.into())).collect(),
            decimal_mark: None,
            are_points: false,
        }
    }

    /// States the decimal mark, for a file whose numbers leave it in doubt.
    pub fn decimal_mark(self, mark: DecimalMark) -> Self {
        Self { decimal_mark: Some(mark), ..self }
    }

    /// Asks for the columns named exactly `x` and `y`, wherever no other name was given.
    pub(super) fn or_first_two(mut self) -> Self {
        for (name, usual) in self.names.iter_mut().zip(["x", "y"]) {
            name.get_or_insert_with(|| usual.to_owned());
        }
        self
    }

    pub(super) fn len(&self) -> usize {
        self.names.len()
    }

    /// What to call each column if the file has no header.
    pub(super) fn labels(&self) -> impl Iterator<Item = &str> {
        (0..).zip(&self.names).map(|(i, name)| match name {
            Some(name) if name.parse::<usize>().is_err() => name,
            _ => ["x", "y", "z"].get(i).copied().unwrap_or("value"),
        })
    }

    /// Their places, if all were given by position.
    pub(super) fn positions(&self) -> Option<Vec<usize>> {
        self.names.iter().map(|name| position(name.as_deref()?)).collect()
    }

    /// Their places in `header`, if it has them all.
    pub(super) fn find(&self, header: &[String], fit: Fit) -> Result<Option<Vec<usize>>> {
        let mut readings = Vec::new();
        let titles: Vec<_> = header.iter().map(|title| words(title)).collect();
        for usual in fit.pairs() {
            let candidates = self.names.iter().enumerate().map(|(i, name)| match name {
                Some(name) => named(header, name),
                None => {
                    (0..header.len()).filter(|&at| fit.matches(&titles[at], usual[i])).collect()
                }
            });
            let candidates: Vec<Vec<usize>> = candidates.collect();
            if candidates.iter().all(|places| !places.is_empty()) && !readings.contains(&candidates)
            {
                readings.push(candidates);
            }
        }
        let all: Vec<usize> = readings.concat().concat();
        if all.len() > self.len() {
            return Err(any_of(header, &all));
        }
        // A row split at the wrong delimiter is one field, in which both words may be found.
        let is_one_field = fit.is_guess() && all.first() == all.last();
        Ok((!readings.is_empty() && !is_one_field).then_some(all))
    }

    /// The place of the one column that `name` matches.
    pub(super) fn place_of(name: &str, header: &[String]) -> Result<usize> {
        match named(header, name)[..] {
            [] => Err(Self::named([name]).missing(header)),
            [place] => Ok(place),
            ref several => Err(any_of(header, several)),
        }
    }

    /// Whether the numbers could come from one column of points.
    pub(super) fn may_be_geometry(&self) -> bool {
        self.are_points && (self.names[1].is_none() || self.names[0] == self.names[1])
    }

    /// Whether that could be this column of the header.
    pub(super) fn allows_geometry(&self, header: &[String], column: usize) -> bool {
        self.names[0].as_ref().is_none_or(|name| named(header, name) == [column])
    }

    pub(super) fn guess_warning(header: &[String], places: &[usize]) -> String {
        let titles: Vec<_> = places.iter().map(|&i| excerpt(&header[i])).collect();
        format!("took the columns {} as x and y", titles.join(" and "))
    }

    /// The error for a header that lacks them.
    pub(super) fn missing(&self, header: &[String]) -> Error {
        let describe = |(i, name): (usize, &Option<String>)| match name {
            Some(name) => excerpt(name),
            None => ["x, lon or longitude", "y, lat or latitude"][i].to_owned(),
        };
        let wanted = self.names.iter().enumerate().map(describe).collect::<Vec<_>>().join(" and ");
        let message = format!("it has no columns for {wanted}; its columns are {}", listed(header));
        Error::new(ErrorKind::MissingColumn, message)
    }
}

/// The error for a name that fits the columns at all these places.
fn any_of(header: &[String], places: &[usize]) -> Error {
    let titles: Vec<_> = places.iter().map(|&i| excerpt(&header[i])).collect();
    let message = format!("any of the columns {} could be meant", titles.join(", "));
    Error::new(ErrorKind::Ambiguous, message)
}

fn position(name: &str) -> Option<usize> {
    name.parse::<usize>().ok()?.checked_sub(1)
}

fn places(header: &[String], matches: impl Fn(&str) -> bool) -> Vec<usize> {
    (0..header.len()).filter(|&i| matches(&header[i])).collect()
}

/// The columns that a name matches: exactly, or else loosely, or else as a position.
fn named(header: &[String], name: &str) -> Vec<usize> {
    let ways = [
        places(header, |title| title == name),
        places(header, |title| {
            !words(name).is_empty() && words(title).concat() == words(name).concat()
        }),
        position(name).filter(|&i| i < header.len()).into_iter().collect(),
    ];
    ways.into_iter().find(|places| !places.is_empty()).unwrap_or_default()
}
