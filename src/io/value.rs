//! The value of a property, or of a field of a table.

/// A property of a polygon, or a field of a row: its text, and the type that the file gave it.
///
/// A number is kept as text so that it loses no digit on its way from one file to another.
///
/// ```
/// use geocascade::io::{Input, MapFile, ValueKind};
///
/// let text = r#"{"type":"Feature","properties":{"area":1.50,"code":"06"},"geometry":null}"#;
/// let file = MapFile::read(Input::from_reader("zone.json", text.as_bytes()))?;
/// let [area, code] = ["area", "code"].map(|name| file.value(0, name).unwrap());
/// assert_eq!((area.kind(), area.text()), (ValueKind::Float, "1.50"));
/// assert_eq!([area.to_json(), code.to_json()], ["1.50", "\"06\""]);
/// # Ok::<(), geocascade::io::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Value<'a> {
    kind: ValueKind,
    text: &'a str,
}

/// The type of a [`Value`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ValueKind {
    /// No value. Its text is empty.
    Null,
    /// True or false.
    Boolean,
    /// A whole number.
    Integer,
    /// Any other number, which may be NaN or infinite.
    Float,
    /// Text. Dates, times and every field of a CSV file are text too.
    Text,
    /// A list or an object. Its text is JSON.
    Json,
}

impl<'a> Value<'a> {
    pub(super) const NULL: Self = Self { kind: ValueKind::Null, text: "" };

    pub(super) fn new(kind: ValueKind, text: &'a str) -> Self {
        Self { kind, text }
    }

    /// Its type.
    pub fn kind(self) -> ValueKind {
        self.kind
    }

    /// Its text, as the file has it if the file stores text.
    pub fn text(self) -> &'a str {
        self.text
    }

    /// The value as valid JSON. A number that is not finite becomes `null`.
    pub fn to_json(self) -> String {
        let Self { kind, text } = self;
        match kind {
            ValueKind::Null => "null".to_owned(),
            ValueKind::Boolean => parse_boolean(text).unwrap_or_default().to_string(),
            ValueKind::Text => serde_json::Value::from(text).to_string(),
            ValueKind::Json => text.to_owned(),
            _ if text.parse::<serde_json::Number>().is_ok() => text.to_owned(),
            // A `.dbf` file may write a number in a way that JSON forbids, such as `+007` or `.5`.
            _ => match text.parse::<i128>() {
                Ok(whole) => whole.to_string(),
                Err(_) => serde_json::Value::from(text.parse().unwrap_or(f64::NAN)).to_string(),
            },
        }
    }
}

impl ValueKind {
    /// The type of a number that is written as `text`.
    pub(super) fn of_number(text: &str) -> Self {
        let is_whole = text.bytes().all(|byte| byte.is_ascii_digit() || b"+-".contains(&byte));
        if is_whole { Self::Integer } else { Self::Float }
    }

    /// The type of a value that its file declares to be JSON, which it may not be.
    pub(super) fn of_json(text: &str) -> Self {
        let is_valid = serde_json::from_str::<&serde_json::value::RawValue>(text).is_ok();
        if is_valid && text.starts_with(['[', '{']) { Self::Json } else { Self::Text }
    }

    /// The narrowest type of column that holds values of this type, and `value` too.
    pub(super) fn widened(self, value: Value) -> Self {
        match (self, value.kind) {
            (_, Self::Integer) if value.text.parse::<i64>().is_err() => Self::Text,
            (kind, Self::Null) | (Self::Null, kind) => kind,
            (Self::Integer, Self::Float) | (Self::Float, Self::Integer) => Self::Float,
            (kind, other) if kind == other => kind,
            _ => Self::Text,
        }
    }
}

/// Reads `true` and `false`, and the letters that stand for them in a `.dbf` file.
pub(super) fn parse_boolean(text: &str) -> Option<bool> {
    match text {
        "true" | "T" | "t" | "Y" | "y" => Some(true),
        "false" | "F" | "f" | "N" | "n" => Some(false),
        _ => None,
    }
}

/// Bytes as hexadecimal text, which is how a binary value is shown.
pub(super) fn hexadecimal(bytes: &[u8]) -> String {
    let digits = bytes.iter().flat_map(|byte| [byte >> 4, byte & 15]);
    digits.map(|digit| char::from(b"0123456789ABCDEF"[usize::from(digit)])).collect()
}
