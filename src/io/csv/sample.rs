//! The first rows of a file, split at each delimiter that it might have.

use super::split::{RawRecord, split};
use crate::io::encoding::decode;
use crate::io::input::Source;

/// In order of preference. The comma is last, since it also turns up inside the others' fields.
const DELIMITERS: [u8; 4] = *b"\t;|,";

const SAMPLE_ROWS: usize = 500;

/// The first rows that are not blank, split at one delimiter.
pub(in crate::io) struct Sample {
    pub(in crate::io) delimiter: u8,
    pub(in crate::io) rows: Vec<Vec<String>>,
}

/// How to read the rows of a file.
#[derive(Clone, Copy)]
pub(in crate::io) struct Dialect {
    pub(super) delimiter: u8,
    /// The number of rows before the data: any title, and the header.
    pub(super) skipped: usize,
    /// The number of columns.
    pub(super) width: usize,
}

impl Sample {
    pub(in crate::io) fn new(source: &Source, delimiter: u8) -> Self {
        let (mut text, mut record) = (&source.sample[..], RawRecord::default());
        let mut rows: Vec<Vec<String>> = Vec::new();
        while !text.is_empty() && rows.len() < SAMPLE_ROWS {
            // The header is not known yet, so each row is expected to be as wide as the last.
            let len =
                split(text, true, delimiter, rows.last().map_or(0, Vec::len), &mut record).len;
            if !record.is_blank() {
                rows.push(record.fields().map(|field| decode(field).into()).collect());
            }
            text = text.get(len + 1..).unwrap_or_default();
        }
        Self { delimiter, rows }
    }

    /// A sample for each delimiter but spaces, which are tried only when these fail.
    pub(in crate::io) fn in_each_dialect(source: &Source) -> [Self; 4] {
        DELIMITERS.map(|delimiter| Self::new(source, delimiter))
    }

    pub(in crate::io) fn dialect(&self, skipped: usize, width: usize) -> Dialect {
        Dialect { delimiter: self.delimiter, skipped, width }
    }

    /// The most common number of fields, and how many rows have it.
    pub(in crate::io) fn usual_width(&self) -> (usize, usize) {
        let count = |width| self.rows.iter().filter(|row| row.len() == width).count();
        let widths = self.rows.iter().map(|row| (row.len(), count(row.len())));
        widths.max_by_key(|&(width, rows)| (rows, width)).unwrap_or_default()
    }
}
