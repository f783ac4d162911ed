// A key that a team takes down a path.

struct PathQuery {
    key: vec2<u32>,
    route: u32,
    len: u32,
    ranks_start: u32,
    padding: u32,
}
