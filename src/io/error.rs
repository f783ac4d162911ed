//! Why a file could not be read, and where.

use std::fmt;

/// A file could not be read. It displays as the file, the place in it, and the cause.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    file: String,
    line: Option<u64>,
    byte: Option<u64>,
    feature: Option<usize>,
    message: String,
}

/// The kinds of [`Error`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The operating system refused.
    System(std::io::ErrorKind),
    /// The file is truncated, garbled, or in a format that this build does not read.
    Malformed,
    /// The file could be read in more than one way.
    Ambiguous,
    /// A table lacks a column that is needed.
    MissingColumn,
    /// The file has several layers and none was chosen, or it lacks the one that was.
    Layer,
    /// A coordinate system is unknown, or points cannot be projected from it or into it.
    Crs,
    /// The encoding that was stated is unknown, or the text is not valid in it.
    Encoding,
    /// The file exceeds a limit, such as the one on how far an archive may inflate.
    TooLarge,
}

impl Error {
    /// What kind of fault it is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The name of the file.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The line, counted from 1, if it is known.
    pub fn line(&self) -> Option<u64> {
        self.line
    }

    /// The feature, counted from 0, if it is known.
    pub fn feature(&self) -> Option<usize> {
        self.feature
    }

    pub(super) fn new(kind: ErrorKind, message: impl ToString) -> Self {
        let (file, message) = (String::new(), message.to_string());
        Self { kind, file, line: None, byte: None, feature: None, message }
    }

    pub(super) fn malformed(message: impl ToString) -> Self {
        Self::new(ErrorKind::Malformed, message)
    }

    /// Converts the error of a reader. Our own readers, such as the one that inflates an archive,
    /// wrap an `Error` in it, which is unwrapped here.
    pub(super) fn system(error: std::io::Error) -> Self {
        error.downcast().unwrap_or_else(|error| Self::new(ErrorKind::System(error.kind()), error))
    }

    /// Names the file, unless one is named already, such as the `.dbf` file of a shapefile.
    pub(super) fn in_file(mut self, file: &str) -> Self {
        if self.file.is_empty() {
            self.file = file.to_owned();
        }
        self
    }

    /// Names the line, unless the code that found the fault has named it already.
    pub(super) fn at_line(self, line: u64) -> Self {
        Self { line: self.line.or(Some(line)), ..self }
    }

    pub(super) fn at_byte(self, byte: u64) -> Self {
        Self { byte: Some(byte), ..self }
    }

    pub(super) fn in_feature(self, feature: usize) -> Self {
        Self { feature: Some(feature), ..self }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.file)?;
        let feature = self.feature.map(|feature| feature as u64);
        for (unit, number) in [("line", self.line), ("byte", self.byte), ("feature", feature)] {
            if let Some(number) = number {
                write!(f, ", {unit} {number}")?;
            }
        }
        write!(f, ": {}", self.message)
    }
}

impl std::error::Error for Error {}

/// Quotes names from a file for a message, with commas between. A long list is cut short.
pub(super) fn listed(names: &[impl AsRef<str>]) -> String {
    const SHOWN: usize = 100;
    let quoted = |name: &str| format!("{:?}", name.chars().take(200).collect::<String>());
    let mut shown: Vec<_> = names.iter().take(SHOWN).map(|name| quoted(name.as_ref())).collect();
    shown.extend((names.len() > SHOWN).then(|| format!("and {} more", names.len() - SHOWN)));
    shown.join(", ")
}

/// Quotes text from a file for a message. It is shortened, and control characters are escaped.
pub(super) fn excerpt(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("{:?}…", &text[..end]),
        None => format!("{text:?}"),
    }
}
