// From sorted marks, lists their numbers and notes where each number has come to.

#include "orthogonal/mark.wgsl"

var<storage> marks: array<Mark>;
var<storage, read_write> order: array<u32>;
var<storage, read_write> places: array<u32>;

fn main(place: u32) {
    let number = number_of(marks[place]);
    order[place] = number;
    places[number] = place;
}
