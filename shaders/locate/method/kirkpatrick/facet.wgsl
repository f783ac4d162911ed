// A triangle of Kirkpatrick's hierarchy. The twin explains its link.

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
