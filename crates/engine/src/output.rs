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

/// The lines with the context of each core left out, if that makes a long failure shorter.
pub fn folded_lines(tanks: &[Tank], width: usize) -> Result<Option<Vec<String>>, Stop> {
    let folded: Vec<_> = tanks.iter().map(pretty::fold_cores).collect();
    if folded.iter().all(Option::is_none) {
        return Ok(None);
    }
    let tanks: Vec<_> = folded
        .into_iter()
        .zip(tanks)
        .map(|(folded, whole)| folded.unwrap_or(whole.clone()))
        .collect();
    let text = |line: Line| String::from_utf8_lossy(&line.bytes).into_owned();
    Ok(Some(lines(&tanks, width)?.into_iter().map(text).collect()))
}
