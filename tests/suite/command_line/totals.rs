//! The totals of `geocascade locate`.

use super::Folder;

const MAP: &str = "name;wkt\n\
                   west;POLYGON ((0 0, 2 0, 2 2, 0 2))\n\
                   east;POLYGON ((1 0, 3 0, 3 2, 1 2))\n\
                   far;POLYGON ((7 7, 8 7, 8 8))\n";
const POINTS: &str = "x,y,rain,a<b\n\
                      0.5,1,1e100,1\n\
                      0.5,1,3,2\n\
                      1.5,1,-1e100,\n\
                      2.5,1,n/a,4\n\
                      2.5,1, ,5\n\
                      2.5,1,0.25,6\n\
                      3.5,1,inf,7\n";

fn folder() -> Folder {
    Folder::with(&[("map", MAP), ("points", POINTS)])
}

#[test]
fn totals_follow_the_counts_and_skip_what_is_no_number() {
    let command =
        "locate map points --max a<b --sum rain --mean rain --min rain --sum a<b --with name";
    assert_eq!(
        folder().output(command),
        "polygon,count,sum_rain,sum_a<b,mean_rain,min_rain,max_a<b,name\n\
         0,3,3,3,1,-1e100,2,west\n\
         1,3,0.25,15,0.25,0.25,6,east\n\
         2,0,0,0,,,,far\n"
    );
    let messages = folder().run(command).messages;
    let warning = "2 of 7 cells in column \"rain\" are not numbers, and were skipped; the first is \
                   \"n/a\" in row 3 (line 5)";
    assert!(messages.contains(warning) && messages.matches("warning").count() == 1, "{messages}");
}

#[test]
fn with_all_a_value_counts_for_each_polygon() {
    assert_eq!(
        folder().output("locate map points --all --min rain"),
        "polygon,count,min_rain\n0,3,-1e100\n1,4,-1e100\n2,0,\n"
    );
}

#[test]
fn totals_run_on_across_batches() {
    let points = format!("x,y,v\n0,0,1e30\n{}0,0,-1e30\n0,0,?\n", "0,0,1\n".repeat(70_000));
    let folder = Folder::with(&[("map", MAP), ("points", &points)]);
    let outcome = folder.run("locate map points --sum v --backend cpu");
    assert_eq!(outcome.output.lines().nth(1), Some("0,70003,70000"));
    assert!(outcome.messages.contains("in row 70002 (line 70004)"), "{}", outcome.messages);
}

#[test]
fn values_are_read_as_the_file_writes_numbers() {
    let folder = Folder::with(&[
        ("map", MAP),
        ("commas", "x;y;v\n0,5;1;1.234,5\n0,5;1;0,25\n"),
        ("doubtful", "v,wkt\n\"1,234\",POINT (0 0)\n"),
    ]);
    let first_row = |arguments: &str| {
        folder.run(&format!("locate map {arguments}")).output.lines().nth(1).map(str::to_owned)
    };
    assert_eq!(first_row("commas --sum v").unwrap(), "0,2,1234.75");
    assert_eq!(first_row("doubtful --sum v --decimal point").unwrap(), "0,1,1234");
    let outcome = folder.run("locate map doubtful --sum v");
    assert!(outcome.status == 1 && outcome.messages.contains("thousands"), "{}", outcome.messages);
    let outcome = folder.run("locate map commas --sum w");
    assert!(outcome.status == 1 && outcome.messages.contains("\"w\""), "{}", outcome.messages);
}

#[test]
fn parquet_gives_the_totals_that_csv_does() {
    let folder = folder();
    assert_eq!(folder.run("locate map points -o points.parquet").status, 0);
    let [csv, parquet] = ["points", "points.parquet"]
        .map(|points| folder.run(&format!("locate map {points} --mean rain --sum a<b")).output);
    assert_eq!((csv.lines().count(), &csv), (4, &parquet));
}

#[test]
fn the_picture_has_the_colours_of_its_legend() {
    let folder = folder();
    assert_eq!(folder.run("locate map points --sum a<b --svg map.svg").status, 0);
    let picture = folder.read("map.svg");
    let lines = Vec::from_iter(picture.lines());
    let fill = |line: usize| lines[line].split("fill=\"").nth(1).map(|rest| &rest[..7]);
    let line_with = |text: &str| lines.iter().position(|line| line.contains(text)).unwrap();
    assert!(picture.contains(">sum_a&lt;b</text>"));
    let colours = [(0, "3"), (1, "15"), (2, "no values")].map(|(polygon, label)| {
        let colour = fill(line_with(&format!("<title>polygon {polygon}:")));
        assert_eq!(colour, fill(line_with(&format!(">{label}</text>")) - 1));
        colour
    });
    assert!(colours[0] != colours[1] && !colours[..2].contains(&colours[2]));
}
