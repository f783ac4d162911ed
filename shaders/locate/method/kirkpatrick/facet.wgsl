// A triangle of Kirkpatrick's hierarchy, and the records that it links to.
//
// The records are words in one array, and are of two kinds. A triangle of the finest level is its three
// corners and its label. A fan stands for a vertex that was removed. It has the vertex's degree, the
// vertex, and then two words for each triangle around it, counterclockwise: the triangle's next corner,
// and its link. A link is twice the offset of a record, plus one if that is a fan.

struct Facet {
    a: u32,
    b: u32,
    c: u32,
    link: u32,
}

const MAX_FAN = 8u;

fn corner_of(facet: Facet, number: u32) -> u32 {
    return vec3(facet.a, facet.b, facet.c)[number % 3u];
}
