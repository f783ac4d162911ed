//! The records of a CSV file, as text.

use std::borrow::Cow;
use std::io::{BufRead, BufReader, ErrorKind, Read};

use csv::StringRecord;
use csv_core::ReadRecordResult;

use crate::io::input::{NOT_UTF8, Peeked, decode};
use crate::io::{Error, Result};

/// The comma is last, since it also turns up inside the fields of the others.
const DELIMITERS: [u8; 4] = *b"\t;|,";

const SAMPLE_ROWS: usize = 500;

/// Bounds what a quote that is never closed can swallow.
const MAX_RECORD_BYTES: usize = 1 << 28;

const BUFFER_BYTES: usize = 1 << 17;

fn is_blank(fields: &[u8]) -> bool {
    fields.trim_ascii().is_empty()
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
            let mut format = csv::ReaderBuilder::new();
            format.delimiter(delimiter).has_headers(false).flexible(true);
            let records = format.from_reader(&input.sample[..]).into_byte_records().flatten();
            let rows = records.filter(|record| !is_blank(record.as_slice())).take(SAMPLE_ROWS);
            let rows = rows.map(|row| row.iter().map(|field| decode(field).into()).collect());
            Self { delimiter, rows: rows.collect() }
        })
    }

    pub(in crate::io) fn dialect(&self, skipped: usize) -> Dialect {
        Dialect { delimiter: self.delimiter, skipped }
    }
}

pub(in crate::io) struct Records {
    source: BufReader<Box<dyn Read + Send>>,
    parser: csv_core::Reader,
    delimiter: u8,
    /// The byte by which lines are counted, and the number of the one that comes next.
    line_end: u8,
    line: u64,
    /// Room for the parser: the fields of a record, and where each ends.
    fields: Vec<u8>,
    ends: Vec<usize>,
    record: StringRecord,
    is_legacy: bool,
}

impl Records {
    pub(in crate::io) fn new(input: Peeked, dialect: Dialect) -> Result<Self> {
        let mut is_quoted = false;
        let first_break = input.sample.iter().position(|&byte| {
            is_quoted ^= byte == b'"';
            !is_quoted && b"\r\n".contains(&byte)
        });
        let line_end = match &input.sample[first_break.unwrap_or(0)..] {
            [b'\r', next, ..] if *next != b'\n' => b'\r',
            _ => b'\n',
        };
        let mut records = Self {
            source: BufReader::with_capacity(BUFFER_BYTES, input.reader),
            parser: csv_core::ReaderBuilder::new().delimiter(dialect.delimiter).build(),
            delimiter: dialect.delimiter,
            line_end,
            line: 1,
            fields: vec![0; 256],
            ends: vec![0; 16],
            record: StringRecord::new(),
            is_legacy: false,
        };
        // The parser would drop a byte-order mark from the first line that it is given, wherever that is.
        records.parser.read_record(b"\n", &mut records.fields, &mut records.ends);
        for _ in 0..dialect.skipped {
            records.next()?;
        }
        Ok(records)
    }

    /// Offers the text at hand and the delimiter to `take`, which says how many bytes of the next line it
    /// has taken, if it can do without a parser. Returns that line's number.
    #[inline]
    pub(super) fn offer(&mut self, take: impl FnOnce(&[u8], u8) -> Option<usize>) -> Option<u64> {
        self.skip_line_ends();
        self.source.consume(take(self.source.buffer(), self.delimiter)?);
        Some(self.line)
    }

    /// The next record that is not blank, and its first line.
    pub(in crate::io) fn next(&mut self) -> Result<Option<(u64, &StringRecord)>> {
        while self.has_more()? {
            if self.skip_line_ends() {
                continue;
            }
            let (line, (len, count)) = (self.line, self.parse()?);
            if is_blank(&self.fields[..len]) {
                continue;
            }
            self.record.clear();
            let mut start = 0;
            for &end in &self.ends[..count] {
                let text = decode(&self.fields[std::mem::replace(&mut start, end)..end]);
                self.is_legacy |= matches!(text, Cow::Owned(_));
                self.record.push_field(&text);
            }
            return Ok(Some((line, &self.record)));
        }
        Ok(None)
    }

    fn has_more(&mut self) -> Result<bool> {
        loop {
            match self.source.fill_buf() {
                Ok(text) => return Ok(!text.is_empty()),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(Error::system(error).at_line(self.line)),
            }
        }
    }

    /// Whether there were any in the text at hand.
    #[inline]
    fn skip_line_ends(&mut self) -> bool {
        let mut len = 0;
        while let Some(&byte @ (b'\r' | b'\n')) = self.source.buffer().get(len) {
            (len, self.line) = (len + 1, self.line + u64::from(byte == self.line_end));
        }
        self.source.consume(len);
        len > 0
    }

    /// Reads the record that starts here, and returns the number of its bytes and of its fields.
    fn parse(&mut self) -> Result<(usize, usize)> {
        let (line, mut len, mut count) = (self.line, 0, 0);
        while len + count < MAX_RECORD_BYTES {
            // The last record needs no line end. If one does not close it, the file ended inside quotes.
            let is_last = !self.has_more()?;
            let text = if is_last { b"\n" } else { self.source.buffer() };
            let (outcome, read, written, ended) =
                self.parser.read_record(text, &mut self.fields[len..], &mut self.ends[count..]);
            self.line += text[..read].iter().filter(|&&byte| byte == self.line_end).count() as u64;
            self.source.consume(read);
            (len, count) = (len + written, count + ended);
            match outcome {
                ReadRecordResult::Record => return Ok((len, count)),
                ReadRecordResult::OutputFull => self.fields.resize(2 * len, 0),
                ReadRecordResult::OutputEndsFull => self.ends.resize(2 * count, 0),
                _ if is_last => break,
                _ => {}
            }
        }
        Err(Error::malformed("a quote opens here and is never closed").at_line(line))
    }

    pub(in crate::io) fn warning(&self) -> Option<String> {
        self.is_legacy.then(|| NOT_UTF8.to_owned())
    }
}
