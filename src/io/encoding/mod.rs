//! Text encodings: their many names, and decoding them to UTF-8.

mod dos;

use std::borrow::Cow;
use std::io::{self, Read};

use encoding_rs::{Decoder, DecoderResult, WINDOWS_1252};

use super::error::excerpt;
use super::{Error, ErrorKind, Result};

pub(super) const NOT_UTF8: &str = "it is not UTF-8, and was read as Windows-1252";

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Encoding {
    Standard(&'static encoding_rs::Encoding),
    /// A code page of DOS, as the characters of the bytes from 128 up.
    Dos(Vec<char>),
}

impl Encoding {
    pub(super) const UTF_8: Self = Self::Standard(encoding_rs::UTF_8);

    /// Like [`Self::from_name`], for a name that the user gave.
    pub(super) fn stated(name: &str) -> Result<Self> {
        Self::from_name(name).ok_or_else(|| {
            let known = "such as UTF-8, Shift_JIS, GBK, Windows-1251, ISO-8859-2 or CP850";
            let message = format!("{} is not a known encoding, {known}", excerpt(name));
            Error::new(ErrorKind::Encoding, message)
        })
    }

    /// Understands the labels of the web, and the ways in which `.cpg` files and iconv spell them:
    /// `1250`, `ANSI 1250`, `CP1250`, `OEM 852`, `88592`, `ISO 8859-2`, `UTF8` and so on.
    pub(super) fn from_name(name: &str) -> Option<Self> {
        let by_label = |label: &str| {
            encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()).map(Self::Standard)
        };
        let bare = name.replace(|c: char| !c.is_ascii_alphanumeric(), "").to_ascii_lowercase();
        let (prefix, digits) = bare.split_at(bare.find(|c: char| c.is_ascii_digit()).unwrap_or(0));
        by_label(name).or_else(|| by_label(&bare)).or_else(|| match (prefix, digits) {
            ("ldid", _) => Self::from_language_driver(digits.parse().ok()?),
            ("" | "iso", _) if digits.starts_with("8859") => {
                by_label(&format!("iso-8859-{}", &digits[4..]))
            }
            ("", "shiftjis") => by_label("shift_jis"),
            ("", "eucjp" | "ujis") => by_label("euc-jp"),
            ("", "euckr" | "uhc") => by_label("euc-kr"),
            ("", "euccn") => by_label("gbk"),
            ("", "macroman") => by_label("macintosh"),
            ("koi", "8r" | "8u") => by_label(&format!("koi8-{}", &digits[1..])),
            ("utf", "8bom" | "8sig") => Some(Self::UTF_8),
            ("utf", "16" | "16le" | "16be") => by_label(&format!("utf-{digits}")),
            (
                "" | "ansi" | "oem" | "cp" | "codepage" | "dos" | "ibm" | "ms" | "win" | "windows",
                _,
            ) => Self::from_code_page(digits.parse().ok()?),
            _ => None,
        })
    }

    /// The encoding that Windows knows by this number.
    fn from_code_page(page: u16) -> Option<Self> {
        if let Some((_, upper)) = dos::DOS_PAGES.iter().find(|(number, _)| *number == page) {
            return Some(Self::Dos(upper.chars().collect()));
        }
        let label = match page {
            874 | 1250..=1258 => &format!("windows-{page}"),
            28591..=28606 => &format!("iso-8859-{}", page - 28590),
            866 => "ibm866",
            932 => "shift_jis",
            936 => "gbk",
            949 | 51949 => "euc-kr",
            950 => "big5",
            10000 => "macintosh",
            10007 => "x-mac-cyrillic",
            20866 => "koi8-r",
            21866 => "koi8-u",
            20932 | 51932 => "euc-jp",
            54936 => "gb18030",
            65001 => "utf-8",
            _ => return None,
        };
        encoding_rs::Encoding::for_label(label.as_bytes()).map(Self::Standard)
    }

    /// The encoding for the language driver ID in the header of a `.dbf` file.
    pub(super) fn from_language_driver(id: u8) -> Option<Self> {
        Self::from_code_page(match id {
            1 | 9 | 11 | 13 | 15 | 17 | 21 | 24 | 25 | 27 => 437,
            2 | 10 | 14 | 16 | 18 | 20 | 22 | 26 | 29 | 37 | 55 => 850,
            3 | 87 | 88 | 89 => 1252,
            4 => 10000,
            8 | 23 | 102 => 865,
            19 | 123 => 932,
            28 | 108 => 863,
            31 | 34 | 35 | 64 | 100 | 135 => 852,
            36 => 860,
            38 | 101 => 866,
            77 | 122 => 936,
            78 | 121 => 949,
            79 | 120 => 950,
            80 | 124 => 874,
            103 => 861,
            106 | 134 => 737,
            107 | 136 => 857,
            125 => 1255,
            126 => 1256,
            150 => 10007,
            200 => 1250,
            201 => 1251,
            202 => 1254,
            203 => 1253,
            204 => 1257,
            _ => return None,
        })
    }

    /// Decodes a field of fixed width, or returns `None` if it is not valid in this encoding. A
    /// last character that the field's end cut in two is dropped.
    pub(super) fn decode_field(&self, bytes: &[u8]) -> Option<String> {
        let mut text = String::new();
        self.decoding().push(bytes, false, &mut text).then_some(text)
    }

    /// Wraps a stream of text in this encoding, so that it gives UTF-8.
    pub(super) fn to_utf8(&self, source: Box<dyn Read + Send>) -> Box<dyn Read + Send> {
        let decoded = io::Cursor::default();
        Box::new(Transcoder {
            source,
            decoding: self.decoding(),
            decoded,
            line: 1,
            has_ended: false,
        })
    }

    fn decoding(&self) -> Decoding {
        match self {
            Self::Standard(it) => Decoding::Standard(it.new_decoder_without_bom_handling()),
            Self::Dos(upper) => Decoding::Dos(upper.clone()),
        }
    }
}

/// An encoding, with any character that the last piece of text left unfinished.
enum Decoding {
    Standard(Decoder),
    Dos(Vec<char>),
}

impl Decoding {
    /// Appends the next piece of text, and returns whether it was valid.
    fn push(&mut self, bytes: &[u8], is_last: bool, text: &mut String) -> bool {
        match self {
            Self::Standard(decoder) => {
                let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
                text.reserve(room.unwrap_or_default());
                let (result, _) =
                    decoder.decode_to_string_without_replacement(bytes, text, is_last);
                result == DecoderResult::InputEmpty
            }
            Self::Dos(upper) => {
                let decode = |&byte: &u8| match byte.checked_sub(128) {
                    Some(index) => upper[usize::from(index)],
                    None => char::from(byte),
                };
                text.extend(bytes.iter().map(decode));
                true
            }
        }
    }
}

struct Transcoder {
    source: Box<dyn Read + Send>,
    decoding: Decoding,
    decoded: io::Cursor<String>,
    /// The number of the line that is being decoded.
    line: u64,
    has_ended: bool,
}

impl Read for Transcoder {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.decoded.position() == self.decoded.get_ref().len() as u64 && !self.has_ended {
            let (mut piece, mut text) = ([0; 1 << 14], String::new());
            let len = self.source.read(&mut piece)?;
            self.has_ended = len == 0;
            let is_valid = self.decoding.push(&piece[..len], self.has_ended, &mut text);
            self.line += text.bytes().filter(|&byte| byte == b'\n').count() as u64;
            if !is_valid {
                let error =
                    Error::new(ErrorKind::Encoding, "the text is not valid in its encoding");
                return Err(io::Error::other(error.at_line(self.line)));
            }
            self.decoded = io::Cursor::new(text);
        }
        self.decoded.read(buffer)
    }
}

/// Decodes text of unknown encoding: as UTF-8 if it is valid as that, and otherwise as Windows-1252.
pub(super) fn decode(bytes: &[u8]) -> Cow<'_, str> {
    match std::str::from_utf8(bytes) {
        Ok(text) => text.into(),
        Err(_) => WINDOWS_1252.decode_without_bom_handling(bytes).0,
    }
}

/// The lines with their numbers from 1, whether they end in LF, CR LF or CR.
pub(super) fn numbered_lines(text: &str) -> impl Iterator<Item = (u64, &str)> {
    (1..).zip(text.lines().flat_map(|line| line.split('\r')))
}
