//! The destination of a command's result, and the forms in which values are written.
//!
//! A result is written to a temporary file, which is renamed once it is complete. So a run that
//! fails or is killed leaves an existing file as it was.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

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
        Self::at(path).map_err(|error| Failure::writing(path.display(), &error))
    }

    fn new(name: String, sink: Box<dyn Write>, pending: Option<Pending>) -> Self {
        Self { name, sink: BufWriter::with_capacity(1 << 18, sink), pending }
    }

    fn at(path: &Path) -> io::Result<Self> {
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

    /// Whether it is a file whose name ends in this extension, in any letter case.
    pub fn has_extension(&self, extension: &str) -> bool {
        Path::new(&self.name).extension().is_some_and(|own| own.eq_ignore_ascii_case(extension))
    }

    /// Fails if the file's name asks for Parquet, for a result that is not a table.
    pub fn refuse_parquet(self) -> Result<Self> {
        match self.has_extension("parquet") {
            true => Err(Failure::Usage(
                "only a table can be written as Parquet, and this result is none".to_owned(),
            )),
            false => Ok(self),
        }
    }

    #[inline]
    pub fn sink(&mut self) -> &mut impl Write {
        &mut self.sink
    }

    /// The file that is being written, for a writer that has its own buffer.
    pub fn file(&self) -> io::Result<File> {
        match &self.pending {
            Some(pending) => pending.file.try_clone(),
            None => File::create(&self.name),
        }
    }

    /// Names the output in an error of writing to it.
    pub fn failure(&self, error: &io::Error) -> Failure {
        Failure::writing(&self.name, error)
    }

    /// Writes with `write`, and names the output in any error.
    pub fn with(&mut self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result {
        write(&mut self.sink).map_err(|error| self.failure(&error))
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

/// The shortest text that reads back as the same float.
pub fn number(value: f64) -> String {
    let mut text = format!("{value:?}");
    text.truncate(text.trim_end_matches(".0").len());
    text
}

/// Puts an apostrophe before text that a spreadsheet would run as a formula.
pub fn neutralized(text: &str) -> String {
    let is_formula =
        text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']);
    let is_number = text.parse::<f64>().is_ok_and(f64::is_finite);
    if is_formula && !is_number { format!("'{text}") } else { text.to_owned() }
}
