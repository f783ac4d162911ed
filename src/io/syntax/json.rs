//! A pull parser for JSON.
//!
//! serde_json is not used for maps, for two reasons. It refuses the `NaN` and `Infinity` that Python
//! writes. And reading a map is most of a small job, which this parser does in one pass, straight
//! into the lists of vertices.

use std::borrow::Cow;

use crate::geometry::Xy;
use crate::io::error::excerpt;
use crate::io::{Error, Result, ValueKind};

const MAX_DEPTH: usize = 128;

/// A position in a JSON text. A copy can come back to a value that was skipped.
#[derive(Clone, Copy)]
pub(in crate::io) struct Json<'a> {
    text: &'a str,
    at: usize,
    depth: usize,
}

impl<'a> Json<'a> {
    pub(in crate::io) fn new(text: &'a str) -> Self {
        Self { text, at: 0, depth: 0 }
    }

    /// Skips white space, and returns the byte that follows. The record separator, which precedes
    /// each item of a JSON text sequence, counts as white space.
    #[inline]
    pub(in crate::io) fn peek(&mut self) -> Option<u8> {
        loop {
            match *self.text.as_bytes().get(self.at)? {
                b' ' | b'\n' | b'\r' | b'\t' | 0x1e => self.at += 1,
                byte => return Some(byte),
            }
        }
    }

    /// Gives an error this position.
    #[cold]
    pub(in crate::io) fn place(self, error: Error) -> Error {
        let line = self.text.as_bytes()[..self.at].iter().filter(|&&byte| byte == b'\n').count();
        error.at_line(line as u64 + 1).at_byte(self.at as u64)
    }

    #[cold]
    pub(in crate::io) fn error(self, message: impl ToString) -> Error {
        self.place(Error::malformed(message))
    }

    #[cold]
    fn expected(mut self, what: &str) -> Error {
        match self.peek() {
            Some(_) => self.error(format!("expected {what} at {}", excerpt(&self.text[self.at..]))),
            None => self.error("the file ends in the middle of its JSON"),
        }
    }

    #[inline]
    fn accept(&mut self, byte: u8) -> bool {
        let is_next = self.peek() == Some(byte);
        self.at += usize::from(is_next);
        is_next
    }

    /// Skips a `null`, and returns whether there was one.
    #[inline]
    pub(in crate::io) fn accept_null(&mut self) -> bool {
        let is_next = self.peek() == Some(b'n') && self.text[self.at..].starts_with("null");
        self.at += if is_next { 4 } else { 0 };
        is_next
    }

    #[inline]
    fn items(
        &mut self,
        [open, close]: [u8; 2],
        mut item: impl FnMut(&mut Self) -> Result<()>,
    ) -> Result<()> {
        if !self.accept(open) {
            return Err(self.expected(if open == b'[' { "a list" } else { "an object" }));
        }
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(self.error(format!("its brackets nest more than {MAX_DEPTH} deep")));
        }
        while !self.accept(close) {
            item(self)?;
            if !self.accept(b',') && self.peek() != Some(close) {
                return Err(self.expected("a comma or a closing bracket"));
            }
        }
        self.depth -= 1;
        Ok(())
    }

    /// Calls `item` at each item of a list. It must read or skip that item.
    #[inline]
    pub(in crate::io) fn array(&mut self, item: impl FnMut(&mut Self) -> Result<()>) -> Result<()> {
        self.items(*b"[]", item)
    }

    /// Collects the items of a list. `null` counts as an empty list.
    #[inline]
    pub(in crate::io) fn list<T>(
        &mut self,
        mut item: impl FnMut(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut items = Vec::new();
        if !self.accept_null() {
            self.array(|json| item(json).map(|it| items.push(it)))?;
        }
        Ok(items)
    }

    /// Calls `member` with the name of each member of an object. It must read or skip the value.
    pub(in crate::io) fn object(
        &mut self,
        mut member: impl FnMut(&mut Self, Cow<'a, str>) -> Result<()>,
    ) -> Result<()> {
        self.items(*b"{}", |json| match (json.string()?, json.accept(b':')) {
            (name, true) => member(json, name),
            _ => Err(json.expected("a colon")),
        })
    }

    /// Skips an object, and returns where each of its values is.
    pub(in crate::io) fn members(&mut self) -> Result<Members<'a>> {
        let mut members = Members::default();
        self.object(|json, name| members.defer(json, name))?;
        Ok(members)
    }

    pub(in crate::io) fn string(&mut self) -> Result<Cow<'a, str>> {
        if !self.accept(b'"') {
            return Err(self.expected("a string"));
        }
        let (start, mut has_escapes) = (self.at, false);
        loop {
            match self.text.as_bytes().get(self.at..).unwrap_or_default() {
                [b'"', ..] => break,
                [b'\\', _, ..] => (self.at, has_escapes) = (self.at + 2, true),
                [] => return Err(self.expected("a quote")),
                _ => self.at += 1,
            }
        }
        self.at += 1;
        let text = &self.text[start..self.at - 1];
        match has_escapes {
            true => unescape(text)
                .map(Cow::Owned)
                .ok_or_else(|| self.error("a string has an invalid escape")),
            false => Ok(text.into()),
        }
    }

    /// Reads a number, which may be NaN or infinite.
    #[inline]
    pub(in crate::io) fn number(&mut self) -> Result<f64> {
        self.peek();
        let Ok((number, len)) = fast_float2::parse_partial(&self.text.as_bytes()[self.at..]) else {
            return Err(self.expected("f64, a number,"));
        };
        self.at += len;
        Ok(number)
    }

    /// Reads a position, and ignores any numbers after x and y.
    #[inline]
    pub(in crate::io) fn position(&mut self) -> Result<Xy> {
        let (mut position, mut len) = ([0.0; 2], 0);
        self.array(|json| {
            len += 1;
            match position.get_mut(len - 1) {
                Some(coordinate) => json.number().map(|number| *coordinate = number),
                None => json.skip(),
            }
        })?;
        match len {
            ..2 => Err(self.error("a position has fewer than two numbers")),
            _ if position.iter().all(|it| it.is_finite()) => Ok(position),
            _ => Err(self.error("a coordinate is out of range: it is not finite")),
        }
    }

    /// Reads the position of a point, which may be missing: an empty list, nulls or NaNs.
    pub(in crate::io) fn point(&mut self) -> Result<Option<Xy>> {
        let numbers =
            self.list(|json| if json.accept_null() { Ok(f64::NAN) } else { json.number() })?;
        Ok(numbers.first_chunk().copied())
    }

    pub(in crate::io) fn line(&mut self) -> Result<Vec<Xy>> {
        self.list(Self::position)
    }

    pub(in crate::io) fn skip(&mut self) -> Result<()> {
        match self.peek() {
            Some(b'[') => self.array(Self::skip),
            Some(b'{') => self.object(|json, _| json.skip()),
            _ => self.value().map(drop),
        }
    }

    /// Reads any value. A number keeps its digits. A list or an object is given as strict JSON.
    pub(in crate::io) fn value(&mut self) -> Result<(ValueKind, Cow<'a, str>)> {
        let (first, start) = (self.peek(), self.at);
        let word = ["true", "false"].into_iter().find(|word| self.text[start..].starts_with(word));
        Ok(match (first, word) {
            (Some(b'"'), _) => (ValueKind::Text, self.string()?),
            (Some(b'[' | b'{'), _) => {
                self.skip()?;
                let text = &self.text[start..self.at];
                let is_strict = serde_json::from_str::<&serde_json::value::RawValue>(text).is_ok();
                (
                    ValueKind::Json,
                    if is_strict { text.into() } else { Self::new(text).strict()?.into() },
                )
            }
            (_, Some(word)) => {
                self.at += word.len();
                (ValueKind::Boolean, word.into())
            }
            _ if self.accept_null() => (ValueKind::Null, "".into()),
            _ => {
                self.number().map_err(|_| self.expected("a value"))?;
                let text = &self.text[start..self.at];
                (ValueKind::of_number(text), text.into())
            }
        })
    }

    /// Rewrites a value without what strict JSON forbids: NaN becomes `null`, for example.
    fn strict(&mut self) -> Result<String> {
        let quoted = |text: &str| serde_json::Value::from(text).to_string();
        match self.peek() {
            Some(b'[') => Ok(format!("[{}]", self.list(Self::strict)?.join(","))),
            Some(b'{') => {
                let mut members = Vec::new();
                self.object(|json, name| {
                    json.strict().map(|it| members.push(format!("{}:{it}", quoted(&name))))
                })?;
                Ok(format!("{{{}}}", members.join(",")))
            }
            _ => self.value().map(|(kind, text)| crate::io::Value::new(kind, &text).to_json()),
        }
    }

    /// Reads a small value into a tree.
    pub(in crate::io) fn tree(mut self) -> Result<serde_json::Value> {
        Ok(self.strict()?.parse().unwrap_or_default())
    }
}

/// The members of an object whose values were skipped, to be read once it is known what they mean.
#[derive(Default)]
pub(in crate::io) struct Members<'a>(pub(in crate::io) Vec<(Cow<'a, str>, Json<'a>)>);

impl<'a> Members<'a> {
    pub(in crate::io) fn defer(&mut self, json: &mut Json<'a>, name: Cow<'a, str>) -> Result<()> {
        self.0.push((name, *json));
        json.skip()
    }

    pub(in crate::io) fn get(&self, name: &str) -> Option<Json<'a>> {
        self.0.iter().find(|member| member.0 == name).map(|member| member.1)
    }
}

/// Resolves escapes. Half of a surrogate pair becomes the replacement character.
fn unescape(text: &str) -> Option<String> {
    let (mut units, mut rest) = (Vec::new(), text);
    while let Some((before, after)) = rest.split_once('\\') {
        let (unit, len) = match *after.as_bytes().first()? {
            b'u' => (u16::from_str_radix(after.get(1..5)?, 16).ok()?, 5),
            letter => {
                let known = b"\"\\/bfnrt".iter().position(|&it| it == letter)?;
                (u16::from(b"\"\\/\x08\x0c\n\r\t"[known]), 1)
            }
        };
        units.extend(before.encode_utf16().chain([unit]));
        rest = &after[len..];
    }
    Some(String::from_utf16_lossy(&units) + rest)
}
