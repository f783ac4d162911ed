//! The tuned forms of the grid against its plain twins.

use super::*;
use crate::kernels::locate::method::grid::search_packed;
use crate::kernels::locate::method::grid::tables::SEVERAL;
use crate::locate::waiting::blocking;
use crate::test_support::probes::probes;
use crate::test_support::{backends, shapes, workloads};

fn grid_of(backend: &Backend, map: &Map) -> Grid {
    Grid::new(backend, map, Schedule::Auto).unwrap()
}

fn maps() -> [Map; 5] {
    [
        shapes::provinces(4, 60),
        shapes::discs(40, 4.0),
        shapes::fan(400),
        shapes::scribbles(3, 9, 12),
        shapes::overlapping_squares(300),
    ]
}

#[test]
fn each_form_of_the_filter_gives_the_answers_of_the_twin() {
    for map in maps() {
        let (grid, points) = (grid_of(&Backend::cpu(), &map), probes(&map, 150));
        let twin = grid.tables().unwatched();
        let right = points.iter().map(|&it| grid.with_tree_on_rayon(twin.answer(it, false), it));
        let right: Vec<u32> = right.collect();
        for form in Form::available() {
            let mut found = vec![0; points.len()];
            search_on_rayon::search(&grid, (&&points[..], 0), Wanted::Lowest, &mut found, form);
            assert!(found == right, "{form:?}");

            // Either may take one part for several, which costs only time.
            search_on_rayon::search(&grid, (&&points[..], 0), Wanted::All, &mut found, form);
            let list = |words| blocking(grid.list(&&points[..], words, usize::MAX)).unwrap();
            assert!(list(found) == list(vec![SEVERAL; points.len()]));
        }
    }
}

#[test]
fn each_form_builds_as_many_words_as_the_steps() {
    for map in maps() {
        let (plan, steps) = (Plan::new(&map).unwrap(), grid_of(&Backend::pram(), &map));
        for form in Form::available() {
            let (cells, _) =
                build_on_rayon::build(&Backend::cpu(), &plan, map.vertices(), form).unwrap();
            let sizes = |it: &Cells| (it.words.len(), it.links.len(), it.longest_leaf);
            assert_eq!(sizes(&cells), sizes(&steps.cells), "{form:?}");
        }
    }
}

/// A software adapter would otherwise never run the step that hardware does.
#[test]
fn the_search_for_hardware_gives_the_same_answers() {
    let Some(gpu) = backends::gpu() else { return };
    for map in maps() {
        let (grid, points) = (grid_of(&gpu, &map), probes(&map, 100));
        let mut right = vec![0; points.len()];
        grid_of(&Backend::cpu(), &map).search(&&points[..], Wanted::Lowest, &mut right).unwrap();

        let mut chunk =
            Chunk::new(&gpu, (&&points[..], 0..points.len()), true, Wanted::Lowest).unwrap();
        let step = search::Step { tables: grid.tables(), queries: chunk.bind(), points_each: 1 };
        gpu.run(points.len() as u32, step).unwrap();
        grid.answer_crowded(&mut Steps::Run(&gpu), &mut chunk).unwrap();
        assert!(gpu.download(chunk.found).unwrap() == right);
    }
}

#[test]
fn the_twin_of_the_packed_search_gives_the_same_answers() {
    let (pram, map) = (Backend::pram(), shapes::discs(40, 4.0));
    let (grid, points) = (grid_of(&pram, &map), probes(&map, 50));
    let (len, mut right) = (points.len(), vec![0; points.len()]);
    grid.search(&&points[..], Wanted::Lowest, &mut right).unwrap();

    let mut chunk = Chunk::new(&pram, (&&points[..], 0..len), true, Wanted::Lowest).unwrap();
    let packed = &pram.upload(points).unwrap();
    let step = search_packed::Step {
        tables: grid.tables(),
        queries: chunk.bind(),
        points_each: 32,
        packed,
    };
    pram.run(len.div_ceil(32) as u32, step).unwrap();
    assert!(pram.download(chunk.found).unwrap() == right);
}

#[test]
fn only_crowded_cells_get_a_tree_and_only_over_their_parts() {
    let cpu = Backend::cpu();
    let ordinary = shapes::provinces(8, 200);
    for map in [
        &ordinary,
        &shapes::discs(200, 10.0),
        &shapes::bricks(5_000),
        &shapes::overlapping_squares(10_000),
    ] {
        assert!(grid_of(&cpu, map).tree.is_none());
    }
    let (fan, mut both) = (shapes::moved(&shapes::fan(1_000), |[x, y]| [x - 3.0, y]), ordinary);
    for polygon in fan.polygons() {
        both.push_multipolygon(polygon.parts().map(|part| part.rings())).unwrap();
    }
    let [alone, beside] = [&fan, &both].map(|map| grid_of(&cpu, map).tree.unwrap().bytes());
    assert_eq!(alone, beside);
}

#[test]
fn points_on_edges_and_vertices_are_settled_in_their_leaves() {
    let map = shapes::bricks(400);
    let grid = grid_of(&Backend::cpu(), &map);
    assert!(grid.tree.is_none());
    for point in workloads::on_edges(&map, 1_000) {
        assert_eq!(grid.tables().unwatched().answer(point, false) % 4, 3, "{point:?}");
    }
}
