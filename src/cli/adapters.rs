//! `geocascade adapters`

use geocascade::Backend;

use crate::failure::Result;
use crate::options::Options;
use crate::stats::Stats;

pub fn run(options: &Options) -> Result {
    let mut output = options.output()?.refuse_parquet()?;
    let (adapters, auto) = (geocascade::adapters(), Backend::auto());
    output.with(|sink| {
        adapters.iter().try_for_each(|adapter| writeln!(sink, "{adapter}"))?;
        match adapters.first() {
            Some(first) => writeln!(sink, "--backend gpu takes {first}")?,
            None => {
                writeln!(sink, "no adapter: on Debian, mesa-vulkan-drivers has a software one")?
            }
        }
        writeln!(sink, "--backend auto takes {auto}")
    })?;
    output.finish()?;
    Stats::new(&auto).finish(options.stats);
    Ok(())
}
