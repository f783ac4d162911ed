//! A chart of the time of a whole job against its number of points, on logarithmic scales.

use crate::Results;

const PEER_COLOURS: [&str; 3] = ["#9b6bb5", "#5f666f", "#5d9c6b"];
const LEFT: f64 = 60.0;
const WIDTH: f64 = 480.0;
const BOTTOM: f64 = 340.0;
const HEIGHT: f64 = 310.0;

/// The least distance between two labels at the right.
const LABEL_GAP: f64 = 15.0;

pub fn draw(results: &Results, sizes: &[usize], is_software: bool) -> String {
    let powers = results.figures.iter().flat_map(|it| &it.jobs).map(|it| (it * 1e3).log10());
    let (low, high) =
        powers.fold((f64::MAX, f64::MIN), |(low, high), it| (low.min(it), high.max(it)));
    let (low, high) = (low.floor(), high.ceil());
    let x_of = |job: usize| LEFT + WIDTH * job as f64 / (sizes.len() - 1) as f64;
    let y_of = |ms: f64| BOTTOM - HEIGHT * (ms.log10() - low) / (high - low);
    let text = |x: f64, y: f64, style: &str, words: &str| {
        format!(r#"<text x="{x:.0}" y="{y:.0}" {style}>{words}</text>"#)
    };
    let (middle, end) = (r#"text-anchor="middle""#, r#"text-anchor="end""#);

    let mut lines = vec![
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 750 385" font-family="sans-serif" font-size="12">"#.to_owned(),
        r#"<rect width="100%" height="100%" fill="white"/>"#.to_owned(),
        text(8.0, 16.0, "", &format!("ms to build on {} and locate", results.name)),
        text(LEFT + WIDTH / 2.0, BOTTOM + 36.0, middle, "uniform points"),
    ];
    for ms in (low as i32..=high as i32).map(|power| 10_f64.powi(power)) {
        lines.push(format!(r##"<path d="M{LEFT} {:.0}h{WIDTH}" stroke="#e3e5e8"/>"##, y_of(ms)));
        lines.push(text(LEFT - 8.0, y_of(ms) + 4.0, end, &ms.to_string()));
    }
    for (job, size) in sizes.iter().enumerate() {
        lines.push(text(x_of(job), BOTTOM + 18.0, middle, &size.to_string()));
    }

    // From the slowest down, so that each label can be kept below the one before.
    let mut figures = Vec::from_iter(results.figures.iter().enumerate());
    figures.sort_by(|a, b| b.1.jobs[sizes.len() - 1].total_cmp(&a.1.jobs[sizes.len() - 1]));
    let mut label_y = 0.0_f64;
    for (number, it) in figures {
        let (colour, width, name) = match it.name {
            "cpu" => ("#1f6fc5", 3, "geocascade, rayon"),
            "gpu" if is_software => ("#d9822b", 3, "geocascade, software adapter"),
            "gpu" => ("#d9822b", 3, "geocascade, GPU"),
            name => (PEER_COLOURS[number % 3], 1, name),
        };
        let corners = it
            .jobs
            .iter()
            .enumerate()
            .map(|(job, s)| format!("{:.0},{:.0}", x_of(job), y_of(s * 1e3)));
        let corners = Vec::from_iter(corners).join(" ");
        lines.push(format!(
            r#"<polyline points="{corners}" fill="none" stroke="{colour}" stroke-width="{width}"/>"#
        ));
        label_y = (label_y + LABEL_GAP).max(y_of(it.jobs[sizes.len() - 1] * 1e3) + 4.0);
        lines.push(text(LEFT + WIDTH + 8.0, label_y, &format!(r#"fill="{colour}""#), name));
    }
    lines.join("\n") + "\n</svg>\n"
}
