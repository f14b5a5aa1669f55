//! Explains the crash with which `default-agent` refuses what an agent has left to it.

use desk::{ClayPath, Desk};
use engine::{Failure, Place};

const LIBRARY: &str = "lib/default-agent.hoon";

/// Gives such a failure the library's own words, and the place in the agent that called it.
pub(crate) fn explain(desk: &Desk, mut failure: Failure) -> Failure {
    let file = failure
        .diagnostic
        .place
        .as_ref()
        .and_then(|it| it.file.as_ref());
    if !file.is_some_and(|file| file.ends_with(LIBRARY)) {
        return failure;
    }
    let lines = failure
        .tanks
        .iter()
        .filter_map(|tank| pretty::flat(tank).ok());
    let lines: Vec<String> = lines.collect();
    let Some(at) = lines
        .iter()
        .rposition(|line| line.starts_with("\"unexpected "))
    else {
        return failure;
    };
    let mut callers = lines[..at]
        .iter()
        .rev()
        .filter_map(|line| place(desk, line));
    let diagnostic = &mut failure.diagnostic;
    diagnostic.message = lines[at].trim_matches('"').to_owned();
    diagnostic.place = callers.next().or(diagnostic.place.take());
    failure.hint("the agent leaves this case to default-agent, which refuses it")
}

/// Where a line such as `/app/a/hoon:<[4 3].[4 20]>` points, unless that is in the library.
fn place(desk: &Desk, line: &str) -> Option<Place> {
    let (path, range) = line.strip_prefix('/')?.split_once(":<")?;
    let path = ClayPath::new(path.split('/'));
    let source = desk.source(&path).ok().filter(|_| path.file() != LIBRARY)?;
    let numbers = range
        .split([' ', '[', ']'])
        .map(|word| word.replace('.', ""));
    let numbers: Vec<usize> = numbers.filter_map(|word| word.parse().ok()).collect();
    let &[first_line, first_column, last_line, last_column] = &numbers[..] else {
        return None;
    };
    let offset = |line: usize, column: usize| {
        let above = source.text.split_inclusive('\n').take(line.checked_sub(1)?);
        Some(above.map(str::len).sum::<usize>() + column.checked_sub(1)?)
    };
    let (start, end) = (
        offset(first_line, first_column)?,
        offset(last_line, last_column)?,
    );
    // The file may have been edited since the code that runs was built from it.
    source
        .text
        .get(start..end)
        .filter(|code| code.contains("on-"))?;
    Some(Place {
        file: Some(source.name),
        binding: None,
        first_line: 1,
        text: source.text.into(),
        start,
        end,
    })
}
