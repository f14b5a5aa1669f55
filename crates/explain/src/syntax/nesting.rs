//! Tall runes that do not end where their layout says that they do.

use super::habits::{Line, lines_up_from};
use super::reading::{Halt, Reading};
use crate::explanation::{Explanation, Mend};
use crate::source::Source;

const CORES: [&str; 4] = ["|%", "|_", "|^", "|@"];
const LISTS: [&str; 18] = [
    ":~", ":*", "?|", "?&", "$:", "$%", "$?", "=~", "%:", ";:", ";~", ".^", "%=", "%_", "%*", "=:",
    "?-", "?+",
];

const MOST_TRIED: usize = 12;

/// In lines.
const LONGEST_RUNE: usize = 10_000;

/// How far above the failure a stray closer is sought.
const MOST_LINES: usize = 400;

/// `/+` below the first expression, where it reads as the start of a path.
pub(super) fn late_import(reading: &Reading) -> Option<Explanation> {
    let source = reading.source;
    let mut lines = lines_up_from(source, reading.offset);
    let line = lines.next().filter(|_| source.is_file)?;
    let is_import = |word: &str| {
        matches!(
            word.as_bytes(),
            [b'/', b'-' | b'+' | b'=' | b'~' | b'%' | b'$' | b'*']
        )
    };
    let (start, rune) = line.words.first().filter(|(_, rune)| is_import(rune))?;
    let is_code = |line: Line| {
        line.words
            .first()
            .is_some_and(|(at, word)| *at == line.range.start && !word.starts_with('/'))
    };
    lines.any(is_code).then(|| {
        Explanation::new(format!(
            "this `{rune}` comes after the file's code has begun"
        ))
        .hint("imports come first: move it to the top of the file")
        .at(*start..start + 2)
    })
}

/// A rune whose closer is not where its indentation ends, if the text parses with one there.
pub(super) fn unclosed(reading: &Reading) -> Option<Explanation> {
    let source = reading.source;
    let mut lines: Vec<_> = lines_up_from(source, source.text.len())
        .filter(|it| !it.words.is_empty())
        .collect();
    lines.reverse();
    let mut suspects = vec![];
    for (index, line) in lines
        .iter()
        .enumerate()
        .take_while(|(_, it)| it.range.start <= reading.offset)
    {
        noun::limits::check().ok()?;
        for &(start, rune) in &line.words {
            let closer = match rune {
                _ if CORES.contains(&rune) => "--",
                _ if LISTS.contains(&rune) || is_open_tag(rune) => "==",
                _ => continue,
            };
            if let Some(end) = unclosed_end(&lines[index..], (start, rune), closer) {
                suspects.push((start, rune, closer, end));
            }
        }
    }
    if let Some(Err(Halt {
        open: Some(open),
        offset,
    })) = reading.read(source.text)
        && let Some(closer) = open.closer.filter(|_| offset >= source.text.len())
    {
        let rune = &source.text[open.offset..open.offset + 2];
        suspects.insert(0, (open.offset, rune, closer, source.text.trim_end().len()));
    }
    // The inner ones first, since each that lacks a closer takes that of the one around it.
    suspects
        .iter()
        .rev()
        .take(MOST_TRIED)
        .chain(suspects.first())
        .find_map(|&(start, rune, closer, end)| {
            let column = start - source.line_at(start).start;
            let text = format!("\n{}{closer}", " ".repeat(column));
            let hint = format!("add `{closer}` after line {}", line_number(source, end));
            let mend =
                Some(Mend::saying(end..end, text, hint)).filter(|it| reading.parses(&it.edit))?;
            let rune = rune
                .split(['(', '.', '#'])
                .next()
                .filter(|it| it.len() > 1)
                .unwrap_or(rune);
            let message = format!("this `{rune}` is never closed: it needs a `{closer}`");
            Some(Explanation::new(message).mended(mend).at(start..start + 2))
        })
}

/// The end of the last line that is indented under a rune, unless its closer follows.
fn unclosed_end(lines: &[Line], (start, rune): (usize, &str), closer: &str) -> Option<usize> {
    let column = start - lines[0].range.start;
    if lines[0]
        .words
        .iter()
        .any(|&(at, word)| at > start && word == closer)
    {
        return None;
    }
    let mut last = &lines[0];
    for line in lines[1..].iter().take(LONGEST_RUNE) {
        let (at, first) = line.words[0];
        if line
            .words
            .iter()
            .any(|&(at, word)| word == closer && at - line.range.start == column)
        {
            return None;
        }
        let is_arm = first.starts_with('+') || rune == "|^" && first != "==";
        // The body of `|^` and the arms of any core stand in the rune's own column.
        let is_inside = at - line.range.start > column
            || closer == "--" && at - line.range.start == column && is_arm;
        if !is_inside {
            break;
        }
        last = line;
    }
    Some(last.range.end)
}

/// A Sail tag whose children follow.
fn is_open_tag(word: &str) -> bool {
    let is_tag = word
        .strip_prefix(';')
        .is_some_and(|it| it.starts_with(|it: char| it.is_ascii_lowercase()));
    is_tag && !word.ends_with([';', '"']) && !word.contains(": ")
}

/// A closer that stands under no rune of its kind, if the text parses without it.
pub(super) fn surplus(reading: &Reading) -> Option<Explanation> {
    let source = reading.source;
    let lines: Vec<_> = lines_up_from(source, reading.offset)
        .filter(|it| !it.words.is_empty())
        .collect();
    let is_stray = |index: &usize| {
        let [(start, closer @ ("==" | "--"))] = lines[*index].words[..] else {
            return false;
        };
        let column = start - lines[*index].range.start;
        let opens = |word: &str| {
            if closer == "--" {
                CORES.contains(&word)
            } else {
                LISTS.contains(&word) || is_open_tag(word)
            }
        };
        for line in &lines[index + 1..] {
            let (at, first) = line.words[0];
            if line
                .words
                .iter()
                .any(|(at, word)| at - line.range.start == column && opens(word))
            {
                // The arms that go on below show that a core was not meant to end here.
                let next = index.checked_sub(1).map(|it| &lines[it]);
                return closer == "--"
                    && next.is_some_and(|it| {
                        it.words[0].0 - it.range.start == column && it.words[0].1.starts_with('+')
                    });
            }
            if at - line.range.start < column || at - line.range.start == column && first == closer
            {
                break;
            }
        }
        true
    };
    (0..lines.len().min(MOST_LINES))
        .filter(is_stray)
        .take(MOST_TRIED)
        .find_map(|index| {
            let (line, (start, closer)) = (&lines[index].range, lines[index].words[0]);
            let hint = match closer {
                "==" => "remove it: only a rune with any number of children takes one",
                _ => "remove it: the core goes on below, or has ended above",
            };
            let mend = Mend::saying(line.start.saturating_sub(1)..line.end, "", hint);
            let message = format!("this `{closer}` is one too many");
            reading
                .parses(&mend.edit)
                .then(|| Explanation::new(message).mended(mend).at(start..start + 2))
        })
}

fn line_number(source: Source, offset: usize) -> usize {
    source.text[..offset].matches('\n').count() + 1
}

/// An arm or a closer that comes while a rune above it still lacks children. The parser takes the
/// first `+` or `-` for that child, so it cannot tell.
pub(super) fn cut_short(reading: &Reading) -> Option<Explanation> {
    let source = reading.source;
    let line = lines_up_from(source, reading.offset).next()?;
    let is_there = |(at, word): &&(usize, &str)| {
        (*at..=at + 2).contains(&reading.offset) && ["++", "+$", "+|", "--", "=="].contains(word)
    };
    let &(start, word) = line.words.iter().find(is_there)?;
    let open = reading.read(source.text[..start].trim_end())?.err()?.open?;
    let rune = source.text.get(open.offset..open.offset + 2)?;
    let next = format!("the `{word}` on line {}", line_number(source, start));
    let explanation = match open.closer {
        None => Explanation::new(format!("this `{rune}` is incomplete when {next} comes"))
            .hint(format!("it takes {}", open.takes)),
        Some(closer) if closer == word || closer == "--" => return None,
        Some(closer) => Explanation::new(format!("this `{rune}` needs a `{closer}` before {next}")),
    };
    Some(explanation.at(open.offset..open.offset + 2))
}
