//! `geocascade locate`, and through it what all commands share.

use std::io::Write;

use super::{Folder, outcome};

const MAP: &str = "name;wkt\n\
                   West, <old>;POLYGON ((0 0, 2 0, 2 2, 0 2))\n\
                   =1+1;POLYGON ((1 0, 3 0, 3 2, 1 2))\n\
                   -5;POLYGON EMPTY\n";
const POINTS: &str = "name,x,y\na,0.5,1\n\"b \"\"2\"\"\",2,1\nc,2.50,1\nd,9,9\ne,,\n";

fn folder() -> Folder {
    Folder::with(&[("map", MAP), ("points", POINTS), ("old", "precious")])
}

#[test]
fn each_row_gets_its_polygon_and_relation() {
    for method in ["auto", "sweep-tree"] {
        assert_eq!(
            folder().output(&format!("locate map points --with name --method {method}")),
            "name,x,y,polygon,relation,map_name\n\
             a,0.5,1,0,inside,\"West, <old>\"\n\
             \"b \"\"2\"\"\",2,1,0,boundary,\"West, <old>\"\n\
             c,2.50,1,1,inside,'=1+1\n\
             d,9,9,,outside,\n\
             e,,,,invalid,\n"
        );
    }
}

#[test]
fn all_gives_a_row_for_each_polygon() {
    let output = folder().output("locate map points --all");
    let answers = output.lines().skip(1).map(|line| line.splitn(4, ',').last().unwrap());
    assert!(answers.eq(["0,inside", "0,boundary", "1,inside", "1,inside", ",outside", ",invalid"]));
}

#[test]
fn counts_gives_a_row_for_each_polygon() {
    assert_eq!(folder().output("locate map points --counts"), "polygon,count\n0,2\n1,1\n2,0\n");
    assert_eq!(
        folder().output("locate map points --counts --all --with name --raw-properties"),
        "polygon,count,name\n0,2,\"West, <old>\"\n1,2,=1+1\n2,0,-5\n"
    );
}

#[test]
fn stats_are_the_last_line_of_the_messages() {
    let messages = folder().run("locate map points --stats --backend pram").messages;
    let stats: serde_json::Value = serde_json::from_str(messages.lines().last().unwrap()).unwrap();
    assert!(stats["backend"] == "pram" && stats["adapter"].is_null());
    assert_eq!(stats["dispatches"]["locate/method/grid/search"], 1);
    for figure in ["/build_ms", "/query_ms", "/index_bytes", "/costs/work", "/costs/query/time"] {
        assert!(stats.pointer(figure).unwrap().as_f64().unwrap() > 0.0, "{figure}");
    }
}

#[test]
fn the_picture_has_each_point_and_escapes_names() {
    let folder = folder();
    assert_eq!(folder.run("locate map points --with name --svg out.svg").status, 0);
    let svg = folder.read("out.svg");
    assert_eq!((svg.matches("<path").count(), svg.matches("<circle").count()), (2, 3));
    assert!(svg.contains("<title>polygon 0, West, &lt;old&gt;: 2 points</title>"));
}

#[test]
fn points_that_all_miss_the_map_draw_a_warning() {
    let folder = folder();
    let run = |points| outcome(&mut folder.command("locate map - --backend cpu"), points);
    assert!(run("x,y\n1,2.5").messages.contains("x and y swapped"));
    assert!(run("x,y\n1e6,2e6").messages.contains("another projection"));
    assert_eq!(run("x,y\n1,1\n1e6,2e6").messages, "");
    assert_eq!(run("x,y\n").output, "x,y,polygon,relation\n");
}

#[test]
fn failures_have_their_status_and_cause() {
    let cases = [
        ("locate map", 2, "POINTS"),
        ("locate - -", 2, "standard input"),
        ("locate map points --method guess", 2, "sweep-tree"),
        ("locate nowhere points", 1, "nowhere"),
        ("locate map points --with colour", 1, "[\"name\"]"),
        ("locate map points --x east", 1, "--x and --y"),
        ("locate map points -o no/folder", 1, "cannot write no/folder"),
    ];
    for (arguments, status, cause) in cases {
        let outcome = folder().run(arguments);
        assert_eq!((outcome.status, &outcome.output[..]), (status, ""), "{arguments}");
        assert!(outcome.messages.contains(cause), "{}", outcome.messages);
    }
}

#[test]
fn gpu_never_falls_back_and_auto_says_what_it_took() {
    let folder = folder();
    let run = |backend: &str| {
        let mut command = folder.command(&format!("locate map points --backend {backend}"));
        outcome(command.env("WGPU_ADAPTER_NAME", "no such adapter"), "")
    };
    assert!(run("gpu").status == 1 && run("gpu").messages.contains("mesa-vulkan-drivers"));
    assert!(run("auto").status == 0 && run("auto").messages.contains("using cpu"));
}

fn many_points() -> String {
    ["x,y\n", &"1,1\n".repeat(400_000)].concat()
}

#[test]
fn an_output_file_is_replaced_only_on_success() {
    let folder = folder();
    let mut command = folder.command("locate map - -o old --backend cpu");
    assert_eq!(outcome(&mut command, &(many_points() + "1,\"")).status, 1);
    assert_eq!(folder.path("").read_dir().unwrap().count(), 3);
    assert_eq!(folder.read("old"), "precious");

    let mut child = command.spawn().unwrap();
    child.stdin.as_mut().unwrap().write_all(many_points().as_bytes()).unwrap();
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(folder.read("old"), "precious");

    assert_eq!(outcome(&mut command, "x,y\n1,1").status, 0);
    assert_eq!(folder.read("old"), "x,y,polygon,relation\n1,1,0,inside\n");
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let folder = Folder::with(&[("map", MAP), ("points", &many_points())]);
    let mut child = folder.command("locate map points --backend cpu").spawn().unwrap();
    drop(child.stdout.take());
    let done = child.wait_with_output().unwrap();
    assert_eq!((done.status.code(), &done.stderr[..]), (Some(0), &b""[..]));
}
