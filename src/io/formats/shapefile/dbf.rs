//! The properties in a `.dbf` file, as dBase, Clipper, FoxPro and GIS programs write it.
//!
//! A header describes the fields, and records of fixed length follow. Most fields are stored as
//! text, and keep that text, so that no number loses digits and a bad date spoils nothing.

use crate::io::calendar::julian_timestamp;
use crate::io::encoding::{Encoding, NOT_UTF8, decode};
use crate::io::feature::{Layer, Property, Shape};
use crate::io::value::parse_boolean;
use crate::io::{Error, Result, ValueKind};

/// The first byte of a record that was deleted. Its shape keeps its number, and loses its area.
const DELETED: u8 = b'*';

/// The byte that ends the list of fields.
const TERMINATOR: u8 = b'\r';

struct Field<'a> {
    name: &'a [u8],
    /// A letter: `C` for text, `N` for a number, and so on.
    kind: u8,
    len: usize,
    decimals: u8,
}

struct Dbf<'a> {
    fields: Vec<Field<'a>>,
    records: Vec<&'a [u8]>,
    language_driver: u8,
    is_dbase7: bool,
}

/// `encoding` is the one that the user or the `.cpg` file names.
pub(super) fn add_properties(
    bytes: &[u8],
    encoding: Option<Encoding>,
    layer: &mut Layer,
) -> Result<()> {
    let dbf = Dbf::parse(bytes)?;
    let (records, shapes) = (dbf.records.len(), layer.features.len());
    if records != shapes {
        let paired = "they were paired in order, which is wrong if one is missing from the middle";
        layer
            .warnings
            .push(format!("its .dbf file has {records} records for {shapes} shapes; {paired}"));
    }
    // Many programs write UTF-8 and leave the header's language driver as it was.
    let is_utf8 = || dbf.texts().all(|text| text.is_ascii() || is_utf8(text));
    let encoding = encoding.or_else(|| is_utf8().then_some(Encoding::UTF_8));
    let encoding = encoding.or_else(|| Encoding::from_language_driver(dbf.language_driver));
    let mut has_guessed = false;
    let mut to_text = |bytes: &[u8]| {
        encoding.as_ref().and_then(|it| it.decode_field(bytes)).unwrap_or_else(|| {
            has_guessed |= !bytes.is_ascii();
            decode(bytes).into_owned()
        })
    };

    // The type `0` is FoxPro's hidden field of flags.
    let name =
        |field: &Field| (field.kind != b'0').then(|| layer.names.add_column(&to_text(field.name)));
    let names: Vec<Option<usize>> = dbf.fields.iter().map(name).collect();
    for (feature, record) in layer.features.iter_mut().zip(&dbf.records) {
        if record[0] == DELETED {
            feature.shape = Shape::default();
        }
        for ((field, bytes), name) in dbf.cells(record).zip(&names) {
            let (kind, text) = field
                .binary_value(bytes, dbf.is_dbase7)
                .unwrap_or_else(|| field.typed(to_text(trimmed(bytes))));
            feature.properties.extend(name.map(|name| Property::new(name, kind, text)));
        }
    }
    if has_guessed {
        let cause = if encoding.is_some() {
            "has text that is not valid in its code page"
        } else {
            "names no known code page"
        };
        layer.warnings.push(format!("its .dbf file {cause}: {NOT_UTF8}"));
    }
    if dbf.fields.iter().any(|field| field.kind == b'M') {
        layer
            .warnings
            .push("the text of its memo fields is in another file, and was not read".to_owned());
    }
    Ok(())
}

impl<'a> Dbf<'a> {
    fn parse(bytes: &'a [u8]) -> Result<Self> {
        let damaged =
            |what: &str, byte| Error::malformed(format!("its header {what}")).at_byte(byte);
        let header: &[u8; 32] = bytes.first_chunk().ok_or_else(|| damaged("is cut short", 0))?;
        let count = u32::from_le_bytes([header[4], header[5], header[6], header[7]]) as usize;
        let [header_len, mut record_len] =
            [8, 10].map(|at| usize::from(u16::from_le_bytes([header[at], header[at + 1]])));
        let (descriptors, body) =
            bytes.split_at_checked(header_len).ok_or_else(|| damaged("is cut short", 8))?;

        // dBase 7 has longer names, and so longer descriptors. Any header may be padded at its end.
        let is_dbase7 = header[0] & 7 == 4;
        let (start, size, name_len, len_at) =
            if is_dbase7 { (68, 48, 32, 33) } else { (32, 32, 11, 16) };
        let descriptors =
            descriptors.get(start..).ok_or_else(|| damaged("is too short", 8))?.chunks_exact(size);
        let descriptors = descriptors.take_while(|it| it[0] != TERMINATOR && it[name_len] != 0);
        let field = |it: &'a [u8]| Field {
            name: trimmed(&it[..name_len]),
            kind: it[name_len].to_ascii_uppercase(),
            len: it[len_at].into(),
            decimals: it[len_at + 1],
        };
        let mut fields: Vec<Field> = descriptors.map(field).collect();

        // Clipper and FoxPro keep the high byte of a text field's width where the decimals belong.
        // Other programs leave a stray number there, so it counts only if the record has room.
        let high_part =
            |field: &Field| if field.kind == b'C' { usize::from(field.decimals) << 8 } else { 0 };
        if fields.iter().map(|field| field.len + high_part(field)).sum::<usize>() < record_len {
            fields.iter_mut().for_each(|field| field.len += high_part(field));
        }
        let needed = 1 + fields.iter().map(|field| field.len).sum::<usize>();
        // Some writers do not count the byte that marks a record as deleted.
        record_len += usize::from(record_len + 1 == needed && body.len() / needed == count);
        if record_len < needed || fields.iter().filter(|field| field.len == 0).count() > 8 {
            return Err(damaged("gives widths that do not fit its records", 10));
        }
        let records: Vec<_> = body.chunks_exact(record_len).take(count).collect();
        if records.len() < count {
            return Err(
                Error::malformed("the file ends within this record").in_feature(records.len())
            );
        }
        Ok(Self { fields, records, language_driver: header[29], is_dbase7 })
    }

    fn cells(&self, record: &'a [u8]) -> impl Iterator<Item = (&Field<'a>, &'a [u8])> {
        self.fields.iter().scan(1, move |start, field| {
            *start += field.len;
            Some((field, &record[*start - field.len..*start]))
        })
    }

    /// The names of the fields, and all values of the text fields.
    fn texts(&self) -> impl Iterator<Item = &'a [u8]> {
        let cells = self.records.iter().flat_map(|record| self.cells(record));
        let values = cells.filter(|(field, _)| field.kind == b'C').map(|(_, bytes)| bytes);
        self.fields.iter().map(|field| field.name).chain(values.map(until_zero))
    }
}

impl Field<'_> {
    /// The value, if the field is of one of the types that are not stored as text.
    fn binary_value(&self, bytes: &[u8], is_dbase7: bool) -> Option<(ValueKind, String)> {
        let word = |at: usize| bytes.get(at..)?.first_chunk().copied();
        let long = <[u8; 8]>::try_from(bytes).ok();
        let float = |value: f64| (ValueKind::Float, format!("{value:?}"));
        Some(match (self.kind, bytes.len()) {
            (b'M', _) => (ValueKind::Null, String::new()),
            // dBase 7 stores numbers so that their bytes sort: big-endian, with the sign flipped.
            (b'I' | b'+', 4) if is_dbase7 => {
                (ValueKind::Integer, (i32::from_be_bytes(word(0)?) ^ i32::MIN).to_string())
            }
            (b'O', 8) => {
                let bits = i64::from_be_bytes(long?);
                float(f64::from_bits(
                    if bits < 0 { bits ^ i64::MIN } else { !bits }.cast_unsigned(),
                ))
            }
            (b'I', 4) => (ValueKind::Integer, i32::from_le_bytes(word(0)?).to_string()),
            (b'B', 8) => float(f64::from_le_bytes(long?)),
            (b'Y', 8) => float(i64::from_le_bytes(long?) as f64 / 1e4),
            // A time is a Julian day and the milliseconds since midnight.
            (b'T', 8) => match (u32::from_le_bytes(word(0)?), u32::from_le_bytes(word(4)?)) {
                (0 | 0x2020_2020, _) => (ValueKind::Null, String::new()),
                (day, time) => {
                    (ValueKind::Text, julian_timestamp(day, u64::from(time) * 1_000_000))
                }
            },
            _ => return None,
        })
    }

    /// Gives a value that is stored as text its type.
    fn typed(&self, text: String) -> (ValueKind, String) {
        let is_only = |filler: &[char]| text.trim_matches(filler).is_empty();
        let kind = match self.kind {
            // Stars stand for a number that is missing or did not fit.
            b'N' | b'F' if is_only(&['*']) => ValueKind::Null,
            b'N' | b'F' if text.parse::<f64>().is_ok() && self.decimals > 0 => ValueKind::Float,
            b'N' | b'F' if text.parse::<f64>().is_ok() => ValueKind::of_number(&text),
            b'L' => parse_boolean(&text).map_or(ValueKind::Null, |_| ValueKind::Boolean),
            b'D' if is_only(&['0']) => ValueKind::Null,
            _ => ValueKind::Text,
        };
        (kind, if kind == ValueKind::Null { String::new() } else { text })
    }
}

/// Programs in C end a value with a zero, and may leave anything after it.
fn until_zero(bytes: &[u8]) -> &[u8] {
    // A number may also be padded with zeros in front.
    let is_padded = bytes.last().is_some_and(u8::is_ascii_digit)
        && bytes.iter().all(|it| b"\0-.0123456789".contains(it));
    let start = if is_padded { bytes.iter().take_while(|&&byte| byte == 0).count() } else { 0 };
    bytes[start..].split(|&byte| byte == 0).next().unwrap_or_default()
}

fn trimmed(bytes: &[u8]) -> &[u8] {
    until_zero(bytes).trim_ascii()
}

/// Whether a value is UTF-8. Its field's end may have cut a character in two, but that is accepted
/// only after another character beyond ASCII, since a last letter in Latin-1 looks just the same.
fn is_utf8(bytes: &[u8]) -> bool {
    match std::str::from_utf8(bytes) {
        Ok(_) => true,
        Err(error) => error.error_len().is_none() && !bytes[..error.valid_up_to()].is_ascii(),
    }
}
