//! `geocascade cost`, and through it the papers' bounds.

use super::Folder;
use crate::support::backends::effort;

struct Row {
    time: f64,
    work_an_item: f64,
    model: String,
}

/// The costs at sizes n and n².
fn costs(algorithm: &str) -> [Row; 2] {
    let is_cheap = ["scan", "fractional-cascading"].contains(&algorithm);
    let sizes = if is_cheap { "256,65536" } else { effort("128,16384", "256,65536") };
    let output = Folder::with(&[]).run(&format!("cost {algorithm} --size {sizes}")).output;
    let mut lines = output.lines();
    assert_eq!(lines.next(), Some("algorithm,n,time,work,processors,memory,model"));
    [(); 2].map(|()| {
        let fields: Vec<_> = lines.next().unwrap().split(',').collect();
        Row {
            time: fields[2].parse().unwrap(),
            work_an_item: fields[3].parse::<f64>().unwrap() / fields[1].parse::<f64>().unwrap(),
            model: fields[6].into(),
        }
    })
}

/// Between the two sizes log n doubles, and so does the work for each item if it is O(n log n).
#[test]
fn time_is_logarithmic_and_work_is_optimal() {
    let (linear, n_log_n) = (1.3, 3.0);
    let bounds = [
        ("scan", linear),
        ("fractional-cascading", linear),
        ("cascading-merge", n_log_n),
        ("labels", n_log_n),
        ("sweep-tree", n_log_n),
        ("maxima", n_log_n),
        ("dominance", n_log_n),
    ];
    for (algorithm, work_growth) in bounds {
        let [small, large] = costs(algorithm);
        assert!(large.time < 3.0 * small.time, "{algorithm}: {} to {}", small.time, large.time);
        assert!(
            large.work_an_item < work_growth * small.work_an_item,
            "{algorithm}: work grows too fast"
        );
    }
}

#[test]
fn time_is_logarithmic_on_segments() {
    for algorithm in ["detect-intersection", "array-of-trees", "trapezoids", "visibility"] {
        let [small, large] = costs(algorithm);
        assert!(large.time < 3.0 * small.time, "{algorithm}: {} to {}", small.time, large.time);
    }
}

/// A third factor of log n would make it 8 times as long.
#[test]
fn hammocks_take_the_square_of_a_logarithm() {
    let [small, large] = costs("hammock");
    assert!(large.time < 6.0 * small.time, "{} to {}", small.time, large.time);
}

#[test]
fn the_checker_decides_the_model() {
    for algorithm in ["scan", "compaction", "sort"] {
        assert_eq!(costs(algorithm)[1].model, "EREW");
    }
    assert_eq!(costs("cascading-merge")[0].model, "CREW");
}

#[test]
fn one_processor_takes_as_long_as_the_work() {
    let output = Folder::with(&[]).run("cost --size 100 --processors 1,8,100000").output;
    assert!(output.lines().count() > 10);
    for line in output.lines().skip(1) {
        let figures: Vec<u64> = line.split(',').filter_map(|field| field.parse().ok()).collect();
        let [_, time, work, _, _, on_one, on_eight, on_all] = figures[..] else { panic!("{line}") };
        assert_eq!((on_one, on_all), (work, time), "{line}");
        // Brent's theorem.
        assert!((work / 8..=work / 8 + time).contains(&on_eight), "{line}");
    }
}
