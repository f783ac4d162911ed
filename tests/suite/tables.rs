//! Tables of points, as people save them.

use geocascade::io::{Columns, DecimalMark, Error, ErrorKind, Table};
use rand::prelude::*;

use crate::files::{assert_placed, input, mutated};

#[derive(Debug, Default)]
struct Contents {
    numbers: Vec<f64>,
    rows: Vec<String>,
    warnings: Vec<String>,
}

fn read_as(columns: &Columns, bytes: impl AsRef<[u8]>) -> Result<Contents, Error> {
    let mut table = Table::open(input(bytes), columns)?;
    let mut contents = Contents::default();
    while let Some(rows) = table.next_rows()? {
        contents.numbers.extend(rows.numbers());
        contents.rows.extend((0..rows.len()).map(|i| rows.fields(i).collect::<Vec<_>>().join("|")));
    }
    Ok(Contents { warnings: table.warnings(), ..contents })
}

fn read(bytes: impl AsRef<[u8]>) -> Result<Contents, Error> {
    read_as(&Columns::points(), bytes)
}

const CLEAN: &str = "name,lon,lat\nÅre,13.08,63.4\nLima,-77.03,-12.05\n";
const NUMBERS: [f64; 4] = [13.08, 63.4, -77.03, -12.05];

fn spellings() -> Vec<Vec<u8>> {
    let points = r#"{"type":"Feature","properties":{"name":"Åre","x":1},"geometry":{"type":"Point","coordinates":[13.08,63.4,380]}}
                    {"type":"MultiPoint","coordinates":[[-77.03,-12.05]]}"#;
    let texts = [
        CLEAN.to_owned(),
        format!("\u{feff}{CLEAN}"),
        CLEAN.replace('\n', "\r\n"),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace('\n', "\n\n,,\n"),
        CLEAN.replace('\n', ",\n"),
        CLEAN.replace(',', "\t"),
        CLEAN.replace(',', ";").replace('.', ","),
        CLEAN.replace("lon,lat", " Longitude (°) ,LATITUDE"),
        CLEAN.replace("lon,lat", "pickup_lng,pickup_lat"),
        CLEAN.trim_end().to_owned(),
        format!("Visits, by town\nSaved 2026-01-02\n\n{CLEAN}"),
        format!("sep=;\n{}", CLEAN.replace(',', ";")),
        "Y,X,name\n\"63,4\",\"13,08\",Åre\n\"-12,05\",\"-77,03\",Lima".to_owned(),
        "7,Åre,13.08,63.4\n8,Lima,-77.03,-12.05".to_owned(),
        "Åre;13,08;63,4\nLima;-77,03;-12,05".to_owned(),
        points.to_owned(),
    ];
    let utf16 = |mark: &str, order: fn(u16) -> [u8; 2]| {
        [mark, CLEAN].concat().encode_utf16().flat_map(order).collect()
    };
    let encoded = [
        CLEAN.chars().map(|c| c as u8).collect(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
    ];
    texts.into_iter().map(String::into_bytes).chain(encoded).collect()
}

#[test]
fn every_spelling_gives_the_same_points() {
    for bytes in spellings() {
        let contents = read(&bytes).unwrap();
        assert_eq!(contents.numbers, NUMBERS, "{}", String::from_utf8_lossy(&bytes));
        assert!(contents.rows[0].contains("Åre"), "{contents:?}");
    }
}

#[test]
fn what_was_assumed_is_said() {
    assert_eq!(read(CLEAN).unwrap().warnings, [""; 0]);
    let warning = |bytes: &[u8]| read(bytes).unwrap().warnings.concat();
    assert!(warning(b"a,1,2").contains("no header: took column 2 as x and column 3 as y"));
    assert!(warning(b"x,y,n\n1,2,\xe9").contains("Windows-1252"));
}

#[test]
fn columns_can_be_chosen_by_name_or_position() {
    for [x, y] in [["b", "A"], ["3", "2"]] {
        let contents = read_as(&Columns::points_in(Some(x), Some(y)), "x;a;b\n0;1;2\n").unwrap();
        assert_eq!(contents.numbers, [2.0, 1.0]);
    }
    let positions = Columns::points_in(Some("3"), Some("1"));
    assert_eq!(read_as(&positions, "1,2,3\n4,5,6").unwrap().numbers, [3.0, 1.0, 6.0, 4.0]);
}

#[test]
fn a_row_without_usable_numbers_is_kept_and_counted() {
    for end in ["\n", "\r\n"] {
        let text = "x,y,n\n1,2,\"a\nb\"\n\n3,n/a,c\n4\n5,inf,d\n6,5,7,5\n".replace('\n', end);
        let contents = read(text).unwrap();
        assert_eq!(contents.rows[1..], ["3|n/a|c", "4||", "5|inf|d", "6|5|7,5"]);
        assert!(contents.numbers[2..].iter().all(|number| number.is_nan()));
        let warning = "sample: 4 of 5 rows have no usable numbers; \
                       the first is row 1 (line 5), with \"n/a\" in column \"y\"";
        assert_eq!(contents.warnings, [warning]);
    }
}

#[test]
fn a_break_within_quotes_does_not_say_how_lines_end() {
    for text in ["x,y,\"a\rb\"\n1,1,a\n2,2,b\n?,1,c\n", "x,y,\"a\nb\"\r1,1,a\r2,2,b\r?,1,c\r"] {
        assert!(read(text).unwrap().warnings[0].contains("row 2 (line 4)"), "{text:?}");
    }
}

#[test]
fn a_doubtful_file_is_refused_with_the_cause() {
    let cases = [
        ("x,y,lon,lat\n1,2,3,4", ErrorKind::Ambiguous, "\"lon\""),
        ("x,y,X\n1,2,3", ErrorKind::Ambiguous, "\"X\""),
        ("1.5,2.5,3.5", ErrorKind::Ambiguous, "no header"),
        ("x,y\n1,5,2,5", ErrorKind::Ambiguous, "decimal commas"),
        ("x,y\n\"1,234\",2", ErrorKind::Ambiguous, "line 2: \"1,234\""),
        ("a;b\n1;2", ErrorKind::MissingColumn, "its columns are \"a\", \"b\""),
        ("x,y,n\n1,2,a\n1,2,\"b\n3,4,c\n", ErrorKind::Malformed, "line 3: a quote"),
        ("PK\x03\x04", ErrorKind::Malformed, "spreadsheet"),
    ];
    for (text, kind, cause) in cases {
        let error = read(text).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(cause), "{error}");
    }
    let stated = Columns::points().decimal_mark(DecimalMark::Point);
    assert_eq!(read_as(&stated, "x,y\n\"1,234\",2").unwrap().numbers, [1234.0, 2.0]);
}

#[test]
fn a_long_table_comes_in_batches() {
    let text = (0..300_000).fold("x,y\n".to_owned(), |text, i| text + &format!("{i},0\n"));
    let mut table = Table::open(input(text), &Columns::points()).unwrap();
    let batches: Vec<_> = std::iter::from_fn(|| table.next_rows().unwrap()).collect();
    let xs = batches.iter().flat_map(|rows| rows.numbers().iter().step_by(2).copied());
    assert!(batches.len() > 1 && xs.eq((0..300_000).map(f64::from)));
}

#[test]
fn a_damaged_table_is_read_or_refused_with_a_place() {
    let mut rng = StdRng::seed_from_u64(8);
    for bytes in spellings() {
        let errors = (0..500).filter_map(|_| read(mutated(&bytes, &mut rng)).err());
        assert!(errors.inspect(assert_placed).count() > 0);
    }
}

#[test]
fn a_row_is_plain_csv_unless_a_field_needs_quotes() {
    let plain = |text: &str| {
        let rows =
            Table::open(input(text), &Columns::points()).unwrap().next_rows().unwrap().unwrap();
        assert_eq!((rows.plain_csv(usize::MAX), rows.fields(usize::MAX).next()), (None, None));
        (0..=rows.len()).map(|row| rows.plain_csv(row).unwrap_or("-")).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(plain("x;y;n\n1;2;\"Å\"\n3;4\n"), "1,2,Å 3,4, -");
    let marked = "x;y;n\n1;2;a,b\n3;4;c\n5;6;\"d\ne\"\n7;8;f\"g\n9;0;\"h\r\"\n1;2;i;j\n";
    assert_eq!(plain(marked), "- 3,4,c - - - - -");
}

/// Plain lines go round the parser, and the longer tables run over the reader's buffer.
#[test]
fn any_mix_of_plain_and_other_lines_is_split_as_the_csv_crate_splits_it() {
    let mut rng = StdRng::seed_from_u64(9);
    let notes = [
        "",
        " ",
        "a",
        "Åre",
        "\u{feff}b",
        "a,b",
        "a\"b",
        "\"a;\"\"b\"",
        "\"a\r\nb\"",
        &"long".repeat(40),
    ];
    for round in 0..60 {
        let (delimiter, mut text) = ([";", "\t", "|"][round % 3], "n;x;y\n".to_owned());
        for row in 0..if round < 6 { 20_000 } else { round } {
            let end = ["\n", "\r\n", "\r", "\n\n", "\n ; ;\n", ";\n"].choose(&mut rng).unwrap();
            text += &format!("{};{row};-1.25{end}", notes.choose(&mut rng).unwrap());
        }
        let text = text.replace(';', delimiter);
        let text = if round % 2 == 0 { text.trim_end() } else { &text };
        let mut format = csv::ReaderBuilder::new();
        let peer =
            format.delimiter(delimiter.as_bytes()[0]).flexible(true).from_reader(text.as_bytes());
        let right =
            peer.into_records().map(Result::unwrap).filter(|row| !row.as_slice().trim().is_empty());
        let right = Vec::from_iter(right.map(|row| Vec::from_iter(row.iter().take(3)).join("|")));
        let contents = read(text).unwrap();
        assert!(contents.rows == right && contents.warnings.is_empty(), "round {round}");
        assert!(
            contents.numbers.into_iter().eq((0..right.len()).flat_map(|row| [row as f64, -1.25]))
        );
    }
}

#[test]
fn a_fault_in_a_later_batch_is_placed() {
    for end in ["\n", "\r\n"] {
        let text = format!("x,y,n\n1,2,\"a\nb\"\n{}3,?,c\n?,4,d\n", "1.5,2,\n".repeat(100_000));
        let warning = "sample: 2 of 100003 rows have no usable numbers; \
                       the first is row 100001 (line 100004), with \"?\" in column \"y\"";
        assert_eq!(read(text.replace('\n', end)).unwrap().warnings, [warning]);
    }
}
