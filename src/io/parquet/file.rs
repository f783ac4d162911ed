//! Streams the rows of a Parquet file, holding one page of each column at a time.

use std::panic::{AssertUnwindSafe, catch_unwind};

use parquet::basic::Compression;
use parquet::column::reader::{ColumnReader, get_column_reader};
use parquet::errors::ParquetError;
use parquet::file::metadata::{FileMetaData, ParquetMetaData, ParquetMetaDataReader};

use super::batch::Batch;
use super::pages::{Chunks, Pages};
use crate::io::input::RandomAccess;
use crate::io::{Error, Result};

/// A batch ends at whichever of these comes first. It is read in steps, to keep near its size.
const BATCH_ROWS: usize = 1 << 16;
const BATCH_BYTES: usize = 1 << 23;
const STEP_ROWS: usize = 1 << 9;

pub(in crate::io) struct ParquetFile {
    bytes: RandomAccess,
    metadata: ParquetMetaData,
    next_group: usize,
    /// A reader for each leaf column of the current row group, and the rows that they have left.
    readers: Vec<ColumnReader>,
    rows_left: usize,
    /// A batch that was read ahead by [`Self::peek`].
    peeked: Option<Batch>,
    /// After an error the readers are out of step, so every later call repeats it.
    failure: Option<Error>,
}

/// Runs code of the parquet crate, which asserts some things that a damaged file can make false.
fn guarded<T>(job: impl FnOnce() -> Result<T, ParquetError>) -> Result<T> {
    let failed = |_| Err(ParquetError::General("its data is inconsistent".to_owned()));
    catch_unwind(AssertUnwindSafe(job)).unwrap_or_else(failed).map_err(|error| match error {
        ParquetError::NYI(what) => {
            Error::malformed(format!("it is Parquet of a kind that is not read: {what}"))
        }
        _ => Error::malformed(format!(
            "it is Parquet that is damaged or cut short: {}",
            error.to_string().escape_debug()
        )),
    })
}

impl ParquetFile {
    pub(in crate::io) fn open(bytes: RandomAccess) -> Result<Self> {
        let chunks = Chunks { bytes: bytes.clone(), max_page_bytes: None };
        let metadata = guarded(|| ParquetMetaDataReader::new().parse_and_finish(&chunks))?;
        if metadata.file_metadata().schema_descr().num_columns() == 0 {
            return Err(Error::malformed("it is Parquet without any column"));
        }
        Ok(Self {
            bytes,
            metadata,
            next_group: 0,
            readers: Vec::new(),
            rows_left: 0,
            peeked: None,
            failure: None,
        })
    }

    pub(in crate::io) fn metadata(&self) -> &FileMetaData {
        self.metadata.file_metadata()
    }

    /// The names of the fields. A nested field consists of several leaf columns.
    pub(in crate::io) fn header(&self) -> Vec<String> {
        self.metadata().schema().get_fields().iter().map(|field| field.name().to_owned()).collect()
    }

    /// The next batch, which is not used up.
    pub(in crate::io) fn peek(&mut self) -> Result<Option<&Batch>> {
        self.peeked = self.next_batch()?;
        Ok(self.peeked.as_ref())
    }

    pub(in crate::io) fn next_batch(&mut self) -> Result<Option<Batch>> {
        if self.peeked.is_some() {
            return Ok(self.peeked.take());
        }
        self.failure.clone().map_or(Ok(()), Err)?;
        let mut batch = Batch::new(self.metadata().schema_descr_ptr());
        guarded(|| {
            while batch.len < BATCH_ROWS && batch.size < BATCH_BYTES && self.has_rows()? {
                let rows = self.rows_left.min(STEP_ROWS);
                for (column, reader) in batch.columns.iter_mut().zip(&mut self.readers) {
                    batch.size += column.read(reader, rows)?;
                }
                (batch.len, self.rows_left) = (batch.len + rows, self.rows_left - rows);
            }
            Ok(())
        })
        .inspect_err(|error| self.failure = Some(error.clone()))?;
        Ok((batch.len > 0).then_some(batch))
    }

    /// Moves on to the next row group if this one is used up.
    fn has_rows(&mut self) -> Result<bool, ParquetError> {
        while self.rows_left == 0 {
            let Some(group) = self.metadata.row_groups().get(self.next_group) else {
                return Ok(false);
            };
            let (rows, mut readers) = (group.num_rows().try_into()?, Vec::new());
            for chunk in group.columns() {
                if matches!(chunk.compression(), Compression::BROTLI(_) | Compression::LZO) {
                    let advice =
                        "Brotli or LZO compression. Save it with Snappy, Zstandard, gzip or LZ4";
                    return Err(ParquetError::NYI(advice.to_owned()));
                }
                let pages = Pages::new(&self.bytes, chunk, rows)?;
                readers.push(get_column_reader(chunk.column_descr_ptr(), Box::new(pages)));
            }
            if readers.len() != self.metadata().schema_descr().num_columns() {
                return Err(ParquetError::General("a row group lacks a column".to_owned()));
            }
            (self.next_group, self.rows_left, self.readers) = (self.next_group + 1, rows, readers);
        }
        Ok(true)
    }
}
