//! Numbers as people and spreadsheets write them.

/// The character between a number's whole part and its fraction.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum DecimalMark {
    /// `1,234.5`
    Point,
    /// `1.234,5`
    Comma,
}

impl DecimalMark {
    fn char(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }
}

/// What may stand between groups of three digits.
const GROUP_MARKS: [char; 7] = ['.', ',', ' ', '\u{a0}', '\u{202f}', '\'', '’'];

/// A number such as `1,234`, whose one mark could be a decimal mark or a thousands separator.
#[derive(Debug, PartialEq)]
pub(super) struct Ambiguous;

/// How one file writes its numbers.
#[derive(Debug, Clone, Copy)]
pub(super) struct Notation {
    mark: DecimalMark,
    /// Whether the user stated the mark. If not, a number such as `1,234` that has only the other
    /// mark is ambiguous.
    is_stated: bool,
}

impl Notation {
    pub(super) fn stated(mark: DecimalMark) -> Self {
        Self { mark, is_stated: true }
    }

    /// Infers the mark from a sample. If that leaves it in doubt, a semicolon as the delimiter decides
    /// for the comma, since such files come from the countries that write decimal commas.
    pub(super) fn inferred<'a>(numbers: impl Iterator<Item = &'a str>, delimiter: u8) -> Self {
        let (mut comma, mut point, mut doubtful_comma) = (false, false, false);
        for text in numbers.map(tidy).filter(|text| is_number(text)) {
            match last_mark(&text) {
                Some(',') if is_doubtful(&text) => doubtful_comma = true,
                Some(',') => comma |= text.matches(',').count() == 1,
                Some(_) => point |= !is_doubtful(&text) && text.matches('.').count() == 1,
                None => {}
            }
        }
        let uses_commas = !point && (comma || (doubtful_comma && delimiter == b';'));
        let mark = if uses_commas { DecimalMark::Comma } else { DecimalMark::Point };
        Self { mark, is_stated: false }
    }

    /// The finite number that `text` is, if it is one.
    #[inline(always)]
    pub(super) fn parse(self, text: &str) -> Result<Option<f64>, Ambiguous> {
        short_decimal(text, self.mark).map_or_else(|| self.parse_any(text), |it| Ok(Some(it)))
    }

    fn parse_any(self, text: &str) -> Result<Option<f64>, Ambiguous> {
        if self.mark == DecimalMark::Point
            && let Ok(number) = text.parse::<f64>()
        {
            return Ok(number.is_finite().then_some(number));
        }
        let text = tidy(text);
        let mark = match last_mark(&text) {
            Some(mark) if mark != self.mark.char() && is_doubtful(&text) => match self.is_stated {
                true => None,
                false => return Err(Ambiguous),
            },
            mark => mark.filter(|&mark| text.matches(mark).count() == 1),
        };
        let (whole, fraction) = mark.and_then(|mark| text.split_once(mark)).unwrap_or((&text, ""));
        if whole.contains(GROUP_MARKS) && !is_grouped(whole) {
            return Ok(None);
        }
        let point = if mark.is_some() { "." } else { "" };
        let plain = [&whole.replace(GROUP_MARKS, ""), point, fraction].concat();
        Ok(plain.parse().ok().filter(|number: &f64| number.is_finite()))
    }
}

/// The usual case, such as `-12.345678`. Up to 15 digits are an exact `f64`, and so is their power
/// of ten. One division then gives the nearest float.
#[inline(always)]
fn short_decimal(text: &str, mark: DecimalMark) -> Option<f64> {
    const POWERS: [f64; 16] =
        [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
    let (is_negative, mark) = (text.starts_with('-'), mark.char() as u8);
    let bytes = &text.as_bytes()[usize::from(is_negative)..];
    if bytes.len() >= POWERS.len() || !bytes.last()?.is_ascii_digit() {
        return None;
    }
    let (digits, decimals) =
        digits_by_words(bytes, mark).or_else(|| digits_by_bytes(bytes, mark))?;
    let size = digits.cast_signed() as f64 / POWERS[decimals];
    Some(f64::from_bits(size.to_bits() | u64::from(is_negative) << 63))
}

/// The digits as one integer, and how many of them follow the mark.
fn digits_by_bytes(bytes: &[u8], mark: u8) -> Option<(u64, usize)> {
    let (mut digits, mut decimals) = (0, 0);
    for (i, &byte) in bytes.iter().enumerate() {
        match byte {
            b'0'..=b'9' => digits = 10 * digits + u64::from(byte - b'0'),
            _ if byte == mark && decimals == 0 => decimals = bytes.len() - i - 1,
            _ => return None,
        }
    }
    Some((digits, decimals))
}

/// The same for 8 to 15 bytes with the mark among the last eight. It works on eight bytes at a
/// time within one word, and so has no branch that is hard to predict.
#[inline(always)]
fn digits_by_words(bytes: &[u8], mark: u8) -> Option<(u64, usize)> {
    const EACH_BYTE: u64 = u64::MAX / 0xff;
    let values = |word: &[u8; 8]| u64::from_le_bytes(*word) ^ (u64::from(b'0') * EACH_BYTE);
    let over_nine = |word: u64| (word.wrapping_add(0x76 * EACH_BYTE) | word) & (0x80 * EACH_BYTE);
    let head = values(bytes.first_chunk()?) << 8 << (8 * (15 - bytes.len()));
    let tail = values(bytes.last_chunk()?);
    let (odd, place) = (over_nine(tail), over_nine(tail).trailing_zeros() / 8);
    if over_nine(head) != 0 || !odd.is_power_of_two() || (tail >> (8 * place)) as u8 != mark ^ b'0'
    {
        return None;
    }
    let before = (odd >> 7) - 1;
    let last_seven = (tail & before) << 8 | tail & (!before << 8);
    Some((eight_digits(head) * 10_000_000 + eight_digits(last_seven), 7 - place as usize))
}

/// The number whose digits are the bytes of `ones`, with the leading digit in the lowest byte. Each
/// multiplication joins neighbouring groups of digits: into twos, fours and then all eight.
#[inline(always)]
fn eight_digits(ones: u64) -> u64 {
    let twos = (ones.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}

/// Whether it is a number in either notation.
pub(super) fn is_number(text: &str) -> bool {
    Notation::stated(DecimalMark::Point).parse(text).is_ok_and(|number| number.is_some())
}

/// Drops spaces, a degree sign, and the marks with which spreadsheets keep a number as text.
fn tidy(text: &str) -> String {
    let text = text.trim().trim_start_matches(['=', '\'']).trim_matches('"');
    text.trim_end_matches(['°', ' ']).replace(['−', '–'], "-")
}

fn last_mark(text: &str) -> Option<char> {
    text.chars().rfind(|&c| c == '.' || c == ',')
}

/// Whether its only mark is followed by three digits, and so could separate thousands.
fn is_doubtful(text: &str) -> bool {
    text.matches(GROUP_MARKS).count() == 1 && is_grouped(text)
}

/// Whether it is a whole number whose digits come in threes.
fn is_grouped(text: &str) -> bool {
    let mut groups = text.trim_start_matches(['-', '+']).split(GROUP_MARKS);
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let leads = |group: &str| (1..=3).contains(&group.len()) && !group.starts_with('0');
    groups.next().is_some_and(|first| leads(first) && is_digits(first))
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_that_has_one_reading_is_read_in_either_notation() {
        let cases = [
            ("1,5", Some(1.5)),
            (" −2.25° ", Some(-2.25)),
            ("0,125", Some(0.125)),
            ("1,5e3", Some(1500.0)),
            ("1.234,5", Some(1234.5)),
            ("1,234.5", Some(1234.5)),
            ("1\u{a0}234,567", Some(1234.567)),
            ("1,234,567", Some(1234567.0)),
            ("12", Some(12.0)),
            ("1,2,3", None),
            ("12 34", None),
            ("NaN", None),
            ("1e999", None),
            ("", None),
        ];
        for sample in ["0.5", "0,5"] {
            let notation = Notation::inferred([sample].into_iter(), b';');
            for (text, number) in cases {
                assert_eq!(notation.parse(text), Ok(number), "{text} beside {sample}");
            }
        }
    }

    #[test]
    fn the_short_way_gives_the_bits_of_the_long_way() {
        use rand::prelude::*;
        let (mut rng, mut taken) = (StdRng::seed_from_u64(1), 0);
        for _ in 0..100_000 {
            let mut symbol = |_| char::from(*b"01234567899000999.,-".choose(&mut rng).unwrap());
            let text: String = (0..18).map(&mut symbol).collect();
            let text = &text[..rng.random_range(0..=18)];
            for mark in [DecimalMark::Point, DecimalMark::Comma] {
                let Some(short) = short_decimal(text, mark) else { continue };
                let long = Notation { mark, is_stated: false }.parse_any(text);
                assert_eq!(
                    long.map(|it| it.map(f64::to_bits)),
                    Ok(Some(short.to_bits())),
                    "{text}"
                );
                taken += 1;
            }
        }
        assert!(taken > 50_000);
    }

    #[test]
    fn three_digits_after_a_mark_need_evidence() {
        let beside = |sample, delimiter| Notation::inferred([sample].into_iter(), delimiter);
        assert_eq!(beside("1,25", b'\t').parse("1,234"), Ok(Some(1.234)));
        assert_eq!(beside("1,234", b';').parse("1,234"), Ok(Some(1.234)));
        assert_eq!(beside("1,234", b',').parse("1,234"), Err(Ambiguous));
        assert_eq!(beside("1,25", b';').parse("1.234"), Err(Ambiguous));
        assert_eq!(Notation::stated(DecimalMark::Point).parse("1,234"), Ok(Some(1234.0)));
    }
}
