//! Checks what a page claims, before the parquet crate allocates memory for it or asserts it.

use std::io::{BufReader, Read};
use std::sync::Arc;

use bytes::Bytes;
use parquet::basic::{Encoding, Type};
use parquet::column::page::{Page, PageMetadata, PageReader};
use parquet::errors::{ParquetError, Result};
use parquet::file::metadata::ColumnChunkMetaData;
use parquet::file::reader::{ChunkReader, Length};
use parquet::file::serialized_reader::SerializedPageReader;
use parquet::schema::types::ColumnDescPtr;

use super::strings::{self, varint};
use crate::io::input::RandomAccess;

/// Writers aim at pages of 1 MiB, but a page of large geometries can be far larger.
const MAX_PAGE_BYTES: u64 = 1 << 30;
const MAX_PAGE_ENTRIES: u64 = 1 << 27;

/// A file, as the parquet crate reads it.
pub(super) struct Chunks {
    pub(super) bytes: RandomAccess,
    /// The most that a page may inflate to. It is `None` for reading the footer.
    pub(super) max_page_bytes: Option<u64>,
}

fn implausible(what: &str) -> ParquetError {
    ParquetError::General(format!("{what} is larger than the file or the limit allows"))
}

impl Length for Chunks {
    fn len(&self) -> u64 {
        self.bytes.size()
    }
}

impl ChunkReader for Chunks {
    type T = Box<dyn Read>;

    /// Within a column chunk, this is called only at the header of a page.
    fn get_read(&self, start: u64) -> Result<Self::T> {
        let mut header = Vec::new();
        self.bytes.section(start..start.saturating_add(12)).read_to_end(&mut header)?;
        // In Thrift's compact form, the header starts with the page's type and its inflated size.
        // Each has a tag of 0x15, and is doubled to make room for a sign.
        if let (Some(most), [0x15, _, 0x15, size @ ..]) = (self.max_page_bytes, &header[..])
            && varint(&mut &size[..]) / 2 > most
        {
            return Err(implausible("a page"));
        }
        Ok(Box::new(BufReader::with_capacity(1 << 10, self.bytes.section(start..u64::MAX))))
    }

    fn get_bytes(&self, start: u64, length: usize) -> Result<Bytes> {
        let end = start.checked_add(length as u64).filter(|&end| end <= self.len());
        let mut section = self.bytes.section(start..end.ok_or_else(|| implausible("a part"))?);
        let mut bytes = vec![0; length];
        section.read_exact(&mut bytes)?;
        Ok(bytes.into())
    }
}

/// The pages of one column chunk.
pub(super) struct Pages {
    reader: SerializedPageReader<Chunks>,
    max_entries: u64,
    column: ColumnDescPtr,
    has_dictionary: bool,
}

impl Pages {
    pub(super) fn new(
        bytes: &RandomAccess,
        chunk: &ColumnChunkMetaData,
        rows: usize,
    ) -> Result<Self> {
        if chunk.compressed_size() < 0
            || chunk.dictionary_page_offset().unwrap_or(chunk.data_page_offset()) < 0
        {
            return Err(implausible("an offset"));
        }
        // Some writers understate the chunk's size, so a small page is always allowed.
        let max_page_bytes =
            Some(chunk.uncompressed_size().unsigned_abs().clamp(1 << 24, MAX_PAGE_BYTES));
        let reader = SerializedPageReader::new(
            Arc::new(Chunks { bytes: bytes.clone(), max_page_bytes }),
            chunk,
            rows,
            None,
        )?;
        Ok(Self {
            reader,
            has_dictionary: false,
            column: chunk.column_descr_ptr(),
            max_entries: chunk.num_values().unsigned_abs().min(MAX_PAGE_ENTRIES),
        })
    }
}

impl Pages {
    /// The bytes of a page that follow its levels, or `None` if the levels do not fit.
    fn values<'a>(&self, page: &'a Page) -> Option<&'a [u8]> {
        let mut rest = &page.buffer()[..];
        match *page {
            Page::DataPageV2 { def_levels_byte_len, rep_levels_byte_len, .. } => {
                rest = rest
                    .get(def_levels_byte_len as usize..)?
                    .get(rep_levels_byte_len as usize..)?;
            }
            Page::DataPage { num_values, rep_level_encoding, def_level_encoding, .. } => {
                let levels = [
                    (rep_level_encoding, self.column.max_rep_level()),
                    (def_level_encoding, self.column.max_def_level()),
                ];
                for (encoding, highest) in levels.into_iter().filter(|&(_, highest)| highest > 0) {
                    // Levels are in runs, after their length. The oldest files only pack their bits.
                    let len = match encoding {
                        Encoding::RLE => 4 + u64::from(u32::from_le_bytes(*rest.first_chunk()?)),
                        _ => (u64::from(num_values) * u64::from(highest.ilog2() + 1)).div_ceil(8),
                    };
                    rest = rest.get(len.try_into().ok()?..)?;
                }
            }
            Page::DictionaryPage { .. } => {}
        }
        Some(rest)
    }

    fn has_plain_strings(&self, page: &Page) -> bool {
        self.column.physical_type() == Type::BYTE_ARRAY
            && (page.is_dictionary_page() || page.encoding() == Encoding::PLAIN)
    }

    fn is_sound(&self, page: &Page) -> bool {
        let (Some(values), count) = (self.values(page), page.num_values()) else { return false };
        if self.has_plain_strings(page) && !strings::plain_fit(values) {
            return false;
        }
        match page.encoding() {
            _ if page.is_dictionary_page() => count as usize <= values.len() + 2,
            _ if u64::from(count) > self.max_entries => false,
            Encoding::PLAIN_DICTIONARY | Encoding::RLE_DICTIONARY => self.has_dictionary,
            Encoding::DELTA_LENGTH_BYTE_ARRAY => strings::deltas_fit(values, false, count),
            Encoding::DELTA_BYTE_ARRAY => strings::deltas_fit(values, true, count),
            _ => true,
        }
    }
}

impl PageReader for Pages {
    fn get_next_page(&mut self) -> Result<Option<Page>> {
        let Some(mut page) = self.reader.get_next_page()? else { return Ok(None) };
        if !self.is_sound(&page) {
            return Err(ParquetError::General("a page does not hold what it claims".to_owned()));
        }
        self.has_dictionary |= page.is_dictionary_page();
        // The crate panics if plain strings run out, but gives an error for an impossible length.
        if self.has_plain_strings(&page) {
            let (Page::DataPage { buf, .. }
            | Page::DataPageV2 { buf, .. }
            | Page::DictionaryPage { buf, .. }) = &mut page;
            *buf = [&buf[..], &[0xff; 4]].concat().into();
        }
        Ok(Some(page))
    }

    fn peek_next_page(&mut self) -> Result<Option<PageMetadata>> {
        self.reader.peek_next_page()
    }

    fn skip_next_page(&mut self) -> Result<()> {
        self.reader.skip_next_page()
    }

    fn at_record_boundary(&mut self) -> Result<bool> {
        self.reader.at_record_boundary()
    }
}

impl Iterator for Pages {
    type Item = Result<Page>;

    fn next(&mut self) -> Option<Self::Item> {
        self.get_next_page().transpose()
    }
}
