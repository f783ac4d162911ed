//! Writes the rows of a table, with added columns, as Parquet.

use std::fmt;
use std::io::{self, Write};
use std::sync::Arc;

use parquet::basic::{Compression, LogicalType, Repetition, Type as Physical};
use parquet::errors::ParquetError;
use parquet::file::metadata::KeyValue;
use parquet::file::properties::WriterProperties;
use parquet::file::writer::SerializedFileWriter;
use parquet::schema::types::{Type, TypePtr};

use super::number::Notation;
use super::reader::Reader;
use super::wanted::{Wanted, parse_number};
use super::{Rows, Table};
use crate::io::ValueKind;
use crate::io::feature::Names;
use crate::io::parquet::{Column, Values, extend_arrow_schema};
use crate::io::value::parse_boolean;

/// A row group is written once its rows take this much memory.
const GROUP_BYTES: usize = 1 << 25;

const ARROW_SCHEMA: &str = "ARROW:schema";

/// Writes Parquet in constant memory. It needs the feature `parquet`.
///
/// Each row is a row of a [`Table`], followed by added columns. The columns of a Parquet table keep
/// their types, and GeoParquet stays GeoParquet. Those of CSV are strings, except that the wanted
/// numbers are doubles. The properties of shapes keep the types that they had.
///
/// ```
/// use geocascade::io::{Columns, Input, ParquetWriter, Table, ValueKind};
///
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("visits.parquet");
/// let visits = Input::from_reader("visits.csv", "x,y\n1,2\n".as_bytes());
/// let mut table = Table::open(visits, &Columns::points())?;
/// let file = std::fs::File::create(&path)?;
/// let mut writer = ParquetWriter::new(file, Some(&table), &[("zone", ValueKind::Integer)])?;
/// while let Some(rows) = table.next_rows()? {
///     (0..rows.len()).try_for_each(|row| writer.write_row(Some((&rows, row)), ["7"]))?;
/// }
/// writer.finish()?;
/// assert_eq!(Table::open(Input::open(&path)?, &Columns::points())?.header(), ["x", "y", "zone"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct ParquetWriter {
    file: SerializedFileWriter<Box<dyn Write + Send>>,
    /// The rows of the current group: first the table's leaf columns, and then the added ones.
    columns: Vec<Column>,
    table_width: usize,
    /// The table's wanted numbers: the column of each, its notation, and its axis if it has one.
    numbers: Vec<(usize, Notation, Option<usize>)>,
    group_bytes: usize,
    /// Whether a row was left half written.
    has_failed: bool,
}

impl ParquetWriter {
    /// Starts a file that has the columns of `table`, if there is one, and then the `added` ones.
    /// `Null`, `Text` and `Json` all give columns of strings.
    ///
    /// # Errors
    /// If `sink` fails.
    pub fn new(
        sink: impl Write + Send + 'static,
        table: Option<&Table>,
        added: &[(&str, ValueKind)],
    ) -> io::Result<Self> {
        Self::start(Box::new(sink), table, added).map_err(to_io)
    }

    fn start(
        sink: Box<dyn Write + Send>,
        table: Option<&Table>,
        added: &[(&str, ValueKind)],
    ) -> Result<Self, ParquetError> {
        let (mut fields, mut metadata, mut numbers) = (Vec::new(), Vec::new(), Vec::new());
        if let Some(Table { reader: Reader::Parquet(file), .. }) = table {
            fields.extend_from_slice(file.metadata().schema().get_fields());
            let pairs = file.metadata().key_value_metadata().into_iter().flatten();
            metadata.extend(pairs.filter_map(|pair| match &pair.key[..] {
                ARROW_SCHEMA => Some(KeyValue::new(
                    pair.key.clone(),
                    extend_arrow_schema(pair.value.as_ref()?, fields.len(), added)?,
                )),
                // Spark's own schema, and Avro's, would hide the added columns.
                key if key.contains("spark.sql") || key.contains("avro") => None,
                _ => Some(pair.clone()),
            }));
        } else if let Some(table) = table {
            if let Wanted::Numbers { places, notation, are_points } = &table.wanted {
                let texts =
                    (0..).zip(places).filter(|(_, place)| table.kinds[**place] == ValueKind::Text);
                numbers
                    .extend(texts.map(|(i, &place)| (place, *notation, are_points.then_some(i))));
            }
            let mut names = Names::default();
            for (i, (name, &kind)) in table.header.iter().zip(&table.kinds).enumerate() {
                let kind = if numbers.iter().any(|it| it.0 == i) { ValueKind::Float } else { kind };
                let unique = names.add_column(name);
                fields.push(field(&names.as_slice()[unique], kind)?);
            }
        }
        for &(name, kind) in added {
            fields.push(field(name, kind)?);
        }
        let schema = Type::group_type_builder("schema").with_fields(fields).build()?;
        let properties = WriterProperties::builder()
            .set_compression(Compression::SNAPPY)
            .set_dictionary_page_size_limit(1 << 17)
            .set_key_value_metadata(Some(metadata));
        let file = SerializedFileWriter::new(sink, schema.into(), properties.build().into())?;
        let columns: Vec<_> =
            file.schema_descr().columns().iter().cloned().map(Column::new).collect();
        Ok(Self {
            file,
            table_width: columns.len() - added.len(),
            columns,
            numbers,
            group_bytes: 0,
            has_failed: false,
        })
    }

    /// Appends a row: the row of this number in a batch of the table, and then the text of a value
    /// for each added column. Empty text is null.
    ///
    /// # Errors
    /// If the sink fails, or the values do not fit the columns. The writer is then of no more use.
    pub fn write_row(
        &mut self,
        source: Option<(&Rows, usize)>,
        added: impl IntoIterator<Item: AsRef<str>>,
    ) -> io::Result<()> {
        self.check()?;
        self.has_failed = true;
        self.push_source(source)?;
        let mut columns = self.columns[self.table_width..].iter_mut();
        for text in added {
            let text = Some(text.as_ref()).filter(|text| !text.is_empty());
            self.group_bytes += push_text(columns.next().ok_or_else(misfit)?, text)?;
        }
        if columns.next().is_some() {
            return Err(misfit());
        }
        if self.group_bytes >= GROUP_BYTES {
            self.write_group().map_err(to_io)?;
        }
        self.has_failed = false;
        Ok(())
    }

    /// Writes the last rows and the footer, without which the file cannot be read.
    ///
    /// # Errors
    /// If the sink fails, or an earlier call did.
    pub fn finish(mut self) -> io::Result<()> {
        self.check()?;
        if self.group_bytes > 0 {
            self.write_group().map_err(to_io)?;
        }
        self.file.finish().map_err(to_io)?;
        self.file.flush()
    }

    fn check(&self) -> io::Result<()> {
        if self.has_failed {
            Err(io::Error::other("an earlier row could not be written"))
        } else {
            Ok(())
        }
    }

    fn push_source(&mut self, source: Option<(&Rows, usize)>) -> io::Result<()> {
        let columns = &mut self.columns[..self.table_width];
        let Some((rows, row)) = source else {
            return if columns.is_empty() { Ok(()) } else { Err(misfit()) };
        };
        let width =
            rows.batch.as_ref().map_or_else(|| rows.cells().width(), |batch| batch.columns.len());
        if row >= rows.len() || width != columns.len() {
            return Err(misfit());
        }
        if let Some(batch) = &rows.batch {
            for (column, source) in columns.iter_mut().zip(&batch.columns) {
                self.group_bytes += column.copy_row(source, row).map_err(to_io)?;
            }
            return Ok(());
        }
        for (i, (column, value)) in columns.iter_mut().zip(rows.values(row)).enumerate() {
            match (self.numbers.iter().find(|it| it.0 == i), &mut column.values) {
                (Some(&(_, notation, axis)), Values::Double(values)) => {
                    let number = parse_number(value.text(), notation, axis).ok().flatten();
                    values.extend(number);
                    column.end_row(number.is_some());
                    self.group_bytes += 16;
                }
                _ => {
                    self.group_bytes += push_text(
                        column,
                        (value.kind() != ValueKind::Null).then_some(value.text()),
                    )?
                }
            }
        }
        Ok(())
    }

    fn write_group(&mut self) -> Result<(), ParquetError> {
        let (mut group, mut columns) = (self.file.next_row_group()?, self.columns.iter_mut());
        while let Some((mut writer, column)) = group.next_column()?.zip(columns.next()) {
            column.write(writer.untyped())?;
            writer.close()?;
        }
        self.group_bytes = 0;
        group.close().map(drop)
    }
}

impl fmt::Debug for ParquetWriter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ParquetWriter").finish_non_exhaustive()
    }
}

fn field(name: &str, kind: ValueKind) -> Result<TypePtr, ParquetError> {
    let (physical, logical) = match kind {
        ValueKind::Boolean => (Physical::BOOLEAN, None),
        ValueKind::Integer => (Physical::INT64, None),
        ValueKind::Float => (Physical::DOUBLE, None),
        _ => (Physical::BYTE_ARRAY, Some(LogicalType::String)),
    };
    let builder = Type::primitive_type_builder(name, physical).with_logical_type(logical);
    builder.with_repetition(Repetition::OPTIONAL).build().map(Arc::new)
}

/// Appends a value, or null, to a column that [`field`] made. Returns the memory that it takes.
fn push_text(column: &mut Column, text: Option<&str>) -> io::Result<usize> {
    column.end_row(text.is_some());
    let Some(text) = text else { return Ok(16) };
    match &mut column.values {
        Values::Boolean(values) => values.push(parse_boolean(text).ok_or_else(misfit)?),
        Values::Int64(values) => values.push(text.parse().map_err(|_| misfit())?),
        Values::Double(values) => values.push(text.parse().map_err(|_| misfit())?),
        Values::Bytes(values) => {
            // A run of equal strings shares one copy.
            let last = values.last().filter(|last| last.data() == text.as_bytes()).cloned();
            values.push(last.unwrap_or_else(|| text.into()));
            return Ok(64 + text.len());
        }
        _ => return Err(misfit()),
    }
    Ok(16)
}

fn misfit() -> io::Error {
    io::Error::new(
        io::ErrorKind::InvalidInput,
        "a row does not fit the columns of the Parquet file",
    )
}

/// Gives back the sink's own error, if that is the cause.
fn to_io(error: ParquetError) -> io::Error {
    match error {
        ParquetError::External(cause) => {
            cause.downcast().map_or_else(io::Error::other, |cause| *cause)
        }
        _ => io::Error::other(error.to_string()),
    }
}
