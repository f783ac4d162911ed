//! The fields of a batch of rows, kept in the form in which they are quickest to write as CSV.

use crate::io::{Value, ValueKind};

/// The number of bytes that are searched at once.
const BLOCK_LEN: usize = 32;

#[derive(Debug, Clone)]
pub(super) struct Cells {
    width: usize,
    /// Every field, with a comma after it.
    text: String,
    /// Where each field starts, and then the end. The limits on a batch and a record keep these small.
    starts: Vec<u32>,
    /// The type of each field. It is empty if all are text.
    kinds: Vec<ValueKind>,
    /// Whether it is known that no field needs quotes.
    is_plain: bool,
}

impl Cells {
    pub(super) fn len(&self) -> usize {
        (self.starts.len() - 1) / self.width
    }

    pub(super) fn width(&self) -> usize {
        self.width
    }

    #[inline(always)]
    pub(super) fn text(&self, row: usize, column: usize) -> &str {
        let at = row * self.width + column;
        &self.text[self.starts[at] as usize..self.starts[at + 1] as usize - 1]
    }

    pub(super) fn value(&self, row: usize, column: usize) -> Value<'_> {
        let kind = self.kinds.get(row * self.width + column).unwrap_or(&ValueKind::Text);
        Value::new(*kind, self.text(row, column))
    }

    /// A row as it is stored, unless one of its fields would need quotes in CSV.
    #[inline]
    pub(super) fn plain_csv(&self, row: usize) -> Option<&str> {
        let starts = self.starts.get(row.checked_mul(self.width)?..)?;
        let text = &self.text[*starts.first()? as usize..*starts.get(self.width)? as usize - 1];
        (self.is_plain || count_marks(text) == self.width - 1).then_some(text)
    }
}

/// The number of commas, quotes and line ends.
fn count_marks(text: &str) -> usize {
    let is_mark = |byte: u8| (byte == b',') | (byte == b'"') | (byte == b'\r') | (byte == b'\n');
    // The sum of a block fits in a byte, which lets the compiler use the widest vectors.
    let in_block = |block: &[u8]| block.iter().map(|&byte| u8::from(is_mark(byte))).sum::<u8>();
    text.as_bytes().chunks(128).map(|block| usize::from(in_block(block))).sum()
}

/// Gathers [`Cells`], whose fields of the same names these become.
pub(super) struct CellsBuilder {
    width: usize,
    /// It is always UTF-8.
    text: Vec<u8>,
    starts: Vec<u32>,
    kinds: Vec<ValueKind>,
}

impl CellsBuilder {
    /// Reserves room for so many rows and bytes.
    pub(super) fn new(width: usize, rows: usize, bytes: usize) -> Self {
        let mut starts = Vec::with_capacity(rows * width + 1);
        starts.push(0);
        Self { width: width.max(1), text: Vec::with_capacity(bytes), starts, kinds: Vec::new() }
    }

    pub(super) fn text_bytes(&self) -> usize {
        self.text.len()
    }

    /// Appends a field with its type. A batch is made either of these or of records and lines.
    pub(super) fn push_value(&mut self, value: Value) {
        self.push_field(value.text());
        self.kinds.push(value.kind());
    }

    /// Appends a row, and returns whether it had more fields than the header.
    pub(super) fn push_record(&mut self, record: &[String]) -> bool {
        let has_surplus = (self.width..record.len()).any(|i| !record[i].is_empty());
        let whole_fields = self.width - usize::from(has_surplus);
        (0..whole_fields).for_each(|i| self.push_field(record.get(i).map_or("", String::as_str)));
        if has_surplus {
            self.push_field(&record[whole_fields..].join(","));
        }
        has_surplus
    }

    #[inline]
    fn push_field(&mut self, field: &str) {
        self.text.extend_from_slice(field.as_bytes());
        self.text.push(b',');
        self.starts.push(self.text.len() as u32);
    }

    /// The fast path, which needs no parser. It appends the line that starts `text` and returns its
    /// length, if that line is a whole row of UTF-8, has no quote and is not blank.
    #[inline]
    pub(super) fn push_line(&mut self, text: &[u8], delimiter: u8) -> Option<usize> {
        let (start, first_field) = (self.text.len(), self.starts.len());
        let line = self.split(text, delimiter).filter(|line| {
            self.starts.len() - first_field == self.width
                && line.iter().any(|&byte| byte != delimiter && !byte.is_ascii_whitespace())
                && (line.is_ascii() || str::from_utf8(line).is_ok())
        });
        let Some(line) = line else {
            self.starts.truncate(first_field);
            return None;
        };
        self.text.extend_from_slice(line);
        self.text.push(b',');
        if delimiter != b',' {
            self.starts[first_field..].iter().for_each(|&next| self.text[next as usize - 1] = b',');
        }
        Some(self.text.len() - start - 1)
    }

    /// Notes where the fields of the first line will end, and returns it, unless a quote comes first.
    #[inline]
    fn split<'a>(&mut self, text: &'a [u8], delimiter: u8) -> Option<&'a [u8]> {
        for (block, bytes) in text.as_chunks().0.iter().enumerate() {
            let mut marks = marks_in(bytes, delimiter);
            while marks != 0 {
                let at = block * BLOCK_LEN + marks.trailing_zeros() as usize;
                self.starts.push((self.text.len() + at + 1) as u32);
                if text[at] != delimiter {
                    return (text[at] != b'"').then(|| &text[..at]);
                }
                marks &= marks - 1;
            }
        }
        None
    }

    pub(super) fn finish(self) -> Cells {
        let text = String::from_utf8(self.text).expect("each line was checked");
        // One pass over all the text is much quicker than one for each row.
        let is_plain = count_marks(&text) == self.starts.len() - 1;
        Cells { width: self.width, text, starts: self.starts, kinds: self.kinds, is_plain }
    }
}

/// A bit for each delimiter, quote and line end. It compiles to a few vector instructions.
#[inline]
fn marks_in(bytes: &[u8; BLOCK_LEN], delimiter: u8) -> u32 {
    let mut flags = [0; BLOCK_LEN];
    for (flag, &byte) in flags.iter_mut().zip(bytes) {
        *flag = u8::from((byte == delimiter) | (byte == b'"') | (byte == b'\r') | (byte == b'\n'));
    }
    // The product has the low bits of eight bytes side by side in its top byte.
    let gather =
        |word: &[u8; 8]| u64::from_le_bytes(*word).wrapping_mul(0x0102_0408_1020_4080) >> 56;
    flags.as_chunks().0.iter().rev().fold(0, |marks, word| marks << 8 | gather(word) as u32)
}
