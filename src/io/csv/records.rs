//! Streams the records of a delimited file, as text.

use std::borrow::Cow;
use std::io::{ErrorKind, Read};

use super::sample::Dialect;
use super::split::{RawRecord, SPACES, Split, split};
use crate::io::encoding::{NOT_UTF8, decode};
use crate::io::input::Source;
use crate::io::{Error, Result};

/// The longest record. This bounds what a quote that is never closed can swallow.
const MAX_RECORD_BYTES: usize = 1 << 28;

const BUFFER_BYTES: usize = 1 << 17;

pub(in crate::io) struct Records {
    reader: Box<dyn Read + Send>,
    /// The text from `start` to `end` has been read from the file, and not yet split.
    buffer: Vec<u8>,
    start: usize,
    end: usize,
    is_exhausted: bool,
    delimiter: u8,
    width: usize,
    /// The byte by which lines are counted, and the number of the line that comes next.
    line_end: u8,
    line: u64,
    raw: RawRecord,
    /// The last record. The strings are reused.
    fields: Vec<String>,
    /// Whether any field was not UTF-8.
    is_legacy: bool,
    /// The first line with a stray quote, and the first with a doubtful one. See [`Split`].
    stray_quote: Option<u64>,
    doubtful_quote: Option<u64>,
}

impl Records {
    /// Starts after the header.
    pub(in crate::io) fn new(source: &mut Source, dialect: Dialect) -> Result<Self> {
        let mut raw = RawRecord::default();
        let first_len = split(&source.sample, true, dialect.delimiter, 0, &mut raw).len;
        let line_end = match source.sample[first_len..] {
            [b'\r', next, ..] if next != b'\n' => b'\r',
            _ => b'\n',
        };
        let mut records = Self {
            reader: source.take_reader(),
            buffer: vec![0; BUFFER_BYTES],
            start: 0,
            end: 0,
            is_exhausted: false,
            delimiter: dialect.delimiter,
            width: 0,
            line_end,
            line: 1,
            raw,
            fields: Vec::new(),
            is_legacy: false,
            stray_quote: None,
            doubtful_quote: None,
        };
        // These rows are split just as they were in the sample, where they were counted.
        for _ in 0..dialect.skipped {
            records.width = records.next()?.map_or(0, |(_, fields)| fields.len());
        }
        Ok(Self { width: dialect.width, ..records })
    }

    /// The fast path. It offers the buffered text and the delimiter to `take`, which may split a
    /// simple line itself and return its length. The result is then that line's number.
    #[inline]
    pub(in crate::io) fn offer(
        &mut self,
        take: impl FnOnce(&[u8], u8) -> Option<usize>,
    ) -> Option<u64> {
        if self.delimiter == SPACES {
            return None;
        }
        self.skip_line_ends();
        self.start += take(&self.buffer[self.start..self.end], self.delimiter)?;
        Some(self.line)
    }

    /// The next record that is not blank, and the number of its first line.
    pub(in crate::io) fn next(&mut self) -> Result<Option<(u64, &[String])>> {
        let line = loop {
            self.skip_line_ends();
            if self.start == self.end {
                if self.is_exhausted {
                    return Ok(None);
                }
                self.read_more()?;
                continue;
            }
            let (line, Split { len, .. }) = (self.line, self.split_record()?);
            let text = &self.buffer[self.start..self.start + len];
            self.line += text.iter().filter(|&&byte| byte == self.line_end).count() as u64;
            self.start += len;
            // In a table of one column, a pair of quotes is how an empty cell differs from no row.
            if !self.raw.is_blank() || (self.width == 1 && text == b"\"\"") {
                break line;
            }
        };
        self.fields.resize(self.raw.len(), String::new());
        for (field, bytes) in self.fields.iter_mut().zip(self.raw.fields()) {
            let text = decode(bytes);
            self.is_legacy |= matches!(text, Cow::Owned(_));
            text.as_ref().clone_into(field);
        }
        Ok(Some((line, &self.fields)))
    }

    /// Splits the record at `start` into `raw`, reading on until the whole of it is in the buffer.
    fn split_record(&mut self) -> Result<Split> {
        loop {
            let text = &self.buffer[self.start..self.end];
            let found = split(text, self.is_exhausted, self.delimiter, self.width, &mut self.raw);
            let is_too_long = found.len.max(self.raw.size()) >= MAX_RECORD_BYTES;
            if is_too_long || (found.is_open && self.is_exhausted) {
                let error = match found.is_open {
                    true => Error::malformed("a quote opens here and is never closed"),
                    false => Error::new(
                        crate::io::ErrorKind::TooLarge,
                        "a row is past the limit of 256 MiB",
                    ),
                };
                return Err(error.at_line(self.line));
            }
            if found.len < text.len() || self.is_exhausted {
                self.stray_quote = self.stray_quote.or(found.has_stray_quote.then_some(self.line));
                self.doubtful_quote =
                    self.doubtful_quote.or(found.is_doubtful.then_some(self.line));
                return Ok(found);
            }
            self.read_more()?;
        }
    }

    /// At least doubles the text at hand, so that a long record is split only a few times over.
    fn read_more(&mut self) -> Result<()> {
        self.buffer.copy_within(self.start..self.end, 0);
        (self.start, self.end) = (0, self.end - self.start);
        let wanted = (2 * self.end).max(1);
        self.buffer.resize(self.buffer.len().max(wanted), 0);
        while self.end < wanted && !self.is_exhausted {
            match self.reader.read(&mut self.buffer[self.end..]) {
                Ok(len) => (self.end, self.is_exhausted) = (self.end + len, len == 0),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(Error::system(error).at_line(self.line)),
            }
        }
        Ok(())
    }

    #[inline]
    fn skip_line_ends(&mut self) {
        while let Some(&byte @ (b'\r' | b'\n')) = self.buffer[..self.end].get(self.start) {
            (self.start, self.line) =
                (self.start + 1, self.line + u64::from(byte == self.line_end));
        }
    }

    pub(in crate::io) fn warnings(&self) -> impl Iterator<Item = String> {
        let stray =
            |line| format!("a quote on line {line} is not closed, and was kept as a character");
        let doubtful = |line| {
            format!(
                "quotes on line {line} join several lines into one row: check that they are meant to"
            )
        };
        let encoding = self.is_legacy.then(|| NOT_UTF8.to_owned());
        [encoding, self.stray_quote.map(stray), self.doubtful_quote.map(doubtful)]
            .into_iter()
            .flatten()
    }
}
