//! Some rows of one leaf column, as Parquet stores them.
//!
//! Nulls and nesting are encoded as in Melnik and others, "Dremel". A column is a list of entries.
//! An entry's definition level says how many of its optional or repeated ancestors are present, and
//! it has a value only if all are. Its repetition level says which list it continues, or is 0 if
//! it starts a row.

use std::ops::Range;

use parquet::basic::Type;
use parquet::column::reader::ColumnReader;
use parquet::column::writer::ColumnWriter;
use parquet::data_type::{ByteArray, FixedLenByteArray, Int96};
use parquet::errors::{ParquetError, Result};
use parquet::schema::types::ColumnDescPtr;

#[derive(Debug)]
pub(in crate::io) enum Values {
    Boolean(Vec<bool>),
    Int32(Vec<i32>),
    Int64(Vec<i64>),
    Int96(Vec<Int96>),
    Float(Vec<f32>),
    Double(Vec<f64>),
    Bytes(Vec<ByteArray>),
    Fixed(Vec<FixedLenByteArray>),
}

#[derive(Debug)]
pub(in crate::io) struct Column {
    pub(super) descriptor: ColumnDescPtr,
    pub(in crate::io) values: Values,
    /// Each is empty if the column's highest level of that kind is 0.
    definitions: Vec<i16>,
    repetitions: Vec<i16>,
    /// The first entry and the first value of each row, and then the totals.
    starts: Vec<(usize, usize)>,
}

/// One entry of a column.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub(super) definition: i16,
    pub(super) repetition: i16,
    /// The position of its value, unless it is null.
    pub(super) value: Option<usize>,
}

/// Matches values with the reader or writer of their type, and runs the same code on each pair.
macro_rules! with_matching {
    ($values:expr, $other:expr, $enum:ident [$($variant:ident),*], |$a:ident, $b:ident| $body:expr) => {
        with_matching!(@ $values, $other, $enum, $a, $b, $body,
            [Boolean, Int32, Int64, Int96, Float, Double, Bytes, Fixed], [$($variant),*])
    };
    (@ $values:expr, $other:expr, $enum:ident, $a:ident, $b:ident, $body:expr, [$($own:ident),*], [$($variant:ident),*]) => {
        match ($values, $other) {
            $((Values::$own($a), $enum::$variant($b)) => $body,)*
            _ => return Err(ParquetError::General("a column has the wrong type".to_owned())),
        }
    };
}

impl Column {
    pub(in crate::io) fn new(descriptor: ColumnDescPtr) -> Self {
        let values = match descriptor.physical_type() {
            Type::BOOLEAN => Values::Boolean(Vec::new()),
            Type::INT32 => Values::Int32(Vec::new()),
            Type::INT64 => Values::Int64(Vec::new()),
            Type::INT96 => Values::Int96(Vec::new()),
            Type::FLOAT => Values::Float(Vec::new()),
            Type::DOUBLE => Values::Double(Vec::new()),
            Type::BYTE_ARRAY => Values::Bytes(Vec::new()),
            Type::FIXED_LEN_BYTE_ARRAY => Values::Fixed(Vec::new()),
        };
        Self {
            descriptor,
            values,
            definitions: Vec::new(),
            repetitions: Vec::new(),
            starts: vec![(0, 0)],
        }
    }

    /// Appends exactly `rows` rows, and returns their size in bytes.
    pub(super) fn read(&mut self, reader: &mut ColumnReader, rows: usize) -> Result<usize> {
        let (definitions, repetitions) = (Some(&mut self.definitions), Some(&mut self.repetitions));
        let (rows_read, values_read, entries_read) = with_matching!(
            &mut self.values, reader,
            ColumnReader [BoolColumnReader, Int32ColumnReader, Int64ColumnReader, Int96ColumnReader,
                FloatColumnReader, DoubleColumnReader, ByteArrayColumnReader, FixedLenByteArrayColumnReader],
            |values, reader| reader.read_records(rows, definitions, repetitions, values)?
        );
        let limits = [
            (&self.definitions, self.descriptor.max_def_level()),
            (&self.repetitions, self.descriptor.max_rep_level()),
        ];
        if limits.iter().any(|(levels, most)| {
            levels.iter().rev().take(entries_read).any(|it| !(0..=*most).contains(it))
        }) {
            return Err(ParquetError::General("a level is out of range".to_owned()));
        }
        let rows_before = self.starts.len() - 1;
        let (first_entry, first_value) = self.starts.pop().unwrap_or_default();
        let (mut value, defined) = (first_value, self.descriptor.max_def_level());
        for entry in first_entry..first_entry + entries_read {
            if self.repetitions.get(entry).is_none_or(|&level| level == 0) {
                self.starts.push((entry, value));
            }
            value += usize::from(self.definitions.get(entry).is_none_or(|&level| level == defined));
        }
        if (rows_read, self.starts.len(), value)
            != (rows, rows_before + rows, first_value + values_read)
        {
            return Err(ParquetError::General("a column has the wrong number of rows".to_owned()));
        }
        self.starts.push((first_entry + entries_read, value));
        Ok(self.size(entries_read, first_value..value))
    }

    /// Roughly the memory that so many entries and these values take.
    fn size(&self, entries: usize, values: Range<usize>) -> usize {
        let is_binary = matches!(self.values, Values::Bytes(_) | Values::Fixed(_));
        let values = if is_binary { values } else { 0..0 };
        16 * entries
            + values
                .filter_map(|value| self.bytes(value))
                .map(|bytes| 32 + bytes.len())
                .sum::<usize>()
    }

    pub(super) fn bytes(&self, value: usize) -> Option<&[u8]> {
        match &self.values {
            Values::Bytes(values) => Some(values[value].data()),
            Values::Fixed(values) => Some(values[value].data()),
            _ => None,
        }
    }

    /// The position of a row's first value, if it has any.
    #[inline]
    pub(super) fn first_value(&self, row: usize) -> Option<usize> {
        (self.starts[row].1..self.starts[row + 1].1).next()
    }

    pub(super) fn entries(&self, row: usize) -> impl Iterator<Item = Entry> {
        let mut values = self.starts[row].1..;
        (self.starts[row].0..self.starts[row + 1].0).map(move |entry| {
            let [definition, repetition] = [&self.definitions, &self.repetitions]
                .map(|levels| levels.get(entry).copied().unwrap_or(0));
            let value =
                (definition == self.descriptor.max_def_level()).then(|| values.next()).flatten();
            Entry { definition, repetition, value }
        })
    }

    /// For writing: appends a row of a column of the same type, and returns its size in bytes.
    pub(in crate::io) fn copy_row(&mut self, source: &Self, row: usize) -> Result<usize> {
        let ((first_entry, first_value), (end_entry, end_value)) =
            (source.starts[row], source.starts[row + 1]);
        self.definitions.extend(source.definitions.get(first_entry..end_entry).unwrap_or_default());
        self.repetitions.extend(source.repetitions.get(first_entry..end_entry).unwrap_or_default());
        with_matching!(
            &mut self.values, &source.values,
            Values [Boolean, Int32, Int64, Int96, Float, Double, Bytes, Fixed],
            |values, from| values.extend_from_slice(&from[first_value..end_value])
        );
        Ok(source.size(end_entry - first_entry, first_value..end_value))
    }

    /// For writing a flat, optional column: ends a row, for which a value was pushed or not.
    pub(in crate::io) fn end_row(&mut self, has_value: bool) {
        self.definitions.push(has_value.into());
    }

    /// Writes all rows, and leaves the column empty.
    pub(in crate::io) fn write(&mut self, writer: &mut ColumnWriter) -> Result<()> {
        let full = std::mem::replace(self, Self::new(self.descriptor.clone()));
        let [definitions, repetitions] =
            [&full.definitions, &full.repetitions].map(|it| (!it.is_empty()).then_some(&it[..]));
        with_matching!(
            &full.values, writer,
            ColumnWriter [BoolColumnWriter, Int32ColumnWriter, Int64ColumnWriter, Int96ColumnWriter,
                FloatColumnWriter, DoubleColumnWriter, ByteArrayColumnWriter, FixedLenByteArrayColumnWriter],
            |values, writer| writer.write_batch(values, definitions, repetitions).map(drop)
        )
    }
}
