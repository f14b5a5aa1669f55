//! Tanks as lines of output, within a limit on their size.

use noun::limits::Stop;
use pretty::{Line, Tank};

/// The most text that one answer may print.
const MAX_OUTPUT_BYTES: usize = 64 << 20;

pub fn lines(tanks: &[Tank], width: usize) -> Result<Vec<Line>, Stop> {
    let (mut lines, mut bytes) = (Vec::new(), 0);
    for tank in tanks {
        let rendered = pretty::render_styled(tank, 0, width)?;
        bytes += rendered.iter().map(|line| line.bytes.len()).sum::<usize>();
        if bytes > MAX_OUTPUT_BYTES {
            return Err(Stop::Size);
        }
        lines.extend(rendered);
    }
    Ok(lines)
}
