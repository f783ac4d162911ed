//! Shapefiles as older programs wrote them. The bytes are laid out by hand.

use geocascade::io::{Input, MapFile, SegmentFile};
use geocascade::{Backend, Locator};

type Ring = Vec<[f64; 2]>;

/// A clockwise square, which is an outline.
fn outline(x: f64, y: f64, side: f64) -> Ring {
    vec![[x, y], [x, y + side], [x + side, y + side], [x + side, y], [x, y]]
}

fn hole(x: f64, y: f64, side: f64) -> Ring {
    outline(x, y, side).into_iter().rev().collect()
}

/// The content of a polygon's record.
fn polygon(rings: &[Ring]) -> Vec<u8> {
    let starts = (0..rings.len()).map(|i| rings[..i].concat().len());
    let counts = [rings.len(), rings.concat().len()].into_iter().chain(starts);
    let mut bytes = [&5_u32.to_le_bytes()[..], &[0; 32]].concat();
    bytes.extend(counts.flat_map(|count| (count as u32).to_le_bytes()));
    bytes.extend(rings.iter().flatten().flatten().flat_map(|it| it.to_le_bytes()));
    bytes
}

/// The `.shp` and the `.shx` file.
fn shapes(records: &[Vec<u8>]) -> [Vec<u8>; 2] {
    let words = |bytes: usize| (bytes as u32 / 2).to_be_bytes();
    let mut files = [vec![0; 100], vec![0; 100]];
    for (number, record) in (1_u32..).zip(records) {
        let offset = files[0].len();
        files[1].extend([words(offset), words(record.len())].concat());
        files[0].extend([&number.to_be_bytes(), &words(record.len()), &record[..]].concat());
    }
    files.map(|mut file| {
        let len = words(file.len());
        file[..4].copy_from_slice(&9994_u32.to_be_bytes());
        file[24..28].copy_from_slice(&len);
        file
    })
}

/// A `.dbf` file. A field is its name, type, length and decimals. `padding` follows both the list of
/// fields and each record.
fn dbf(driver: u8, fields: &[(&[u8], u8, u8, u8)], records: &[&[u8]], padding: usize) -> Vec<u8> {
    let mut bytes = vec![0; 32];
    // The date of the last change is impossible.
    bytes[..5].copy_from_slice(&[3, 124, 0, 99, records.len() as u8]);
    bytes[8..10].copy_from_slice(&((33 + 32 * fields.len() + padding) as u16).to_le_bytes());
    bytes[10..12].copy_from_slice(&((1 + records[0].len() + padding) as u16).to_le_bytes());
    bytes[29] = driver;
    for &(name, kind, len, decimals) in fields {
        let name = &[name, b"\0garbage\0\0\0"].concat()[..11];
        bytes.extend([name, &[kind, 0, 0, 0, 0, len, decimals], &[0; 14]].concat());
    }
    bytes.extend([vec![b'\r'], vec![0; padding]].concat());
    bytes.extend(records.iter().flat_map(|record| [b" ", *record, &vec![b'#'; padding]].concat()));
    bytes
}

fn folder(files: &[(&str, &[u8])]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    files.iter().for_each(|(name, bytes)| std::fs::write(folder.path().join(name), bytes).unwrap());
    folder
}

fn read(files: &[(&str, &[u8])]) -> MapFile {
    MapFile::read(Input::open(folder(files).path().join("a.shp")).unwrap()).unwrap()
}

/// Reads two squares with these other files beside them.
fn with_table(others: &[(&str, &[u8])]) -> MapFile {
    let [shp, _] = shapes(&[0.0, 9.0].map(|x| polygon(&[outline(x, 0.0, 9.0)])));
    read(&[&[("a.shp", &shp[..])], others].concat())
}

fn values(file: &MapFile, polygon: usize) -> String {
    let json = |name: &String| format!("{name}={}", file.value(polygon, name).unwrap().to_json());
    file.property_names().iter().map(json).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_record_may_be_longer_than_its_shape() {
    let padded = [polygon(&[outline(0.0, 0.0, 1.0)]), vec![7; 24]].concat();
    let [shp, shx] = shapes(&[vec![0; 44], padded, polygon(&[outline(5.0, 0.0, 1.0)])]);
    for file in [read(&[("a.shp", &shp)]), read(&[("a.shp", &shp), ("a.shx", &shx)])] {
        assert!(file.map().polygons().map(|it| it.edges().count()).eq([0, 4, 4]));
        assert!(file.warnings()[0].contains("no .dbf file"));
    }
}

#[test]
fn outlines_may_overlap_and_holes_find_theirs() {
    // Two outlines overlap, and the first has a lake, with an island, with a pond.
    let rings = [
        hole(3.0, 3.0, 1.0),
        outline(0.0, 0.0, 10.0),
        outline(8.0, 0.0, 9.0),
        hole(1.0, 1.0, 5.0),
        outline(2.0, 2.0, 3.0),
        hole(20.0, 0.0, 1.0),
    ];
    let reversed = rings.clone().map(|ring| ring.into_iter().rev().collect::<Ring>());
    let points = [[9.0, 5.0], [1.5, 1.5], [2.5, 2.5], [3.5, 3.5], [12.0, 5.0], [20.5, 0.5]];
    for rings in [rings, reversed] {
        let [shp, _] = shapes(&[polygon(&rings)]);
        let locator = Locator::new(&Backend::cpu(), read(&[("a.shp", &shp)]).map()).unwrap();
        let is_inside =
            locator.locate(&points).unwrap().into_iter().map(|it| it.polygon().is_some());
        assert!(is_inside.eq([true, false, true, false, true, true]));

        let segments = SegmentFile::read(crate::files::input(shp)).unwrap();
        assert!(
            segments
                .segments()
                .iter()
                .map(|it| it[0])
                .eq(rings.iter().flat_map(|it| it[..4].to_vec()))
        );
    }
}

#[test]
fn fields_are_found_however_records_are_laid_out() {
    let wide = [format!("{:300}", "West").as_bytes(), b"  7"].concat();
    let table = dbf(0, &[(b"NAME", b'C', 44, 1), (b"N", b'N', 3, 0)], &[&wide, &wide], 0);
    assert_eq!(values(&with_table(&[("a.dbf", &table)]), 1), r#"NAME="West" N=7"#);

    let fields = [
        (&b"NAME"[..], b'C', 6, 2),
        (b"N", b'N', 4, 1),
        (b"OK", b'L', 1, 0),
        (b"DAY", b'D', 8, 0),
        (b"N", b'I', 4, 0),
    ];
    let records: [&[u8]; 2] =
        [b"Ab\0old  .5T20240231\xfe\xff\xff\xff", b"Cd\0\0\0\0****?00000000\x01\x01\0\0"];
    for padding in [0, 1, 263] {
        let file = with_table(&[("A.Dbf", &dbf(0, &fields, &records, padding))]);
        assert_eq!(values(&file, 0), r#"NAME="Ab" N=0.5 OK=true DAY="20240231" N_5=-2"#);
        assert_eq!(values(&file, 1), r#"NAME="Cd" N=null OK=null DAY=null N_5=257"#);
        assert_eq!(file.warnings(), [""; 0]);
    }
}

#[test]
fn more_or_fewer_records_than_shapes_draw_a_warning() {
    for (records, second) in [(&[&b"a"[..]][..], None), (&[b"a", b"b", b"c"], Some("b"))] {
        let file = with_table(&[("a.dbf", &dbf(0, &[(b"N", b'C', 1, 0)], records, 0))]);
        assert_eq!(
            (file.map().len(), file.property(0, "N"), file.property(1, "N")),
            (2, Some("a"), second)
        );
        assert!(file.warnings()[0].contains(&format!("{} records for 2 shapes", records.len())));
    }
}

#[test]
fn the_encoding_comes_from_the_cpg_file_or_the_header() {
    let cases: [(u8, &str, &[u8], &str); 16] = [
        (0x57, "", b"\xc9vora", "Évora"),
        (0x03, "", b"Caf\xe9", "Café"),
        (0xc9, "", b"\xcc\xe8\xf0", "Мир"),
        (0x02, "", b"\x92r\x9b", "Ærø"),
        (0x13, "", b"\x93\x8c\x8b\x9e", "東京"),
        (0x57, "", "Ærø".as_bytes(), "Ærø"),
        (0x57, "ANSI 1250", b"\xa3\xf3d\x9f", "Łódź"),
        (0, "1250\r\n", b"\xa3\xf3d\x9f", "Łódź"),
        (0, "\u{feff}cp1250", b"\xa3\xf3d\x9f", "Łódź"),
        (0, "88592", b"\xa3\xf3d\xbc", "Łódź"),
        (0, "ISO 8859-2", b"\xa3\xf3d\xbc", "Łódź"),
        (0, "OEM 852", b"\x9d\xa2d\xab", "Łódź"),
        (0, "SJIS", b"\x93\x8c\x8b\x9e", "東京"),
        (0, "936", b"\xb1\xb1\xbe\xa9", "北京"),
        (0, "65001", "Ærø".as_bytes(), "Ærø"),
        (0, "UTF8", b"\xc3\x86r\xc3", "Ær"),
    ];
    for (driver, code_page, bytes, text) in cases {
        let table = dbf(driver, &[(bytes, b'C', bytes.len() as u8, 0)], &[bytes, bytes], 0);
        let file = with_table(&[("a.dbf", &table), ("a.cpg", code_page.as_bytes())]);
        assert_eq!((file.property(1, text), file.warnings()), (Some(text), &[][..]), "{code_page}");
    }
    let table = dbf(0, &[(b"N", b'C', 1, 0)], &[b"\xe9", b"a"], 0);
    let file = with_table(&[("a.dbf", &table), ("a.cpg", b"System")]);
    assert!(
        file.warnings()[0].contains("\"System\"") && file.warnings()[1].contains("Windows-1252")
    );
}
