//! Longitudes and latitudes with a hemisphere, or in degrees, minutes and seconds.

/// The marks that may follow the degrees, the minutes and the seconds.
const MARKS: [&[char]; 3] = [
    &['°', 'º', '˚', '^', '*', 'd', 'D'],
    &['\'', '′', '’', '‘', '´', 'm'],
    &['"', '″', '”', '“', 's'],
];

/// The letters of the positive and the negative hemisphere, for x and for y.
const HEMISPHERES: [[char; 2]; 2] = [['E', 'W'], ['N', 'S']];

/// Reads `15.5E`, `W 104° 59.4'`, `39°44'24"N`, `-104:59:24` and the like, in degrees. `axis` is 0
/// for a longitude and 1 for a latitude, and a letter of the other axis is refused.
pub(super) fn parse(text: &str, axis: usize) -> Option<f64> {
    let text = text
        .trim()
        .replace("''", "\"")
        .replace("′′", "\"")
        .replace("’’", "\"")
        .replace(['−', '–'], "-")
        .replace(',', ".");
    // In `39d44m24s`, the last letter means seconds and not south.
    let ends_in_seconds = text.contains('m')
        && text.strip_suffix('s').is_some_and(|it| it.ends_with(|c: char| c.is_ascii_digit()));
    let has_letter = |letter: char| {
        let letters = [letter, letter.to_ascii_lowercase()];
        text.strip_prefix(letters).or(text.strip_suffix(letters).filter(|_| !ends_in_seconds))
    };
    let [positive, negative] = HEMISPHERES[axis].map(has_letter);
    let (rest, is_negative) = match (positive.or(negative), text.strip_prefix('-')) {
        (Some(rest), _) => (rest, positive.is_none()),
        (None, Some(rest)) => (rest, true),
        (None, None) => (text.strip_prefix('+').unwrap_or(&text), false),
    };
    let has_hemisphere = positive.or(negative).is_some();

    let (mut rest, mut size, mut count, mut has_mark) = (rest.trim(), 0.0, 0, false);
    while !rest.is_empty() {
        let (digits, after) = rest
            .split_at(rest.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(rest.len()));
        let value = digits.parse::<f64>().ok().filter(|&value| count == 0 || value <= 60.0)?;
        let after = after.trim_start();
        let marked = after.strip_prefix(*MARKS.get(count)?);
        // A colon may be that of a time, and a hyphen that of a date, unless there is a hemisphere.
        let parted = after.strip_prefix(':').or(after.strip_prefix('-').filter(|_| has_hemisphere));
        rest = marked.or(parted).unwrap_or(after).trim_start();
        // Only the last number may have a fraction.
        if digits.contains('.') && !rest.is_empty() {
            return None;
        }
        (size, count, has_mark) =
            (size + value / [1.0, 60.0, 3600.0][count], count + 1, has_mark || marked.is_some());
    }
    let is_angle =
        count > 0 && (has_hemisphere || has_mark || count == 3) && size <= [360.0, 90.0][axis];
    is_angle.then_some(if is_negative { -size } else { size })
}

/// The axis that an angle's hemisphere belongs to, if it has one.
pub(super) fn axis_of(text: &str) -> Option<usize> {
    let has_letter = |axis: &usize| text.to_ascii_uppercase().contains(HEMISPHERES[*axis]);
    (0..2)
        .filter(has_letter)
        .find(|&axis| parse(text, axis).is_some() && parse(text, 1 - axis).is_none())
}
