//! `maxima` and `count`.

use super::Folder;

fn folder() -> Folder {
    Folder::with(&[
        ("flats.csv", "name,Rent,size\n\"a, b\",900,50\nc,900,40\nd,700,30\ne,900,50\nf,950,20\n"),
        ("points.csv", "lat,lon\n0,0\n2,1\n1,3\n"),
        ("boxes.csv", "count,xmin,ymin,xmax,ymax\nx,0,0,2,3\ny,5,5,5,5\n"),
        ("inverted.csv", "xmin,ymin,xmax,ymax\n0,0,1,1\n0,2,1,1\n"),
        ("holed.csv", "x,y\n0,0\nNaN,1\n"),
    ])
}

#[test]
fn maxima_keeps_the_rows_that_none_dominates() {
    let best = "name,Rent,size\n\"a, b\",900,50\nd,700,30\ne,900,50\n";
    assert_eq!(folder().output("maxima flats.csv --columns rent,size --minimize rent"), best);
    let strict = folder()
        .run("maxima flats.csv --columns 2,3 --minimize 2 --strict --method cascade --svg out.svg");
    assert_eq!(strict.output, best.replace("\nd,", "\nc,900,40\nd,"));
    assert_eq!(
        folder().run("maxima flats.csv --columns rent").output,
        "name,Rent,size\nf,950,20\n"
    );
    assert_eq!(folder().run("maxima flats.csv --columns rent --minimize size").status, 2);
}

#[test]
fn count_adds_a_column_to_each_box_or_corner() {
    let counted = "count,xmin,ymin,xmax,ymax,point_count\nx,0,0,2,3,2\ny,5,5,5,5,0\n";
    assert_eq!(folder().output("count points.csv --in boxes.csv --svg out.svg"), counted);
    assert_eq!(
        folder().run("count points.csv --in boxes.csv --strict").output,
        counted.replace("3,2", "3,1")
    );
    assert_eq!(
        folder().run("count points.csv --dominated-by points.csv").output,
        "lat,lon,count\n0,0,1\n2,1,2\n1,3,2\n"
    );
    assert_eq!(folder().run("count points.csv").status, 2);
}

#[test]
fn a_bad_row_is_named() {
    let cases = [
        (
            "count points.csv --in inverted.csv",
            "inverted.csv: row 1 has a minimum above its maximum",
        ),
        ("count holed.csv --in boxes.csv", "row 1 (line 3)"),
        ("maxima holed.csv --columns x,y", "row 1 (line 3)"),
    ];
    for (arguments, message) in cases {
        let outcome = folder().run(arguments);
        assert!(
            outcome.status == 1 && outcome.output.is_empty() && outcome.messages.contains(message),
            "{}",
            outcome.messages
        );
    }
}
