//! What a line may have been meant as, by the habits that people bring to Hoon. Each is only a
//! guess, until the text parses with it.

use std::ops::Range;

use crate::explanation::Mend;
use crate::source::{Source, is_name, is_name_char};

/// The signs of other languages, and Hoon's gates for them.
pub(crate) const OPERATORS: [(&str, &str); 9] = [
    ("+", "add"),
    ("-", "sub"),
    ("*", "mul"),
    ("/", "div"),
    ("%", "mod"),
    ("<", "lth"),
    (">", "gth"),
    ("<=", "lte"),
    (">=", "gte"),
];

/// Longer lines are data, and hold no slips of this kind.
const LONGEST: usize = 1000;

pub(crate) struct Line<'a> {
    pub range: Range<usize>,
    /// What stands between its gaps, up to any comment, each with its offset.
    pub words: Vec<(usize, &'a str)>,
}

/// The line of an offset, then each one above it.
pub(crate) fn lines_up_from(source: Source<'_>, offset: usize) -> impl Iterator<Item = Line<'_>> {
    let above = move |line: &Range<usize>| Some(source.line_at(line.start.checked_sub(1)?));
    std::iter::successors(Some(source.line_at(offset)), above).map(move |range| {
        let text = Some(&source.text[range.clone()])
            .filter(|it| it.len() <= LONGEST)
            .unwrap_or_default();
        let (mut words, mut at) = (vec![], range.start);
        for piece in text.split("  ") {
            let word = piece.trim_start();
            if word.starts_with("::") {
                break;
            }
            words.extend(
                (!word.is_empty()).then_some((at + piece.len() - word.len(), word.trim_end())),
            );
            at += piece.len() + 2;
        }
        Line { range, words }
    })
}

fn end_of((start, word): (usize, &str)) -> usize {
    start + word.len()
}

fn is_typed(word: &str) -> bool {
    word.split_once('=').is_some_and(|(name, mold)| {
        (is_name(name) || name.is_empty() && mold.starts_with(is_name_char)) && !mold.is_empty()
    })
}

/// Readings of a line that does parse as it stands, but not as it was meant. Each has a message.
pub(crate) fn misread(line: &Line) -> Vec<(&'static str, Mend)> {
    let mut found = vec![];
    for index in 0..line.words.len() {
        match line.words[index..] {
            [(_, "=/" | "=|"), name, mold, ..] if is_name(name.1) && is_mold(mold.1) => {
                let mend = Mend::new(
                    name.0..end_of(mold),
                    format!("{}={}", name.1, mold.1),
                    "`=` joins a type to its name",
                );
                found.push(("this type is taken for the value", mend));
            }
            [(_, "|=" | "|*" | "|_"), first, ref rest @ ..] => {
                let all: Vec<_> = [first]
                    .into_iter()
                    .chain(rest.iter().copied().take_while(|it| is_typed(it.1)))
                    .collect();
                let text = all.iter().map(|it| it.1).collect::<Vec<_>>().join(" ");
                let inside = text
                    .strip_prefix('(')
                    .and_then(|it| it.strip_suffix(')'))
                    .unwrap_or(&text);
                let is_several = inside.split(' ').filter(|it| is_typed(it)).count() > 1;
                if inside.split(' ').next().is_some_and(is_typed) && (is_several || inside != text)
                {
                    let sample = format!("[{}]", inside.replace(", ", " "));
                    let mend = Mend::new(
                        first.0..end_of(all[all.len() - 1]),
                        sample,
                        "several arguments go in brackets",
                    );
                    found.push(("a sample is one mold", mend));
                }
            }
            [(_, "?+"), wing] => {
                let hint =
                    "put a default after the wing, such as `!!`, or use `?-` and cover every case";
                let mend = Mend::saying(wing.0..end_of(wing), format!("{}  !!", wing.1), hint);
                found.push(("this `?+` has no default before its cases", mend));
            }
            [(_, "=^"), first, second, ..]
                if is_name(first.1) && is_name(second.1) && first.1 == "state" =>
            {
                let text = format!("{}  {}", second.1, first.1);
                let mend = Mend::new(
                    first.0..end_of(second),
                    text,
                    "the new name comes first, and then the leg to change",
                );
                found.push(("the names of this `=^` are in the wrong order", mend));
            }
            [(_, ";<"), _, bind, ref rest @ ..]
                if !bind.1.starts_with("bind:") && rest.len() < 2 =>
            {
                let text = if bind.1 == "bind" {
                    "bind:m".into()
                } else {
                    format!("bind:m  {}", bind.1)
                };
                let mend = Mend::new(
                    bind.0..end_of(bind),
                    text,
                    "a strand's `bind` goes between the mold and the step",
                );
                found.push(("this `;<` lacks its `bind:m`", mend));
            }
            [(_, "^-"), mold, ..]
                if mold.1.starts_with("(quip ")
                    && [" this)", " state)"].iter().any(|it| mold.1.ends_with(it)) =>
            {
                let (start, value) = mold.1.rsplit_once(' ').unwrap_or_default();
                let mend = Mend::new(
                    mold.0..end_of(mold),
                    format!("{start} _{value}"),
                    "`_` gives the type of a value",
                );
                found.push(("a value stands here in place of a mold", mend));
            }
            [(start, "?-"), _, _] => {
                let mend = Mend::saying(
                    start..start + 2,
                    "?+",
                    "`?+` takes a default after its wing",
                );
                found.push(("`?-` takes no default", mend));
            }
            _ => {}
        }
    }
    found
}

fn is_mold(word: &str) -> bool {
    let starts = ["@", "(list ", "(unit ", "(map ", "(set "];
    starts.iter().any(|start| word.starts_with(start))
        || ["tape", "cord", "?", "*", "path"].contains(&word)
}

/// Mends for the line on which the parser gave up at `offset`.
pub(super) fn refused(source: Source, line: &Line, offset: usize) -> Vec<Mend> {
    let Some(&word) = line.words.iter().rfind(|(start, _)| *start <= offset) else {
        return vec![];
    };
    let mut mends = bindings(source, line);
    mends.extend(recounted(line));
    mends.extend(calls(word));
    mends.extend(bare_calls(source, word));
    mends.extend(molds(line, word, offset));
    mends.extend(file_names(source, line));
    mends.extend(separators(source, line, offset));
    mends
}

/// `let x = 5`, `=/  x=5`, and Dojo's `=x 5` in a file.
fn bindings(source: Source, line: &Line) -> Vec<Mend> {
    let (Some(&first), Some(&last)) = (line.words.first(), line.words.last()) else {
        return vec![];
    };
    let whole = first.0..end_of(last);
    let text = &source.text[whole.clone()];
    let mut mends = vec![];
    let bare = ["let ", "var ", "const "]
        .iter()
        .fold(text, |text, it| text.strip_prefix(it).unwrap_or(text));
    let assigned = bare.split_once(" = ").filter(|(name, _)| is_name(name));
    let at_prompt = text
        .strip_prefix('=')
        .and_then(|it| it.split_once(' '))
        .filter(|(name, _)| is_name(name));
    let is_whole_input = !source.is_file && source.text.trim() == text;
    match (assigned, at_prompt) {
        (Some((name, value)), _) if is_whole_input => {
            let value = value.trim_end_matches(';');
            mends.push(Mend::new(
                whole,
                format!("={name} {value}"),
                "Dojo binds a name with `=` in front of it",
            ));
        }
        (Some((name, value)), _) => {
            let value = value.trim_end_matches(';');
            mends.push(Mend::new(
                whole,
                format!("=/  {name}  {value}"),
                "`=/` names a value",
            ));
        }
        (_, Some((name, value))) if source.is_file || first.0 > 0 => {
            let reason = "only Dojo binds with `=name`, at the start of an input, and in Hoon `=/` names a value";
            mends.push(Mend::new(
                whole,
                format!("=/  {name}  {}", value.trim_start()),
                reason,
            ));
        }
        _ => {}
    }
    if let ([(_, "=/" | "=."), (_, name), (_, value)], true) = (&line.words[..], is_whole_input) {
        let reason =
            "this rune takes a third child, the code that follows; to keep a value at the prompt";
        let text = format!("={name} {value}");
        let hint = format!("{reason}, write {}", crate::words::quoted(&text));
        mends.extend(is_name(name).then(|| Mend::saying(first.0..end_of(last), text, hint)));
    }
    for pair in line
        .words
        .windows(2)
        .filter(|pair| ["=/", "=.", "=*"].contains(&pair[0].1))
    {
        let split = pair[1]
            .1
            .split_once(" = ")
            .or_else(|| pair[1].1.rsplit_once('='));
        if let Some((name, value)) = split.filter(|(_, value)| !value.starts_with('@')) {
            let text = format!("{}  {name}  {value}", pair[0].1);
            mends.push(Mend::new(
                pair[0].0..end_of(pair[1]),
                text,
                "a gap stands between the name and its value",
            ));
        }
    }
    mends
}

/// A rune of a family, for the number of children that its line has.
fn recounted(line: &Line) -> Option<Mend> {
    const FAMILIES: [[&str; 3]; 2] = [["%-", "%+", "%^"], [":-", ":+", ":^"]];
    let &(start, rune) = line.words.first()?;
    let family = FAMILIES.iter().find(|family| family.contains(&rune))?;
    let children = line.words.len() - 1;
    let other = family
        .get(children.checked_sub(2)?)
        .filter(|other| **other != rune)?;
    let takes = 2 + family.iter().position(|it| *it == rune)?;
    let reason = format!("`{rune}` takes {takes} children, and this has {children}");
    Some(Mend::new(start..start + 2, *other, &reason))
}

/// The text of a call's parentheses, given where they open.
fn enclosed(text: &str, open: usize) -> Option<&str> {
    let mut depth = 0;
    let closes = |it: char| {
        depth += i32::from(it == '(') - i32::from(it == ')');
        depth == 0
    };
    Some(&text[open + 1..open + text[open..].find(closes)?])
}

/// `add(1, 2)`, `(= a b)`, `(< a b)`, `-(a)` and `$((dec n))`.
fn calls((start, word): (usize, &str)) -> Vec<Mend> {
    let mut mends = vec![];
    for (open, _) in word.match_indices('(') {
        let Some(inside) = enclosed(word, open) else {
            continue;
        };
        let gate = &word[word[..open]
            .trim_end_matches(|it| is_name_char(it) || it == '$')
            .len()..open];
        let range = start + open - gate.len()..start + open + inside.len() + 2;
        let (head, rest) = inside.split_once(' ').unwrap_or((inside, ""));
        let operator = |sign: &str| OPERATORS.iter().find(|it| it.0 == sign).map(|it| it.1);
        let infix = rest
            .split_once(' ')
            .and_then(|(sign, right)| Some((operator(sign)?, right)));
        let (text, reason) = match (gate, head) {
            ("", _) if word[..open].ends_with("!<") && rest.is_empty() => {
                let range = range.start - 2..range.end;
                mends.push(Mend::new(
                    range,
                    format!("!>({inside})"),
                    "`!>` makes a vase, and `!<` opens one as a mold",
                ));
                continue;
            }
            ("", _) if word[..open].ends_with("!>") && !rest.is_empty() => {
                let reason = "`!>` takes one value, and it is `!<` that takes a mold and a vase";
                mends.push(Mend::new(
                    range.start - 2..range.end,
                    format!("!>([{inside}])"),
                    reason,
                ));
                continue;
            }
            ("", _) if word[..open].ends_with("|=") && is_typed(head) && is_typed(rest) => {
                let count = inside
                    .split(' ')
                    .take_while(|it| is_typed(it))
                    .map(|it| it.len() + 1)
                    .sum::<usize>()
                    - 1;
                let range = range.start + 1..range.start + 1 + count;
                mends.push(Mend::new(
                    range,
                    format!("[{}]", &inside[..count]),
                    "several arguments go in brackets",
                ));
                continue;
            }
            (_, _) if !gate.is_empty() && is_typed(head) => {
                let text = format!("{gate}({})", inside.replace('=', " "));
                (text, "a space stands between a leg and its new value")
            }
            ("", "!=") => (
                format!("!=({rest})"),
                "the signs of a comparison go outside the parentheses",
            ),
            ("", "=" | "==") => (
                format!("=({rest})"),
                "the `=` of a comparison goes outside the parentheses",
            ),
            ("", _) if let Some(gate) = operator(head) => (
                format!("({gate} {rest})"),
                "arithmetic and order are gates with names",
            ),
            ("", _) if let Some((gate, right)) = infix => (
                format!("({gate} {head} {right})"),
                "Hoon has no infix operators",
            ),
            ("-", _) => (
                format!("(dec {inside})"),
                "`+( )` adds one, but `dec` takes one away",
            ),
            ("$", _)
                if let Some(leg) = last_name(inside).filter(|_| inside.starts_with(['(', '+'])) =>
            {
                (
                    format!("$({leg} {inside})"),
                    "give the name of the leg to change, and then its new value",
                )
            }
            _ if prelude::help(gate).is_some()
                || is_name(gate) && !head.starts_with(|it: char| it.is_ascii_lowercase()) =>
            {
                (
                    format!("({gate} {})", inside.replace(", ", " ")),
                    "a call has the gate inside the parentheses",
                )
            }
            _ => continue,
        };
        mends.push(Mend::new(range, text, reason));
    }
    mends
}

/// `add 1 2` and `1 + 2`.
fn bare_calls(source: Source, (start, word): (usize, &str)) -> Option<Mend> {
    let end = word
        .strip_prefix('"')
        .and_then(|it| it.find('"'))
        .map_or(0, |at| at + 2);
    let (head, rest) = word.split_at(end + word[end..].find(' ')?);
    let rest = &rest[1..];
    let (text, reason) = match rest.split_once(' ') {
        Some(("+" | "++", right)) if head.starts_with('"') => {
            (format!("(weld {head} {right})"), "`weld` joins two tapes")
        }
        Some(("==", right)) => (format!("=({head} {right})"), "Hoon has no infix operators"),
        Some((sign, right)) if let Some((_, gate)) = OPERATORS.iter().find(|it| it.0 == sign) => (
            format!("({gate} {head} {right})"),
            "Hoon has no infix operators",
        ),
        _ if prelude::help(head).is_some() && (!source.is_file || head.len() > 2) => {
            (format!("({word})"), "a call is written in parentheses")
        }
        _ => return None,
    };
    Some(Mend::new(start..start + word.len(), text, reason))
}

pub(crate) fn last_name(code: &str) -> Option<&str> {
    code.rsplit(|it| !is_name_char(it))
        .find(|word| is_name(word))
}

/// `n:@ud`, `a=list @`, and a case that is a value.
fn molds(line: &Line, (start, word): (usize, &str), offset: usize) -> Vec<Mend> {
    let mut mends = vec![];
    let word_at = |at: usize| word[..at].trim_end_matches(is_name_char).len();
    for (colon, _) in word
        .match_indices(':')
        .filter(|(at, _)| (start + at).abs_diff(offset) < 3)
    {
        let (name, mold) = (&word[word_at(colon)..colon], word[colon + 1..].trim_start());
        let shown = format!(
            "{name}={}",
            mold.split([' ', ']', ')']).next().unwrap_or_default()
        );
        let range = start + colon..start + word.len() - mold.len();
        mends.push(Mend::showing(
            range,
            "=".into(),
            "`=` joins a type to its name",
            &shown,
        ));
    }
    for (at, _) in word
        .match_indices('=')
        .filter(|(at, _)| start + at == offset)
    {
        let aura = word[..at]
            .rfind('@')
            .filter(|it| word[it + 1..at].chars().all(|it| it.is_ascii_alphabetic()));
        let name = word[at + 1..]
            .split(|it| !is_name_char(it))
            .next()
            .unwrap_or_default();
        if let Some(aura) = aura.filter(|_| is_name(name)) {
            let range = start + aura..start + at + 1 + name.len();
            mends.push(Mend::new(
                range,
                format!("{name}={}", &word[aura..at]),
                "the name comes before its type",
            ));
        }
    }
    for builder in ["list", "unit", "set", "map", "jar", "jug", "quip"] {
        for (at, _) in word
            .match_indices(&format!("{builder} "))
            .filter(|(at, _)| !word[..*at].ends_with('('))
        {
            let call = word[at..].trim_end_matches(']');
            let reason = "a mold builder is called in parentheses";
            mends.push(Mend::new(
                start + at..start + at + call.len(),
                format!("({call})"),
                reason,
            ));
        }
    }
    let is_in_switch =
        line.words[0].0 == start || line.words.iter().any(|it| ["?-", "?+"].contains(&it.1));
    if let Some(path) = word
        .strip_prefix('/')
        .filter(|_| is_in_switch && line.words.len() > 1)
    {
        let pattern = format!("[%{} ~]", path.replace('/', " %"));
        mends.push(Mend::new(
            start..start + word.len(),
            pattern,
            "a case is a mold, so a path is spelled out",
        ));
    }
    let is_case = is_in_switch
        && line.words.len() > 1
        && word.starts_with(|it: char| it.is_ascii_digit() || it == '\'');
    if is_case && offset == start {
        let reason = "a case is a pattern, and `%` makes a constant one";
        mends.push(Mend::new(
            start..start + word.len(),
            format!("%{word}"),
            reason,
        ));
    }
    mends
}

/// `+name.hoon`, `/+  lib/name` and `/lib/name.hoon`.
fn file_names(source: Source, line: &Line) -> Vec<Mend> {
    let text = &source.text[line.range.clone()];
    let mut mends = vec![];
    for word in text
        .split([' ', ','])
        .take(LONGEST)
        .filter(|it| it.contains(['.', '/']))
    {
        let start = line.range.start + (word.as_ptr() as usize - text.as_ptr() as usize);
        let (range, stem) = (start..start + word.len(), word.trim_end_matches(".hoon"));
        if text.starts_with("/+") || text.starts_with("/-") {
            let name = ["/lib/", "/sur/", "lib/", "sur/"]
                .iter()
                .fold(stem, |it, folder| it.trim_start_matches(folder));
            mends.push(Mend::new(
                range,
                name.replace('/', "-"),
                "an import gives only the file's name",
            ));
        } else if stem != word && stem.starts_with('+') {
            mends.push(Mend::new(
                range,
                stem,
                "a generator is named without its extension",
            ));
        } else if stem != word {
            let path = format!("%/{}/hoon", stem.trim_start_matches(['%', '/']));
            mends.push(Mend::new(
                range,
                path,
                "a path in the desk starts with `%`, and its extension is a segment",
            ));
        }
    }
    mends
}

/// A gap, a space or a comma that is not the one needed at the offset.
fn separators(source: Source, line: &Line, offset: usize) -> Vec<Mend> {
    let (before, after) = (
        &source.text[line.range.start..offset],
        &source.text[offset..line.range.end],
    );
    let mut mends = vec![];
    if let Some((name, value)) = after
        .strip_prefix(", ")
        .and_then(|it| it.split_once('='))
        .filter(|it| is_name(it.0) && !source.is_file)
    {
        mends.push(Mend::new(
            offset..line.range.end,
            format!(", ={name} {value}"),
            "a named argument starts with `=`",
        ));
    }
    if after.starts_with('=') && before.strip_prefix('=').is_some_and(is_name) && !source.is_file {
        let shown = format!("{before} {}", &after[1..]);
        mends.push(Mend::showing(
            offset..offset + 1,
            " ".into(),
            "a space stands between the name and its value",
            &shown,
        ));
    }
    if after.starts_with(", ") {
        mends.push(Mend::saying(
            offset..offset + 1,
            "",
            "items are separated by one space, without a comma",
        ));
    }
    let space = match after.starts_with(' ') {
        true => Some(offset),
        false => before.ends_with(' ').then(|| offset - 1),
    };
    let Some(space) = space else {
        return mends;
    };
    let (left, right) = (
        source.text[line.range.start..space].trim_start(),
        &source.text[space + 1..line.range.end],
    );
    let is_import = left.starts_with("/+  ") || left.starts_with("/-  ");
    let opened = left.matches('(').count() > left.matches(')').count();
    let is_lone = !left.ends_with(' ') && !right.starts_with([' ', ')']);
    if is_lone && (is_import || opened) {
        let is_switch = left.contains("?-(") || left.contains("?+(");
        let what = if is_import {
            "imports"
        } else if is_switch {
            "cases"
        } else {
            "changes"
        };
        let hint = format!("a comma and a space stand between {what}");
        let word = |text: &str| text.split(' ').next().unwrap_or_default().to_owned();
        let mut depth = 0;
        let starts_item = |it: char| {
            depth += i32::from(")]".contains(it)) - i32::from("([".contains(it));
            it == ' ' && depth <= 0
        };
        let last = &left[left.rfind(starts_item).map_or(0, |at| at + 1)..];
        let shown = format!("{last}, {}", word(right));
        mends.push(Mend::showing(space..space, ",".into(), &hint, &shown));
    }
    if is_lone && !opened && !is_import {
        let hint = "tall form takes a gap here: two spaces, or a line break";
        mends.push(Mend::saying(space..space, " ", hint));
    }
    mends
}
