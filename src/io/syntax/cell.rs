//! A geometry that is written as text, in a cell of a table or on a line: WKT, or hexadecimal WKB.

use super::{wkb, wkt};
use crate::io::crs::Crs;
use crate::io::error::excerpt;
use crate::io::feature::Shape;
use crate::io::{Error, Result};

/// What databases, R, pandas and spreadsheets write for a missing value, in lower case.
const NULLS: [&str; 16] = [
    "", "null", "\\n", "na", "n/a", "#n/a", "<na>", "nan", "none", "nil", "<null>", "(null)",
    "[null]", "empty", "-", ".",
];

pub(in crate::io) fn is_null(text: &str) -> bool {
    NULLS.iter().any(|null| text.trim().eq_ignore_ascii_case(null))
}

/// Whether the text starts as a geometry does. It may still be damaged further on.
pub(in crate::io) fn is_geometry(text: &str) -> bool {
    let digits = hexadecimal_digits(text);
    // A long number is not taken for WKB unless it is WKB throughout.
    let is_wkb = || starts_wkb(digits) && (digits.len() > 40 || parse(text).is_ok());
    wkt::starts_geometry(split_srid(text).1) || is_wkb()
}

/// Reads a geometry, and the coordinate system that PostGIS may have written with it.
pub(in crate::io) fn parse(text: &str) -> Result<(Shape, Option<Crs>)> {
    let digits = hexadecimal_digits(text);
    let (shape, srid) = if starts_wkb(digits) {
        let digit = |byte: u8| char::from(byte).to_digit(16);
        let byte = |pair: &[u8]| Some((digit(pair[0])? << 4 | digit(*pair.get(1)?)?) as u8);
        let bytes = digits.as_bytes().chunks(2).map(byte).collect::<Option<Vec<u8>>>();
        let invalid = || Error::malformed(format!("{} is not hexadecimal WKB", excerpt(text)));
        wkb::parse(&bytes.ok_or_else(invalid)?)?
    } else {
        let (srid, text) = split_srid(text);
        // Text that was copied from a web page may have no-break spaces.
        (wkt::parse(&text.replace('\u{a0}', " "))?, srid)
    };
    Ok((shape, srid.and_then(Crs::from_srid)))
}

/// Splits off the `SRID=4326;` that PostGIS puts in front of WKT.
fn split_srid(text: &str) -> (Option<u32>, &str) {
    let text = text.trim();
    let has_srid = text.get(..5).is_some_and(|start| start.eq_ignore_ascii_case("SRID="));
    match has_srid.then(|| text[5..].split_once(';')).flatten() {
        Some((srid, geometry)) => (srid.trim().parse().ok(), geometry.trim_start()),
        None => (None, text),
    }
}

/// Drops the prefix with which PostgreSQL or SQL Server marks binary data.
fn hexadecimal_digits(text: &str) -> &str {
    let text = text.trim();
    ["\\x", "\\\\x", "0x"].iter().find_map(|prefix| text.strip_prefix(prefix)).unwrap_or(text)
}

/// Whether the digits start with a byte order and a type code.
fn starts_wkb(digits: &str) -> bool {
    let code = digits.get(2..10).and_then(|code| u32::from_str_radix(code, 16).ok());
    let code = match (digits.get(..2), code) {
        (Some("00"), Some(code)) => code,
        (Some("01"), Some(code)) => code.swap_bytes(),
        _ => return false,
    };
    let code = code & 0x1fff_ffff;
    code < 4000 && (1..=17).contains(&(code % 1000))
}
