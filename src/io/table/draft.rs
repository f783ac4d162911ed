//! Gathers the rows of a batch: from the parser, or straight from lines that need none.

use csv::StringRecord;

use super::Rows;

/// The bytes that are searched at once.
const BLOCK_LEN: usize = 32;

/// The fields of [`Rows`] that is not yet complete.
pub(super) struct Draft {
    width: usize,
    /// It is always UTF-8.
    text: Vec<u8>,
    starts: Vec<u32>,
}

impl Draft {
    /// With room for so many rows and bytes.
    pub(super) fn new(width: usize, rows: usize, bytes: usize) -> Self {
        let mut starts = Vec::with_capacity(rows * width + 1);
        starts.push(0);
        Self { width: width.max(1), text: Vec::with_capacity(bytes), starts }
    }

    pub(super) fn text_bytes(&self) -> usize {
        self.text.len()
    }

    /// Returns whether the record had a surplus.
    pub(super) fn push(&mut self, record: &StringRecord) -> bool {
        let has_surplus = (self.width..record.len()).any(|i| !record[i].is_empty());
        let whole_fields = self.width - usize::from(has_surplus);
        (0..whole_fields).for_each(|i| self.push_field(record.get(i).unwrap_or_default()));
        if has_surplus {
            self.push_field(&record.iter().skip(whole_fields).collect::<Vec<_>>().join(","));
        }
        has_surplus
    }

    #[inline]
    fn push_field(&mut self, field: &str) {
        self.text.extend_from_slice(field.as_bytes());
        self.text.push(b',');
        self.starts.push(self.text.len() as u32);
    }

    /// Takes the line that starts `text` and returns its length, if it is a whole row of UTF-8 that has no
    /// quote and is not blank.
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

    pub(super) fn finish(self) -> Rows {
        let text = String::from_utf8(self.text).expect("each line was checked");
        Rows::new(self.width, text, self.starts)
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
