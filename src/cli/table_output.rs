//! A result that is a table. It is written as CSV, or as Parquet if the file's name says so.

use std::io::{self, Write};
use std::path::Path;

use geocascade::io::{ParquetWriter, Rows, Table, ValueKind};

use crate::failure::Result;
use crate::output::Output;
use crate::picture::Picture;

pub struct TableOutput {
    output: Output,
    parquet: Option<ParquetWriter>,
}

/// The fields that a command adds to a row of its input, prepared once for many rows.
#[derive(Clone)]
pub struct Suffix {
    fields: Vec<String>,
    /// The same as CSV, from the first comma to the line end.
    csv: Vec<u8>,
}

impl Suffix {
    pub fn new(fields: Vec<String>) -> Self {
        let mut csv = vec![b','];
        // Writing to memory cannot fail.
        write_row(&mut csv, &fields).ok();
        Self { fields, csv }
    }
}

impl TableOutput {
    /// Starts a table that has the columns of `input`, if there is one, and then the `added` ones.
    /// An added name that is taken gets `prefix`.
    pub fn new(
        mut output: Output,
        input: Option<&Table>,
        added: &[(&str, ValueKind)],
        prefix: &str,
    ) -> Result<Self> {
        let own = input.map_or(&[][..], Table::header);
        let header = extended(own, added.iter().map(|(name, _)| *name), prefix);
        if !output.has_extension("parquet") {
            output.with(|mut sink| write_row(&mut sink, header))?;
            return Ok(Self { output, parquet: None });
        }
        let names = header[own.len()..].iter().map(String::as_str);
        let added: Vec<_> = names.zip(added.iter().map(|(_, kind)| *kind)).collect();
        let parquet = output.file().and_then(|file| ParquetWriter::new(file, input, &added));
        Ok(Self { parquet: Some(parquet.map_err(|error| output.failure(&error))?), output })
    }

    pub fn is_csv(&self) -> bool {
        self.parquet.is_none()
    }

    /// Writes a row of a table that has only added columns. An empty field is null in Parquet.
    pub fn row(&mut self, fields: impl IntoIterator<Item: AsRef<str>>) -> Result {
        let outcome = match &mut self.parquet {
            Some(parquet) => parquet.write_row(None, fields),
            None => write_row(self.output.sink(), fields),
        };
        outcome.map_err(|error| self.output.failure(&error))
    }

    /// Writes a row of the input, followed by the added fields.
    #[inline]
    pub fn extended_row(&mut self, rows: &Rows, row: usize, suffix: &Suffix) -> Result {
        let outcome = match &mut self.parquet {
            Some(parquet) => parquet.write_row(Some((rows, row)), &suffix.fields),
            None => {
                let sink = self.output.sink();
                let start = match rows.plain_csv(row) {
                    Some(text) => sink.write_all(text.as_bytes()),
                    None => write_fields(sink, rows.fields(row)),
                };
                let end = if suffix.fields.is_empty() { b"\n" } else { &suffix.csv[..] };
                start.and_then(|()| sink.write_all(end))
            }
        };
        outcome.map_err(|error| self.output.failure(&error))
    }

    /// Writes rows that are already CSV, in which no field has quotes.
    pub fn plain_rows(&mut self, text: &str) -> Result {
        match self.is_csv() {
            true => self.output.with(|sink| sink.write_all(text.as_bytes())),
            false => text.lines().try_for_each(|line| self.row(line.split(','))),
        }
    }

    /// Ends the table, and returns the output, which is yet to be finished.
    pub fn end(self) -> Result<Output> {
        let Self { output, parquet } = self;
        parquet.map_or(Ok(()), ParquetWriter::finish).map_err(|error| output.failure(&error))?;
        Ok(output)
    }

    /// Ends the table, and goes on as [`Output::finish_with`].
    pub fn finish_with(self, svg: Option<&Path>, draw: impl FnOnce() -> Picture) -> Result {
        self.end()?.finish_with(svg, draw)
    }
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

/// Appends the `added` names to a header. A name that is taken gets `prefix` until it is unique.
pub fn extended<'a>(
    header: &[String],
    added: impl IntoIterator<Item = &'a str>,
    prefix: &str,
) -> Vec<String> {
    let mut header = header.to_vec();
    for name in added {
        let mut name = name.to_owned();
        while header.iter().any(|taken| taken.trim().eq_ignore_ascii_case(&name)) {
            name.insert_str(0, prefix);
        }
        header.push(name);
    }
    header
}
