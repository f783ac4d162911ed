//! The records of a CSV file, as text.

use std::io::{self, Read};

use csv::{ByteRecord, StringRecord};

use crate::io::input::{NOT_UTF8, Peeked, decode};
use crate::io::{Error, Result};

/// The comma is last, since it also turns up inside the fields of the others.
const DELIMITERS: [u8; 4] = *b"\t;|,";

const SAMPLE_ROWS: usize = 500;

/// Bounds what a quote that is never closed can swallow.
const MAX_RECORD_BYTES: u64 = 1 << 28;

/// A last record of our own. If it does not come out whole, the file ended inside quotes.
const END_MARK: &str = "\0end of input\0";

fn reader<R: Read>(source: R, delimiter: u8) -> csv::Reader<R> {
    csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(source)
}

fn is_blank(record: &ByteRecord) -> bool {
    record.as_slice().trim_ascii().is_empty()
}

/// The first rows that are not blank, split at one delimiter.
pub(in crate::io) struct Sample {
    pub(super) delimiter: u8,
    pub(in crate::io) rows: Vec<Vec<String>>,
}

#[derive(Clone, Copy)]
pub(in crate::io) struct Dialect {
    delimiter: u8,
    /// The rows before the data: a title, and the header.
    skipped: usize,
}

impl Sample {
    pub(in crate::io) fn in_each_dialect(input: &Peeked) -> [Self; 4] {
        DELIMITERS.map(|delimiter| {
            let records = reader(&input.sample[..], delimiter).into_byte_records().flatten();
            let rows = records.filter(|record| !is_blank(record)).take(SAMPLE_ROWS);
            let texts = |row: ByteRecord| row.iter().map(|field| decode(field).into()).collect();
            Self { delimiter, rows: rows.map(texts).collect() }
        })
    }

    pub(in crate::io) fn dialect(&self, skipped: usize) -> Dialect {
        Dialect { delimiter: self.delimiter, skipped }
    }
}

pub(in crate::io) struct Records {
    reader: csv::Reader<io::Take<Box<dyn Read + Send>>>,
    line_end: &'static str,
    /// The record after the one last handed out, read ahead to see whether the file ends well.
    ahead: ByteRecord,
    ahead_line: u64,
    /// The reader's count of lines after that record.
    lines_read: u64,
    /// An `Option`, since taking a record would allocate another.
    current: Option<StringRecord>,
    is_legacy: bool,
}

impl Records {
    pub(in crate::io) fn new(input: Peeked, dialect: Dialect) -> Result<Self> {
        let first_break = input.sample.iter().position(|byte| b"\r\n".contains(byte));
        let line_end = match &input.sample[first_break.unwrap_or(0)..] {
            [b'\r', b'\n', ..] => "\r\n",
            [b'\r', ..] => "\r",
            _ => "\n",
        };
        let ending = io::Cursor::new([line_end, END_MARK, line_end].concat());
        let source: Box<dyn Read + Send> = Box::new(input.reader.chain(ending));
        let mut records = Self {
            reader: reader(source.take(MAX_RECORD_BYTES), dialect.delimiter),
            line_end,
            ahead: ByteRecord::new(),
            ahead_line: 0,
            lines_read: u64::MAX,
            current: None,
            is_legacy: false,
        };
        records.read_ahead()?;
        for _ in 0..dialect.skipped {
            records.next()?;
        }
        Ok(records)
    }

    /// The next record that is not blank, and its first line.
    pub(in crate::io) fn next(&mut self) -> Result<Option<(u64, &StringRecord)>> {
        if self.ahead.as_slice() == END_MARK.as_bytes() {
            return Ok(None);
        }
        let spare = self.current.take().unwrap_or_default().into_byte_record();
        let (record, line) = (std::mem::replace(&mut self.ahead, spare), self.ahead_line);
        if !self.read_ahead()? {
            return Err(Error::malformed("a quote opens here and is never closed").at_line(line));
        }
        let record = StringRecord::from_byte_record(record).unwrap_or_else(|error| {
            self.is_legacy = true;
            error.into_byte_record().iter().map(decode).collect()
        });
        Ok(Some((line, self.current.insert(record))))
    }

    /// Whether there was another record.
    fn read_ahead(&mut self) -> Result<bool> {
        if self.reader.get_ref().limit() == 0 {
            return Ok(false);
        }
        loop {
            self.reader.get_mut().set_limit(MAX_RECORD_BYTES);
            match self.reader.read_byte_record(&mut self.ahead) {
                Ok(true) if is_blank(&self.ahead) => {}
                Ok(found) => {
                    let lines_read = self.reader.position().line();
                    let is_one_line = lines_read.checked_sub(self.lines_read) == Some(1);
                    self.ahead_line = self.first_line(is_one_line);
                    self.lines_read = lines_read;
                    return Ok(found);
                }
                Err(error) => return Err(Error::system(error.into()).at_line(self.ahead_line + 1)),
            }
        }
    }

    /// The reader counts line feeds, up to and including the first byte of the record's line end.
    fn first_line(&self, is_one_line: bool) -> u64 {
        let position = self.reader.position();
        if self.line_end == "\r" {
            return position.record();
        }
        let text = if is_one_line { &[] } else { self.ahead.as_slice() };
        let within = text.iter().filter(|&&byte| byte == b'\n').count() as u64;
        let was_ended = self.line_end == "\n" && !self.reader.is_done();
        let is_unclosed = text.ends_with(b"\0\n");
        (position.line() - within).saturating_sub((was_ended && !is_unclosed).into()).max(1)
    }

    pub(in crate::io) fn warning(&self) -> Option<String> {
        self.is_legacy.then(|| NOT_UTF8.to_owned())
    }
}
