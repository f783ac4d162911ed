//! Writes dates and times in the form of ISO 8601.

const NANOSECONDS_A_DAY: i128 = 86_400_000_000_000;

/// The date that is so many days after 1970-01-01, by Howard Hinnant's `civil_from_days`.
pub(super) fn date(days: i64) -> String {
    // The calendar repeats every 400 years. Years start in March here, so that leap days come last.
    let (era, day) = ((days + 719_468).div_euclid(146_097), (days + 719_468).rem_euclid(146_097));
    let year = (day - day / 1460 + day / 36_524 - day / 146_096) / 365;
    let day = day - (365 * year + year / 4 - year / 100);
    let month = (5 * day + 2) / 153;
    let (year, day) = (400 * era + year + month / 10, day - (153 * month + 2) / 5 + 1);
    format!("{year:04}-{:02}-{day:02}", (month + 2) % 12 + 1)
}

/// A time of day, with as many decimals as it needs.
pub(super) fn time(nanoseconds: i128) -> String {
    let nanoseconds = nanoseconds.rem_euclid(NANOSECONDS_A_DAY) as u64;
    let (seconds, fraction) = (nanoseconds / 1_000_000_000, nanoseconds % 1_000_000_000);
    let mut text = format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    if fraction > 0 {
        text += format!(".{fraction:09}").trim_end_matches('0');
    }
    text
}

/// The moment that is so many nanoseconds after the start of 1970.
pub(super) fn timestamp(nanoseconds: i128) -> String {
    format!("{}T{}", date(nanoseconds.div_euclid(NANOSECONDS_A_DAY) as i64), time(nanoseconds))
}

/// The moment that is so many nanoseconds into a Julian day, counted from its midnight.
pub(super) fn julian_timestamp(day: u32, nanoseconds: u64) -> String {
    timestamp((i128::from(day) - 2_440_588) * NANOSECONDS_A_DAY + i128::from(nanoseconds))
}
