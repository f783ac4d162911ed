// A subproblem of the maxima: rows meet only within blocks, and some only one way round.

const NO_RIVAL = 1u;
const NO_VICTIM = 2u;

var<uniform> block_bits: u32;
var<storage> block_places: array<u32>;
var<storage> roles: array<u32>;
