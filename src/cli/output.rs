//! The destination of a command's result, and helpers for writing CSV.
//!
//! A result is written to a temporary file, which is renamed once it is complete. So a run that
//! fails or is killed leaves an existing file as it was.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use geocascade::io::Rows;
use tempfile::TempPath;

use crate::failure::{Failure, Result};

/// Whether the path is `-`, which stands for standard input or standard output.
pub fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

/// Where a result is written: standard output, or a file.
pub struct Output {
    name: String,
    sink: BufWriter<Box<dyn Write>>,
    pending: Option<Pending>,
}

/// A temporary file in the folder of the file that it will replace. Dropping it deletes it.
struct Pending {
    file: File,
    draft: TempPath,
    target: PathBuf,
}

impl Output {
    pub fn create(path: Option<&Path>) -> Result<Self> {
        let Some(path) = path.filter(|path| !is_standard_stream(path)) else {
            return Ok(Self::new(
                "standard output".to_owned(),
                Box::new(io::stdout().lock()),
                None,
            ));
        };
        Self::file(path).map_err(|error| Failure::writing(path.display(), &error))
    }

    fn new(name: String, sink: Box<dyn Write>, pending: Option<Pending>) -> Self {
        Self { name, sink: BufWriter::with_capacity(1 << 18, sink), pending }
    }

    fn file(path: &Path) -> io::Result<Self> {
        let (name, existing) = (path.display().to_string(), fs::metadata(path).ok());
        // A device or a pipe cannot be replaced.
        if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
            return Ok(Self::new(name, Box::new(File::create(path)?), None));
        }
        // If the path is a symbolic link, the file that it points to is replaced, not the link.
        let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let folder = target.parent().unwrap_or(&target);
        let draft = tempfile::Builder::new()
            .prefix(".geocascade-")
            .make_in(folder, |draft| File::create_new(draft));
        let (file, draft) = draft?.into_parts();
        if let Some(existing) = existing {
            file.set_permissions(existing.permissions())?;
        }
        Ok(Self::new(name, Box::new(file.try_clone()?), Some(Pending { file, draft, target })))
    }

    /// Writes with `write`, and names the output in any error.
    pub fn with(&mut self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result {
        write(&mut self.sink).map_err(|error| Failure::writing(&self.name, &error))
    }

    /// Writes one row of CSV.
    pub fn row(&mut self, fields: impl IntoIterator<Item: AsRef<str>>) -> Result {
        write_row(&mut self.sink, fields).map_err(|error| Failure::writing(&self.name, &error))
    }

    /// Writes a row of a table, and then more fields, which [`ending`] has prepared.
    #[inline]
    pub fn extended_row(&mut self, rows: &Rows, row: usize, ending: &[u8]) -> Result {
        let start = match rows.plain_csv(row) {
            Some(text) => self.sink.write_all(text.as_bytes()),
            None => write_fields(&mut self.sink, rows.fields(row)),
        };
        let whole = start.and_then(|()| self.sink.write_all(ending));
        whole.map_err(|error| Failure::writing(&self.name, &error))
    }

    /// Flushes the output, and moves a temporary file into place.
    pub fn finish(mut self) -> Result {
        let pending = self.pending.take();
        self.with(|sink| {
            sink.flush()?;
            let Some(Pending { file, draft, target }) = pending else { return Ok(()) };
            file.sync_all()?;
            Ok(draft.persist(target)?)
        })
    }
}

/// The text that adds these fields to a row of CSV, and ends it.
pub fn ending(fields: impl IntoIterator<Item: AsRef<str>>) -> Vec<u8> {
    let mut text = vec![b','];
    // Writing to memory cannot fail.
    write_row(&mut text, fields).ok();
    text
}

fn write_row(sink: &mut impl Write, fields: impl IntoIterator<Item: AsRef<str>>) -> io::Result<()> {
    write_fields(sink, fields)?;
    sink.write_all(b"\n")
}

fn write_fields(
    sink: &mut impl Write,
    fields: impl IntoIterator<Item: AsRef<str>>,
) -> io::Result<()> {
    for (i, field) in fields.into_iter().enumerate() {
        let field = field.as_ref();
        if i > 0 {
            sink.write_all(b",")?;
        }
        match field.bytes().any(|byte| matches!(byte, b',' | b'"' | b'\r' | b'\n')) {
            true => write!(sink, "\"{}\"", field.replace('"', "\"\""))?,
            false => sink.write_all(field.as_bytes())?,
        }
    }
    Ok(())
}

/// The shortest text that reads back as the same float.
pub fn number(value: f64) -> String {
    let mut text = format!("{value:?}");
    text.truncate(text.trim_end_matches(".0").len());
    text
}

/// Appends the `added` names to a header. A name that is taken gets `prefix` until it is unique.
pub fn extended(header: &[String], added: &[&str], prefix: &str) -> Vec<String> {
    let mut header = header.to_vec();
    for name in added {
        let mut name = (*name).to_owned();
        while header.iter().any(|taken| taken.trim().eq_ignore_ascii_case(&name)) {
            name.insert_str(0, prefix);
        }
        header.push(name);
    }
    header
}

/// Puts an apostrophe before text that a spreadsheet would run as a formula.
pub fn neutralized(text: &str) -> String {
    let is_formula =
        text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']);
    let is_number = text.parse::<f64>().is_ok_and(f64::is_finite);
    if is_formula && !is_number { format!("'{text}") } else { text.to_owned() }
}
