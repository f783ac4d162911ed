//! The choices that are made before a grid is built: its lattice, its top table and its rule.
//!
//! The host makes them from the map's bounding box and a small sample of its edges. It also lists the
//! rings, which takes constant time for each. None of the choices can change an answer.

use crate::error::{Result, within_limit};
use crate::geometry::float::power_of_two;
use crate::geometry::{Map, Xy};
use crate::kernels::locate::method::grid::build::rule::{NO_GROWTH, Rule};
use crate::kernels::locate::method::grid::cell::{RUN_EDGES, SPLIT_BITS};
use crate::kernels::locate::method::grid::rings::Ring;
use crate::kernels::locate::method::grid::run::{MARGIN, SnappedEdge};
use crate::kernels::locate::method::grid::tables::GridLayout;
use crate::kernels::shared::lattice::{Lattice, finest_exponent};
use crate::primitives::scrambled;

/// An entry has room for the numbers of this many runs.
const MAX_RUNS: u32 = 1 << (32 - RUN_EDGES);

/// The map spans fewer lattice units than two to this power. Then a few differences of coordinates
/// can be added without overflow.
const EXTENT_BITS: u32 = 28;

/// The empty lattice units around the map. Points on the grid's border are then near no edge.
const BORDER: u32 = 2 * MARGIN as u32;

/// The runs that are sampled, and the pairs of their edges that are tried for crossings.
const SAMPLED_RUNS: u32 = 64;
const SAMPLED_PAIRS: u64 = 512;

/// A leaf may have this many edges. Testing that many takes about as long as a search of the tree.
const MAX_EDGES: u32 = 128;

/// A map is *tangled* if one sampled pair of edges in so many crosses. Its tree would have a
/// quadratic number of pieces, so it gets longer leaves and more splits in the hope of needing none.
/// The longer leaves are as long as the loops of a shader allow.
const TANGLED_SHARE: u64 = 64;
const MAX_TANGLED_EDGES: u32 = 1536;
const TANGLED_ENTRIES: u32 = 1 << 21;

pub(super) struct Plan {
    pub(super) rings: Vec<Ring>,
    pub(super) run_count: u32,
    pub(super) lattice: Lattice,
    /// The shape of the top table. Where it starts is not known yet.
    pub(super) top: GridLayout,
    /// The root cell is two to this power units wide.
    pub(super) root_bits: u32,
    pub(super) rule: Rule,
}

impl Plan {
    pub(super) fn new(map: &Map) -> Result<Self> {
        let (rings, run_count) = rings_of(map)?;
        let bounds = map.bounds().unwrap_or_default();
        let sample = sampled_edges(map.vertices(), &rings, run_count);
        let (lattice, top) =
            finest_top_table(bounds, exponents_for(bounds, &sample), map.vertices().len());
        // The root is a whole number of splits above the top table.
        let side_bits = top.columns.max(top.rows).next_power_of_two().ilog2();
        let root_bits = top.top_bits + side_bits.next_multiple_of(SPLIT_BITS);
        let rule = rule_for(top.top_bits, run_count, is_tangled(lattice, &sample));
        Ok(Self { rings, run_count, lattice, top, root_bits, rule })
    }

    /// The position in `rings` of the ring that has a run.
    pub(super) fn ring_of(&self, run: u32) -> usize {
        ring_of(&self.rings, run)
    }
}

fn ring_of(rings: &[Ring], run: u32) -> usize {
    rings.partition_point(|ring| ring.first_run <= run) - 1
}

/// The rings that have any edge, and the number of their runs.
pub(crate) fn rings_of(map: &Map) -> Result<(Vec<Ring>, u32)> {
    within_limit(map.vertices().len(), i32::MAX as u32, "vertices")?;
    within_limit(map.part_count(), u32::MAX, "parts of polygons")?;
    let (mut rings, mut run_count) = (Vec::with_capacity(map.ring_count()), 0);
    map.for_each_ring(|polygon, part, edges| {
        let [first_vertex, edge_count, part, polygon] =
            [edges.start, edges.len(), part, polygon].map(|it| it as u32);
        let ring = Ring { first_vertex, edge_count, first_run: run_count, part, polygon };
        run_count += ring.run_count();
        rings.extend((edge_count > 0).then_some(ring));
    });
    within_limit(run_count as usize, MAX_RUNS, "runs of up to seven edges")?;
    Ok((rings, run_count))
}

fn sampled_edges(vertices: &[Xy], rings: &[Ring], run_count: u32) -> Vec<[Xy; 2]> {
    let edges_of = |draw: u32| {
        let number = (scrambled(draw.into()) % u64::from(run_count)) as u32;
        let ring = rings[ring_of(rings, number)];
        let run = ring.run(number - ring.first_run);
        (0..run.edge_count).map(move |k| [k, k + 1].map(|k| vertices[run.vertex(k) as usize]))
    };
    (0..SAMPLED_RUNS.min(run_count)).flat_map(edges_of).collect()
}

fn scaled(value: f64, exponent: i32) -> i64 {
    (value * power_of_two(exponent)) as i64
}

/// The scales, as powers of two, of the finest lattice on which the map fits, and on which a typical edge is about as wide as it is
/// tall. Square cells then meet the fewest edges.
fn exponents_for([low, high]: [Xy; 2], sample: &[[Xy; 2]]) -> [i32; 2] {
    let mut exponents = [0, 1].map(|i| {
        let extent = |exponent| scaled(high[i], exponent) - scaled(low[i], exponent);
        let mut exponent = finest_exponent(low[i], high[i]);
        while extent(exponent) + i64::from(2 * BORDER) >= 1 << EXTENT_BITS {
            exponent -= 1;
        }
        exponent
    });
    let [width, height] = [0, 1].map(|i| {
        let length =
            |&[a, b]: &[Xy; 2]| scaled(a[i], exponents[i]).abs_diff(scaled(b[i], exponents[i]));
        sample.iter().map(length).sum::<u64>()
    });
    if let Some(ratio) = width.max(height).checked_div(width.min(height)) {
        // At least twelve bits of the finer axis are kept, and the scale stays a normal float.
        let exponent = &mut exponents[usize::from(height > width)];
        *exponent = (*exponent - ratio.ilog2().min(16) as i32).max(f64::MIN_EXP);
    }
    exponents
}

/// The finest top table that has no more than two cells for each vertex, and its lattice.
///
/// Halving the size of the cells gives four times as many. A lattice that is half as fine on one axis
/// offers the step in between.
fn finest_top_table(
    [low, high]: [Xy; 2],
    [x, y]: [i32; 2],
    vertex_count: usize,
) -> (Lattice, GridLayout) {
    let max_cells = (2 * vertex_count).clamp(1 << 12, 1 << 22);
    let [square, oblong] = [[x, y], [x, (y - 1).max(f64::MIN_EXP)]].map(|exponents| {
        let origin = [0, 1].map(|i| scaled(low[i], exponents[i]) - i64::from(BORDER));
        let lattice = Lattice::new(origin, exponents);
        (lattice, top_table(lattice.snap(high).map(|high| high + BORDER), max_cells))
    });
    if oblong.1.rows * oblong.1.columns > square.1.rows * square.1.columns {
        oblong
    } else {
        square
    }
}

/// The finest table of at most `max_cells` that reaches the lattice point `extent`.
fn top_table(extent: [u32; 2], max_cells: usize) -> GridLayout {
    let with_cells_of = |top_bits: u32| {
        // The search on rayon reads up to 16 words past a leaf, so the table has at least that many.
        let [columns, rows] = extent.map(|last| ((last >> top_bits) + 1).max(4));
        GridLayout { columns, rows, top_bits, ..GridLayout::default() }
    };
    let mut tables = (4..EXTENT_BITS).map(with_cells_of);
    let fits = |top: &GridLayout| u64::from(top.columns) * u64::from(top.rows) <= max_cells as u64;
    tables.find(fits).expect("the coarsest table has 16 cells")
}

fn is_tangled(lattice: Lattice, sample: &[[Xy; 2]]) -> bool {
    let snapped = |bits: u64| {
        let [a, b] =
            sample[bits as usize % sample.len()].map(|end| lattice.snap(end).map(|it| it as i32));
        SnappedEdge { a, b }
    };
    let separates =
        |s: SnappedEdge, t: SnappedEdge| s.side(t.a, 0).signum() * s.side(t.b, 0).signum() < 0;
    let crosses = |&draw: &u64| {
        let [s, t] = [scrambled(draw) >> 32, scrambled(draw) % (1 << 32)].map(snapped);
        separates(s, t) && separates(t, s)
    };
    !sample.is_empty()
        && (0..SAMPLED_PAIRS).filter(crosses).count() as u64 >= SAMPLED_PAIRS / TANGLED_SHARE
}

/// Splitting stops once it has multiplied the entries by eight. A small map can afford more, and the
/// very largest only less.
fn rule_for(top_bits: u32, run_count: u32, is_tangled: bool) -> Rule {
    let growth_up_to = |entries: u32| (entries / run_count.max(1)).clamp(1, 1024) * NO_GROWTH;
    let max_growth = growth_up_to(1 << 15).max(growth_up_to(1 << 26).min(8 * NO_GROWTH));
    let (max_crowded_growth, max_edges) = match is_tangled {
        true => (max_growth.max(growth_up_to(TANGLED_ENTRIES)), MAX_TANGLED_EDGES),
        false => (max_growth, MAX_EDGES),
    };
    Rule { top_bits, max_growth, max_crowded_growth, max_edges }
}
