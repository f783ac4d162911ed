//! Splits one record into fields, and decides whether its quotes are quoting or just characters.
//!
//! Many writers of tab-separated text never quote, so a cell may begin with a quote that nothing
//! closes. A parser that follows RFC 4180 then swallows the rows up to the next quote. Telling the
//! two apart takes a look ahead and a way back, which the csv crate does not offer.

/// The delimiter that stands for any run of spaces and tabs.
pub(in crate::io) const SPACES: u8 = b' ';

/// The fields of a record, as bytes.
#[derive(Default)]
pub(super) struct RawRecord {
    bytes: Vec<u8>,
    ends: Vec<usize>,
}

impl RawRecord {
    pub(super) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(super) fn size(&self) -> usize {
        self.bytes.len() + self.ends.len()
    }

    pub(super) fn is_blank(&self) -> bool {
        self.bytes.trim_ascii().is_empty()
    }

    pub(super) fn fields(&self) -> impl Iterator<Item = &[u8]> {
        let starts = [0].into_iter().chain(self.ends.iter().copied());
        starts.zip(&self.ends).map(|(start, &end)| &self.bytes[start..end])
    }
}

/// What was found in splitting a record.
#[derive(Default)]
pub(super) struct Split {
    /// The number of bytes, without the line end. If it is that of the text, more text may follow.
    pub(super) len: usize,
    /// Whether the text ended within quotes.
    pub(super) is_open: bool,
    /// Whether a quote that would have joined several lines was taken as a character.
    pub(super) has_stray_quote: bool,
    /// Whether quotes joined several lines, although those look like rows of their own.
    pub(super) is_doubtful: bool,
    has_quotes: bool,
    spans_lines: bool,
    /// Whether a closing quote was followed by more text in its field, which RFC 4180 forbids.
    closes_early: bool,
}

fn is_line_end(byte: &u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}

/// Splits the record that starts `text`. `width` is the number of fields that a row should have,
/// and `is_end` says that no more text follows.
pub(super) fn split(
    text: &[u8],
    is_end: bool,
    delimiter: u8,
    width: usize,
    record: &mut RawRecord,
) -> Split {
    let mut quoted = scan(text, delimiter, true, record);
    if !quoted.has_quotes {
        return quoted;
    }
    // A line fits if it would be a whole row with its quotes taken as characters.
    let fits =
        |line: &[u8]| width > 1 && line.iter().filter(|&&it| it == delimiter).count() + 1 == width;
    let lines = || text[..quoted.len].split(is_line_end).filter(|line| !line.is_empty());
    let line_fits = |number| lines().nth(number).is_some_and(fits);
    let is_complete = is_end || quoted.len < text.len();
    let is_broken = quoted.spans_lines && quoted.closes_early;
    let is_stray = match delimiter {
        SPACES => quoted.spans_lines,
        b'\t' | b'|' => {
            let misfits =
                is_complete && (quoted.closes_early || quoted.is_open || record.len() != width);
            (misfits || is_broken || line_fits(1)) && line_fits(0)
        }
        _ => is_broken && line_fits(0),
    };
    if is_stray {
        return Split {
            has_stray_quote: quoted.spans_lines,
            ..scan(text, delimiter, false, record)
        };
    }
    let is_doubtful = is_broken || (quoted.spans_lines && lines().all(fits));
    quoted.is_doubtful = is_doubtful;
    quoted
}

fn scan(text: &[u8], delimiter: u8, honours_quotes: bool, record: &mut RawRecord) -> Split {
    record.bytes.clear();
    record.ends.clear();
    let is_delimiter = |byte: &u8| *byte == delimiter || (delimiter == SPACES && *byte == b'\t');
    let run = |at: usize, ends: &dyn Fn(&u8) -> bool| {
        &text[at..text[at..].iter().position(ends).map_or(text.len(), |len| at + len)]
    };
    let (mut split, mut at) = (Split::default(), 0);
    loop {
        if delimiter == SPACES {
            at += run(at, &|byte| !is_delimiter(byte)).len();
            if text.get(at).is_none_or(is_line_end) {
                return Split { len: at, ..split };
            }
        }
        let is_quoted = honours_quotes && text.get(at) == Some(&b'"');
        split.has_quotes |= is_quoted;
        // Each round reads from one quote to the next. Two in a row stand for one in the field.
        while is_quoted && text.get(at) == Some(&b'"') {
            let inside = run(at + 1, &|&byte| byte == b'"');
            split.spans_lines |= inside.iter().any(is_line_end);
            split.is_open = at + 1 + inside.len() == text.len();
            at = (at + inside.len() + 2).min(text.len());
            record.bytes.extend_from_slice(inside);
            record.bytes.extend(text.get(at).filter(|&&byte| byte == b'"'));
        }
        let bare = run(at, &|byte| is_delimiter(byte) || is_line_end(byte));
        split.closes_early |= is_quoted && !bare.trim_ascii().is_empty();
        record.bytes.extend_from_slice(bare);
        record.ends.push(record.bytes.len());
        at += bare.len();
        if !text.get(at).is_some_and(is_delimiter) {
            return Split { len: at, ..split };
        }
        at += 1;
    }
}
