//! The text of a single value, by the logical type of its column.

use std::fmt::Write;

use num_bigint::BigInt;
use parquet::basic::{ConvertedType, LogicalType, TimeUnit};

use super::column::{Column, Values};
use crate::io::value::hexadecimal;
use crate::io::{ValueKind, calendar};

/// The longest decimal that is written as a number, in bytes and in decimal places.
const MAX_DECIMAL_LEN: usize = 128;

impl Column {
    #[inline]
    pub(super) fn float(&self, value: usize) -> Option<f64> {
        match &self.values {
            Values::Float(values) => Some(values[value].into()),
            Values::Double(values) => Some(values[value]),
            _ => None,
        }
    }

    /// Appends the text of the value at this position, and returns its type.
    pub(super) fn write_scalar(&self, value: usize, text: &mut String) -> ValueKind {
        let mut put = |kind, shown: &dyn std::fmt::Display| {
            write!(text, "{shown}").ok();
            kind
        };
        match &self.values {
            Values::Boolean(values) => put(ValueKind::Boolean, &values[value]),
            Values::Float(values) => {
                put(ValueKind::Float, &zmij::Buffer::new().format(values[value]))
            }
            Values::Double(values) => {
                put(ValueKind::Float, &zmij::Buffer::new().format(values[value]))
            }
            Values::Int32(values) => self.write_integer(values[value].into(), u32::MAX.into(), put),
            Values::Int64(values) => self.write_integer(values[value], u64::MAX, put),
            // Spark's old timestamps are the nanoseconds since midnight, and then a Julian day.
            Values::Int96(values) => {
                let words = values[value].data();
                put(
                    ValueKind::Text,
                    &calendar::julian_timestamp(
                        words[2],
                        u64::from(words[1]) << 32 | u64::from(words[0]),
                    ),
                )
            }
            Values::Bytes(_) | Values::Fixed(_) => {
                self.write_bytes(self.bytes(value).unwrap_or_default(), put)
            }
        }
    }

    /// `mask` has the bits of the physical type, which an unsigned number uses in full.
    fn write_integer(&self, value: i64, mask: u64, mut put: impl Put) -> ValueKind {
        use ConvertedType::*;
        let scaled = |unit: i128| i128::from(value) * unit;
        let nanoseconds = |unit: &TimeUnit| match unit {
            TimeUnit::MILLIS => scaled(1_000_000),
            TimeUnit::MICROS => scaled(1_000),
            TimeUnit::NANOS => scaled(1),
        };
        let text = match (self.descriptor.logical_type_ref(), self.descriptor.converted_type()) {
            (Some(LogicalType::Timestamp(it)), _) => {
                calendar::timestamp(nanoseconds(&it.unit))
                    + if it.is_adjusted_to_u_t_c { "Z" } else { "" }
            }
            (Some(LogicalType::Time(it)), _) => calendar::time(nanoseconds(&it.unit)),
            (_, TIMESTAMP_MILLIS) => calendar::timestamp(scaled(1_000_000)) + "Z",
            (_, TIMESTAMP_MICROS) => calendar::timestamp(scaled(1_000)) + "Z",
            (_, TIME_MILLIS) => calendar::time(scaled(1_000_000)),
            (_, TIME_MICROS) => calendar::time(scaled(1_000)),
            (_, DATE) => calendar::date(value),
            (_, DECIMAL) => return self.write_decimal(&value.into(), put),
            (_, UINT_8 | UINT_16 | UINT_32 | UINT_64) => {
                return put(ValueKind::Integer, &(value.cast_unsigned() & mask));
            }
            _ => return put(ValueKind::Integer, &value),
        };
        put(ValueKind::Text, &text)
    }

    fn write_bytes(&self, bytes: &[u8], mut put: impl Put) -> ValueKind {
        use ConvertedType::*;
        // Old writers do not mark their strings, so other bytes count as text if they look like it.
        let is_printable =
            |text: &&str| !text.contains(|c: char| c.is_control() && !c.is_whitespace());
        match (self.descriptor.logical_type_ref(), self.descriptor.converted_type(), bytes) {
            (_, UTF8 | ENUM, _) => put(ValueKind::Text, &String::from_utf8_lossy(bytes)),
            (_, JSON, _) => {
                let text = String::from_utf8_lossy(bytes);
                put(ValueKind::of_json(&text), &text)
            }
            (_, DECIMAL, _) if bytes.len() <= MAX_DECIMAL_LEN => {
                self.write_decimal(&BigInt::from_signed_bytes_be(bytes), put)
            }
            (Some(LogicalType::Float16), _, &[low, high]) => {
                put(ValueKind::Float, &half::f16::from_le_bytes([low, high]))
            }
            (Some(LogicalType::Uuid), ..) if bytes.len() == 16 => {
                let groups =
                    [0..4, 4..6, 6..8, 8..10, 10..16].map(|range| hexadecimal(&bytes[range]));
                put(ValueKind::Text, &groups.join("-").to_lowercase())
            }
            _ => match std::str::from_utf8(bytes).ok().filter(is_printable) {
                Some(text) => put(ValueKind::Text, &text),
                None => put(ValueKind::Text, &hexadecimal(bytes)),
            },
        }
    }

    fn write_decimal(&self, unscaled: &BigInt, mut put: impl Put) -> ValueKind {
        let sign = if unscaled.sign() == num_bigint::Sign::Minus { "-" } else { "" };
        match self.descriptor.type_scale().unsigned_abs() as usize {
            0 => put(ValueKind::Integer, unscaled),
            scale @ ..=MAX_DECIMAL_LEN => {
                let digits = format!("{:01$}", unscaled.magnitude(), scale + 1);
                let (whole, fraction) = digits.split_at(digits.len() - scale);
                put(ValueKind::Float, &format_args!("{sign}{whole}.{fraction}"))
            }
            scale => put(ValueKind::Float, &format_args!("{unscaled}e-{scale}")),
        }
    }
}

/// Appends a value's text, and hands its type back.
trait Put: FnMut(ValueKind, &dyn std::fmt::Display) -> ValueKind {}

impl<F: FnMut(ValueKind, &dyn std::fmt::Display) -> ValueKind> Put for F {}
