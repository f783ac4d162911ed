//! Where bytes come from, and how they become text.

use std::borrow::Cow;
use std::fmt;
use std::fs::File;
use std::io::{Cursor, Read};
use std::path::{Path, PathBuf};

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::{Error, Result};

/// How much of a file is looked at to tell its format and dialect.
const SAMPLE_BYTES: u64 = 1 << 18;

pub(super) const NOT_UTF8: &str = "it is not UTF-8, and was read as Windows-1252";

/// A file or a stream to read. Its format is told from its contents, not from its name.
pub struct Input {
    name: String,
    path: Option<PathBuf>,
    reader: Box<dyn Read + Send>,
}

impl Input {
    /// Opens a file.
    ///
    /// # Errors
    /// If it cannot be opened.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let (path, name) = (path.as_ref(), path.as_ref().display().to_string());
        let file = File::open(path).map_err(|error| Error::system(error).in_file(&name))?;
        Ok(Self { name, path: Some(path.to_owned()), reader: Box::new(file) })
    }

    /// Reads from a stream, which messages call `name`. A shapefile then has no properties, since
    /// those are in another file.
    pub fn from_reader(name: impl Into<String>, reader: impl Read + Send + 'static) -> Self {
        Self { name: name.into(), path: None, reader: Box::new(reader) }
    }

    /// What messages call it.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Passes its bytes through another reader, such as one that shows progress.
    #[must_use]
    pub fn map_reader<R: Read + Send + 'static>(
        self,
        wrap: impl FnOnce(Box<dyn Read + Send>) -> R,
    ) -> Self {
        Self { reader: Box::new(wrap(self.reader)), ..self }
    }

    /// Looks at its start, and turns UTF-16 into UTF-8.
    pub(super) fn peek(self) -> Result<Peeked> {
        let (start, reader) = sample(self.reader, 100)?;
        let is_zero = |parity: usize| start.iter().skip(parity).step_by(2).take(2).eq(&[0, 0]);
        let unmarked = match [0, 1].map(is_zero) {
            [false, true] => Some(UTF_16LE),
            [true, false] => Some(UTF_16BE),
            _ => None,
        };
        let decoder = DecodeReaderBytesBuilder::new()
            .encoding(unmarked)
            .utf8_passthru(true)
            .strip_bom(true)
            .build(reader);
        let (sample, reader) = sample(Box::new(decoder), SAMPLE_BYTES)?;
        let is_whole = (sample.len() as u64) < SAMPLE_BYTES;
        Ok(Peeked { path: self.path, sample, is_whole, reader })
    }
}

/// The first bytes, and a reader that starts with them again.
fn sample(mut reader: Box<dyn Read + Send>, len: u64) -> Result<(Vec<u8>, Box<dyn Read + Send>)> {
    let mut start = Vec::new();
    reader.by_ref().take(len).read_to_end(&mut start).map_err(Error::system)?;
    Ok((start.clone(), Box::new(Cursor::new(start).chain(reader))))
}

impl fmt::Debug for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Input").field(&self.name).finish()
    }
}

/// An input whose start is known.
pub(super) struct Peeked {
    pub(super) path: Option<PathBuf>,
    pub(super) sample: Vec<u8>,
    /// Whether the sample is all there is.
    pub(super) is_whole: bool,
    pub(super) reader: Box<dyn Read + Send>,
}

impl Peeked {
    pub(super) fn bytes(mut self) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.reader.read_to_end(&mut bytes).map_err(Error::system)?;
        Ok(bytes)
    }

    pub(super) fn text(self, warnings: &mut Vec<String>) -> Result<String> {
        Ok(String::from_utf8(self.bytes()?).unwrap_or_else(|error| {
            warnings.push(NOT_UTF8.to_owned());
            decode(error.as_bytes()).into_owned()
        }))
    }
}

/// UTF-8 if it is valid as that, and otherwise Windows-1252.
pub(super) fn decode(bytes: &[u8]) -> Cow<'_, str> {
    match std::str::from_utf8(bytes) {
        Ok(text) => text.into(),
        Err(_) => WINDOWS_1252.decode_without_bom_handling(bytes).0,
    }
}

/// The lines with their numbers, whichever way they end.
pub(super) fn numbered_lines(text: &str) -> impl Iterator<Item = (u64, &str)> {
    (1..).zip(text.lines().flat_map(|line| line.split('\r')))
}
