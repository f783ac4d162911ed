//! Notices points that cannot be in the same coordinates as the map.

pub struct Coverage {
    /// The map's bounding box.
    bounds: Option<[[f64; 2]; 2]>,
    /// Whether the map could be in longitudes and latitudes.
    is_in_degrees: bool,
    has_points: bool,
    any_within: bool,
    any_within_if_swapped: bool,
    /// How many points miss the box, but would be in it if their longitude were wrapped.
    within_if_wrapped: u64,
}

impl Coverage {
    pub fn new(bounds: Option<[[f64; 2]; 2]>) -> Self {
        let is_in_degrees =
            bounds.iter().flatten().all(|[x, y]| x.abs() < 360.001 && y.abs() < 90.001);
        let (has_points, any_within, any_within_if_swapped, within_if_wrapped) = Default::default();
        Self {
            bounds,
            is_in_degrees,
            has_points,
            any_within,
            any_within_if_swapped,
            within_if_wrapped,
        }
    }

    pub fn add(&mut self, points: &[[f64; 2]]) {
        let Some([low, high]) = self.bounds else { return };
        let is_within =
            |[x, y]: [f64; 2]| (low[0] <= x) & (x <= high[0]) & (low[1] <= y) & (y <= high[1]);
        if !self.any_within {
            self.has_points |= points.iter().any(|[x, _]| !x.is_nan());
            self.any_within = points.iter().any(|&point| is_within(point));
            self.any_within_if_swapped |= points.iter().any(|&[x, y]| is_within([y, x]));
        }
        if self.is_in_degrees {
            let needs_wrap = |&&[x, y]: &&[f64; 2]| {
                (x < low[0] || x > high[0])
                    && x.abs() <= 360.0
                    && is_within([x - 360_f64.copysign(x), y])
            };
            self.within_if_wrapped += points.iter().filter(needs_wrap).count() as u64;
        }
    }

    pub fn warning(&self) -> Option<String> {
        let [low, high] = self.bounds?;
        if self.within_if_wrapped > 0 {
            return Some(format!(
                "{} points miss the map's bounding box by a whole turn of longitude. One file seems \
                 to count from 0 to 360, and the other from -180 to 180: see --wrap-longitude",
                self.within_if_wrapped
            ));
        }
        let cause = match self.any_within_if_swapped {
            true => "some would with x and y swapped: see --x and --y",
            false => {
                "they may be in another projection, or have their axes swapped: see --crs and --map-crs"
            }
        };
        let warning =
            format!("no point falls in the map's bounding box, {low:?} to {high:?}; {cause}");
        (self.has_points && !self.any_within).then_some(warning)
    }
}
