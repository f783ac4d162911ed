//! A chart of the rates, on a logarithmic scale.

use crate::Results;
use crate::summary::short;

const ROW_HEIGHT: usize = 26;
const POWERS: std::ops::RangeInclusive<i32> = -3..=3;
const COLOURS: [&str; 3] = ["#8a8f98", "#d9822b", "#1f6fc5"];

fn x_of(rate: f64) -> f64 {
    190.0 + 85.0 * (rate.log10() - f64::from(*POWERS.start()))
}

pub fn draw(results: &[Results], is_software: bool) -> String {
    let bottom = 50 + 2 * ROW_HEIGHT * results.len();
    let text = |x: f64, y: usize, style: &str, words: &str| {
        format!(r#"<text x="{x:.0}" y="{y}" {style}>{words}</text>"#)
    };
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 730 {}" font-family="sans-serif" font-size="12">"#,
            bottom + 45
        ),
        r#"<rect width="100%" height="100%" fill="white"/>"#.to_owned(),
        text(x_of(1.0), bottom + 36, r#"text-anchor="middle""#, "million points a second"),
    ];
    for rate in POWERS.map(|power| 10_f64.powi(power)) {
        lines.push(format!(r##"<path d="M{:.0} 36V{bottom}" stroke="#e3e5e8"/>"##, x_of(rate)));
        lines.push(text(x_of(rate), bottom + 16, r#"text-anchor="middle""#, &rate.to_string()));
    }
    let gpu = if is_software { "gpu, a software adapter" } else { "gpu" };
    for ((name, x), colour) in
        [("fastest peer", 190.0), (gpu, 310.0), ("cpu", 500.0)].into_iter().zip(COLOURS)
    {
        lines.push(text(x, 22, &format!(r#"fill="{colour}""#), &format!("● {name}")));
    }
    for (row, (map, workload)) in results.iter().flat_map(|map| [(map, 0), (map, 1)]).enumerate() {
        let y = 56 + ROW_HEIGHT * row;
        lines.push(text(
            8.0,
            y + 4,
            "",
            &format!("{}, {}", map.name, ["uniform", "near-edge"][workload]),
        ));
        let rates = [
            map.best_peer(|it| it.rates[workload]),
            map.rate("gpu", workload),
            map.rate("cpu", workload),
        ];
        lines.push(format!(
            r##"<path d="M{:.0} {y}H{:.0}" stroke="#b9bec6"/>"##,
            x_of(rates[0]),
            x_of(rates[2])
        ));
        for (colour, rate) in COLOURS.into_iter().zip(rates).filter(|it| it.1.is_finite()) {
            lines.push(format!(
                r#"<circle cx="{:.0}" cy="{y}" r="5" fill="{colour}"/>"#,
                x_of(rate)
            ));
        }
        lines.push(text(x_of(rates[2]) + 9.0, y + 4, "", &short(rates[2])));
    }
    lines.join("\n") + "\n</svg>\n"
}
