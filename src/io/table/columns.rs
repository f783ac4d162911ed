//! Which columns of a table are wanted as numbers, and how to know them by name.

use super::DecimalMark;
use crate::io::error::excerpt;
use crate::io::{Error, ErrorKind, Result};

/// The names that x and y go by. Both must come from one row of this list.
const POINT_NAMES: [[&[&str]; 2]; 3] = [
    [&["x", "xcoord", "xcoordinate", "pointx"], &["y", "ycoord", "ycoordinate", "pointy"]],
    [
        &["lon", "lng", "long", "longitude", "decimallongitude"],
        &["lat", "latitude", "decimallatitude"],
    ],
    [&["easting"], &["northing"]],
];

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
}

/// How closely a header must match.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fit {
    Whole,
    /// One word of it is enough, as in `pickup_lon`.
    Word,
}

impl Columns {
    /// x and y, under names like `x,y`, `lon,lat` or `longitude,latitude`.
    pub fn points() -> Self {
        Self::points_in(None, None)
    }

    /// x and y, each under the given name, or else under a usual one.
    pub fn points_in(x: Option<&str>, y: Option<&str>) -> Self {
        Self { names: vec![x.map(Into::into), y.map(Into::into)], decimal_mark: None }
    }

    /// The named columns, in this order.
    pub fn named(names: impl IntoIterator<Item: Into<String>>) -> Self {
        Self {
            names: names.into_iter().map(|name| Some(name.into())).collect(),
            decimal_mark: None,
        }
    }

    /// States the decimal mark, for a file whose numbers leave it in doubt.
    pub fn decimal_mark(self, mark: DecimalMark) -> Self {
        Self { decimal_mark: Some(mark), ..self }
    }

    /// The same, but with x and y under just those names unless others were given.
    pub(super) fn or_first_two(mut self) -> Self {
        for (name, usual) in self.names.iter_mut().zip(["x", "y"]) {
            name.get_or_insert_with(|| usual.to_owned());
        }
        self
    }

    pub(super) fn len(&self) -> usize {
        self.names.len()
    }

    /// What to call each, where the file has no header.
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
        for usual in POINT_NAMES {
            let candidates = self.names.iter().enumerate().map(|(i, name)| match name {
                Some(name) => named(header, name),
                None => places(header, |title| is_usual(title, usual[i], fit)),
            });
            let candidates: Vec<Vec<usize>> = candidates.collect();
            if candidates.iter().all(|places| !places.is_empty()) && !readings.contains(&candidates)
            {
                readings.push(candidates);
            }
        }
        let all: Vec<usize> = readings.concat().concat();
        if all.len() > self.len() {
            let titles: Vec<_> = all.iter().map(|&i| excerpt(&header[i])).collect();
            let message = format!("any of the columns {} could be meant", titles.join(", "));
            return Err(Error::new(ErrorKind::Ambiguous, message));
        }
        // A row split at the wrong delimiter is one field, in which both words may be found.
        let is_one_field = fit == Fit::Word && all.first() == all.last();
        Ok((!readings.is_empty() && !is_one_field).then_some(all))
    }

    /// What was looked for, for a message.
    pub(super) fn description(&self) -> String {
        let describe = |(i, name): (usize, &Option<String>)| match name {
            Some(name) => excerpt(name),
            None => ["x, lon or longitude", "y, lat or latitude"][i].to_owned(),
        };
        self.names.iter().enumerate().map(describe).collect::<Vec<_>>().join(" and ")
    }
}

fn position(name: &str) -> Option<usize> {
    name.parse::<usize>().ok()?.checked_sub(1)
}

fn places(header: &[String], matches: impl Fn(&str) -> bool) -> Vec<usize> {
    (0..header.len()).filter(|&i| matches(&header[i])).collect()
}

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

fn is_usual(title: &str, usual: &[&str], fit: Fit) -> bool {
    match fit {
        Fit::Whole => usual.contains(&words(title).concat().as_str()),
        Fit::Word => words(title).iter().any(|word| usual.contains(&word.as_str())),
    }
}

/// A title's words in lower case, up to any unit in brackets.
fn words(title: &str) -> Vec<String> {
    let title = title.split(['(', '[']).next().unwrap_or_default();
    let words = title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.map(str::to_lowercase).collect()
}
