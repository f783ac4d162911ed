//! The names that columns of coordinates go by, and how a header's titles are compared with them.

/// The names of x and the names of y, with spaces between. Both must come from the same pair.
pub(super) type NamePair = [&'static str; 2];

const PLANE: NamePair = ["x xcoord xcoordinate pointx", "y ycoord ycoordinate pointy"];
const GRID: NamePair = ["easting", "northing"];
const DEGREES: NamePair =
    ["lon lng long longitude decimallongitude", "lat latitude decimallatitude"];
const FOREIGN_DEGREES: NamePair = [
    "lon lng long longitude longitud longitudine longitudo länge laenge längengrad laengengrad \
     lengtegraad längd längdgrad lengdegrad længdegrad pituusaste długość dlugosc délka boylam \
     bujur долгота довгота 经度 經度 経度 경도",
    "lat latitude latitud latitudine latitudo breite breitengrad breedtegraad bredd breddgrad \
     breddegrad leveysaste szerokość szerokosc šířka enlem lintang широта 纬度 緯度 위도",
];
const FOREIGN_GRID: NamePair =
    ["rechtswert ostwert easting eastings", "hochwert nordwert northing northings"];

/// Words that say that the `x` or `y` beside them is a coordinate.
const PLACE_WORDS: &str = "coord coords coordinate coordinates coordenada koordinate pos position point loc location \
    centroid center centre utm geo map";

/// How closely a header must match. Each is tried only if those before it find nothing.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fit {
    /// The whole title is a usual name.
    Whole,
    /// The whole title is a name in another language.
    Foreign,
    /// One word of the title is a longitude or a latitude, as in `pickup_lon`.
    DegreeWord,
    /// One word is `x` or `y`, and another says that it is a place, as in `utm_x`.
    PlaceWord,
    /// One word is `x` or `y`. pandas also makes such names when it joins tables, as in `count_x`.
    AnyWord,
}

impl Fit {
    pub(super) const ALL: [Self; 5] =
        [Self::Whole, Self::Foreign, Self::DegreeWord, Self::PlaceWord, Self::AnyWord];

    pub(super) fn pairs(self) -> &'static [NamePair] {
        match self {
            Self::Whole => &[PLANE, DEGREES, GRID],
            Self::Foreign => &[FOREIGN_DEGREES, FOREIGN_GRID],
            Self::DegreeWord => &[FOREIGN_DEGREES],
            Self::PlaceWord | Self::AnyWord => &[PLANE, FOREIGN_GRID],
        }
    }

    /// Whether the user should be told which columns were taken.
    pub(super) fn is_guess(self) -> bool {
        !matches!(self, Self::Whole | Self::Foreign)
    }

    /// `words` are those of a title, and `names` is one half of a pair.
    pub(super) fn matches(self, words: &[String], names: &str) -> bool {
        let has_word = |list: &str| words.iter().any(|word| is_among(word, list));
        match self {
            Self::Whole | Self::Foreign => is_among(&words.concat(), names),
            Self::PlaceWord => has_word(names) && has_word(PLACE_WORDS),
            Self::DegreeWord | Self::AnyWord => has_word(names),
        }
    }
}

fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|name| name == word)
}

/// Whether two titles name a longitude and a latitude, in that order.
pub(super) fn are_degrees(titles: [&str; 2]) -> bool {
    let names = |axis: usize| {
        let words = words(titles[axis]);
        Fit::DegreeWord.matches(&words, FOREIGN_DEGREES[axis])
            || Fit::Whole.matches(&words, DEGREES[axis])
    };
    names(0) && names(1)
}

/// A title's words in lower case, up to any unit in brackets. `pickupLon84` has three.
pub(super) fn words(title: &str) -> Vec<String> {
    let (mut spaced, mut last) = (String::new(), ' ');
    for c in title.chars().take_while(|c| !['(', '[', '（'].contains(c)) {
        if (last.is_lowercase() && c.is_uppercase())
            || (last.is_alphabetic() && c.is_numeric() && last_word_is_long(&spaced))
        {
            spaced.push(' ');
        }
        spaced.push(if c.is_alphanumeric() { c } else { ' ' });
        last = c;
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}

/// `x1` stays one word, since it names the end of a segment and not a point.
fn last_word_is_long(text: &str) -> bool {
    text.chars().rev().take_while(|&c| c != ' ').nth(1).is_some()
}
