//! SVG pictures of a command's input and result.

use std::fmt::Write;
use std::path::Path;

use crate::failure::Result;
use crate::output::Output;

type Xy = [f64; 2];

/// The longer side, and the margin around it, in pixels.
const SIZE: f64 = 960.0;
const MARGIN: f64 = 12.0;

/// More marks than this would only hide each other and slow a viewer down.
pub const MAX_MARKS: usize = 50_000;

/// Pairs of a pale shade for areas and a strong one for marks. The number of pairs is prime, so that
/// neighbours in a regular layout seldom get the same colour.
const COLOURS: [[&str; 2]; 11] = [
    ["#d3e3f3", "#2b6cb0"],
    ["#fde2c8", "#d9730d"],
    ["#d3ecd0", "#2f8a3c"],
    ["#f8d5d5", "#c53030"],
    ["#e3d9f2", "#6b46c1"],
    ["#f5eebc", "#998200"],
    ["#cdeeee", "#0b8a8f"],
    ["#f9d9ec", "#c0368c"],
    ["#e6dbd0", "#85552e"],
    ["#e0efc0", "#5f8a0b"],
    ["#d6d9f5", "#3d45b8"],
];

/// Selects a pair of colours by number. `None` is grey.
pub type Hue = Option<usize>;

fn colours(hue: Hue) -> [&'static str; 2] {
    hue.map_or(["#eeeeee", "#9a9a9a"], |number| COLOURS[number % COLOURS.len()])
}

#[derive(Default)]
pub struct Picture {
    /// The box that is shown, halved so that no difference overflows.
    half_box: [Xy; 2],
    half_extent: f64,
    body: String,
    legend: Option<Legend>,
}

/// A heading, and some colours with their labels.
struct Legend(String, Vec<(&'static str, String)>);

impl Output {
    /// Finishes the output, and draws a picture if `svg` names a file for one. Neither file is
    /// replaced unless both have been written.
    pub fn finish_with(self, svg: Option<&Path>, draw: impl FnOnce() -> Picture) -> Result {
        let picture = svg.map(|path| draw().write(path)).transpose()?;
        self.finish()?;
        picture.map_or(Ok(()), Self::finish)
    }
}

impl Picture {
    /// An empty picture that has room for all the finite `points`.
    pub fn around(points: impl IntoIterator<Item = Xy>) -> Self {
        let finite = points.into_iter().filter(|point| point.iter().all(|it| it.is_finite()));
        let boxes = finite.map(|point| [point.map(|value| value / 2.0); 2]);
        let half_box @ [low, high] = boxes
            .reduce(|[low, high], [point, _]| {
                [[0, 1].map(|i| low[i].min(point[i])), [0, 1].map(|i| high[i].max(point[i]))]
            })
            .unwrap_or_default();
        let half_extent = (high[0] - low[0]).max(high[1] - low[1]).max(f64::from_bits(1));
        Self { half_box, half_extent, ..Self::default() }
    }

    fn pixel(&self, [x, y]: Xy) -> Xy {
        let [low, high] = self.half_box;
        let from_top_left = [x / 2.0 - low[0], high[1] - y / 2.0];
        let pixel = from_top_left.map(|half| half / self.half_extent * SIZE + MARGIN);
        // What runs off to infinity ends just out of sight.
        pixel.map(|at| (at.clamp(-2.0 * SIZE, 2.0 * SIZE) * 10.0).round() / 10.0)
    }

    /// Appends a path through the points, skipping any that would be drawn on the one before.
    fn trace(&mut self, points: &[Xy]) {
        let mut pixels: Vec<Xy> = points.iter().map(|&point| self.pixel(point)).collect();
        pixels.dedup();
        for (i, [x, y]) in pixels.iter().enumerate() {
            write!(self.body, "{}{x} {y}", if i == 0 { 'M' } else { ' ' }).ok();
        }
    }

    /// Rings filled by the even-odd rule, with a title that viewers show on hovering.
    pub fn area<'a>(&mut self, rings: impl Iterator<Item = &'a [Xy]>, hue: Hue, title: &str) {
        self.filled(rings, colours(hue)[0], title);
    }

    /// The same in any colour.
    pub fn filled<'a>(&mut self, rings: impl Iterator<Item = &'a [Xy]>, colour: &str, title: &str) {
        let mut rings = rings.filter(|ring| !ring.is_empty()).peekable();
        if rings.peek().is_none() {
            return;
        }
        write!(self.body, "<path fill=\"{colour}\" d=\"").ok();
        for ring in rings {
            self.trace(ring);
            self.body.push('Z');
        }
        writeln!(self.body, "\"><title>{}</title></path>", escaped(title)).ok();
    }

    /// A pale shape with no outline.
    pub fn glow(&mut self, corners: &[Xy], hue: Hue) {
        write!(self.body, "<path stroke=\"none\" fill=\"{}\" d=\"", colours(hue)[0]).ok();
        self.trace(corners);
        self.body.push_str("Z\"/>\n");
    }

    /// Segments. One that is shorter than the picture can show is a dot.
    pub fn lines(&mut self, segments: impl Iterator<Item = [Xy; 2]>, width: f64, hue: Hue) {
        let style = format!(
            "stroke=\"{}\" stroke-width=\"{width}\"",
            hue.map_or("#444444", |_| colours(hue)[1])
        );
        let pixels: Vec<_> = segments.map(|ends| ends.map(|end| self.pixel(end))).collect();
        // Viewers refuse an attribute of many megabytes.
        for batch in pixels.chunks(MAX_MARKS) {
            write!(self.body, "<path fill=\"none\" stroke-linecap=\"round\" {style} d=\"").ok();
            batch
                .iter()
                .try_for_each(|[[x, y], [u, v]]| write!(self.body, "M{x} {y} {u} {v}"))
                .ok();
            self.body.push_str("\"/>\n");
        }
    }

    /// A dot, unless the point is far out of the picture or not finite.
    pub fn dot(&mut self, point: Xy, radius: f64, hue: Hue) {
        let [x, y] = self.pixel(point);
        if x.abs() < 2.0 * SIZE && y.abs() < 2.0 * SIZE {
            let style = format!("r=\"{radius}\" fill=\"{}\" stroke=\"none\"", colours(hue)[1]);
            writeln!(self.body, "<circle cx=\"{x}\" cy=\"{y}\" {style}/>").ok();
        }
    }

    /// Adds a key to the colours. It stands to the right of the picture, so that it hides nothing.
    pub fn legend(&mut self, heading: &str, entries: Vec<(&'static str, String)>) {
        self.legend = Some(Legend(heading.to_owned(), entries));
    }

    /// Draws the legend beside a picture of the given size, and returns the size of the two together.
    fn draw_legend(&mut self, [left, height]: Xy) -> Xy {
        // The font is the viewer's, so the width of a letter is a generous guess.
        const LETTER: f64 = 9.0;
        const LINE: f64 = 22.0;
        let Some(Legend(heading, entries)) = self.legend.take() else { return [left, height] };
        let style =
            "font-family=\"sans-serif\" font-size=\"14\" fill-opacity=\"1\" stroke=\"none\"";
        let (indent, mut right, mut y) = (left + 26.0, left, MARGIN + 14.0);
        let lines = entries.into_iter().map(|(colour, label)| (Some(colour), label));
        for (colour, label) in [(None, heading)].into_iter().chain(lines) {
            if let Some(colour) = colour {
                let place = format!("x=\"{left}\" y=\"{}\" width=\"18\" height=\"16\"", y - 13.0);
                writeln!(self.body, "<rect {place} fill=\"{colour}\"/>").ok();
            }
            let x = if colour.is_some() { indent } else { left };
            writeln!(self.body, "<text x=\"{x}\" y=\"{y}\" {style}>{}</text>", escaped(&label))
                .ok();
            right = right.max(x + LETTER * label.chars().count() as f64);
            y += LINE;
        }
        [right + MARGIN, height.max(y)]
    }

    /// Writes the SVG. The file is replaced when the returned output is finished.
    fn write(mut self, path: &Path) -> Result<Output> {
        let [low, high] = self.half_box;
        let size = self.pixel([2.0 * high[0], 2.0 * low[1]]).map(|it| (it + MARGIN).ceil());
        let [width, height] = self.draw_legend(size);
        let mut output = Output::create(Some(path))?;
        output.with(|sink| {
            writeln!(
                sink,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
                 viewBox=\"0 0 {width} {height}\">\n\
                 <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n\
                 <g fill-rule=\"evenodd\" fill-opacity=\"0.85\" stroke=\"#555555\" \
                 stroke-width=\"0.5\" stroke-linejoin=\"round\">\n{}</g>\n</svg>",
                self.body
            )
        })?;
        Ok(output)
    }
}

/// Takes evenly spaced marks, at most [`MAX_MARKS`] of them.
pub fn sample<T>(marks: impl ExactSizeIterator<Item = T>) -> impl Iterator<Item = T> {
    let step = marks.len().div_ceil(MAX_MARKS).max(1);
    marks.step_by(step)
}

/// Text as XML content. The characters that XML forbids outright are replaced.
fn escaped(text: &str) -> String {
    let is_forbidden = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
    let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    text.replace(is_forbidden, "\u{fffd}")
}
