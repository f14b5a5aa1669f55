//! Whether a page shows the same result in another style: older, cut short, or with other cores.

use engine::{Kind, literal};
use session::Answer;

use crate::layout::outline;
use crate::pattern::pattern;
use crate::shape;

/// A core with this many arms is taken for the library's, whose counts differ from a ship's.
const LIBRARY_ARMS: usize = 5;

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Style {
    OldSpelling,
    OtherCore,
    CutShort,
    Annotated,
}

impl Style {
    pub fn describe(self) -> &'static str {
        match self {
            Self::OldSpelling => "the same result in an older spelling",
            Self::OtherCore => "a core with other letters or context",
            Self::CutShort => "the same result, cut short",
            Self::Annotated => "the same result, with a comment",
        }
    }
}

pub(crate) fn style(input: &str, page: &[String], answer: &Answer) -> Option<Style> {
    let plain = plain_text(page);
    let style = match &answer.error {
        Some(problem) => {
            same_failure(&plain, answer, problem.kind).then_some(Style::OldSpelling)?
        }
        None => {
            let output = answer.output.join("\n");
            let logged = [&answer.log[..], &answer.output].concat().join("\n");
            let has_types = input.starts_with("? ") || output.contains("#t");
            same_value(&plain, &output, has_types)
                .or_else(|| same_value(&plain, &logged, has_types))?
        }
    };
    let annotated = style == Style::OldSpelling && page.iter().any(|it| comment(it).is_some());
    Some(if annotated { Style::Annotated } else { style })
}

/// Whether the output shows a core of the library, which is not as a ship prints it.
pub(crate) fn shows_library_core(output: &[String]) -> bool {
    let cores = pattern!(r"[< ][0-9]+[.|?&*][a-z]{3}\b");
    cores.find_iter(&output.join(" ")).nth(1).is_some()
}

fn comment(line: &str) -> Option<usize> {
    Some(pattern!(r#"\s+::[^'"]*\z"#).find(line)?.start())
}

/// The lines without what an author or an editor did to them.
fn plain_text(page: &[String]) -> String {
    let omission = pattern!(r"\A[\s(\[]*(\.{3,}|…)?[A-Za-z0-9 ()]*[a-z][ )]*(\.{3,}|…)[\s)\]]*\z");
    let lines =
        page.iter().map(
            |line| match omission.is_match(line) && line.contains([' ', '(']) {
                true if !line.trim_start().starts_with('[') => "...",
                _ => &line[..comment(line).unwrap_or(line.len())],
            },
        );
    let text = lines.collect::<Vec<_>>().join("\n");
    // Dojo once broke a long line itself, and marked its two ends with `\/`.
    let broken = pattern!(r"(?s)\\/(.*?)\\/\n(.*?)\n *\\/ *\\/");
    let text = broken.replace_all(&text, |found: &regex_lite::Captures| {
        let rest = found[2].lines().map(str::trim_start);
        format!("{}{}", &found[1], rest.collect::<String>())
    });
    text.into_owned()
}

fn same_value(page: &str, printed: &str, has_types: bool) -> Option<Style> {
    let same = |page: &str, printed: &str| {
        let (page, printed) = (outline(page), outline(printed));
        match page == printed {
            true => Some(Style::OldSpelling),
            false => is_cut_short(&page, &printed).then_some(Style::CutShort),
        }
    };
    let straight = |text: &str| text.replace(['‘', '’'], "'").replace(['“', '”'], "\"");
    let (mut page, mut printed) = (straight(page), straight(printed));
    if let Some(style) = same(&page, &printed) {
        return Some(style);
    }
    page = current_floats(&page);
    if let Some(style) = same(&page, &printed) {
        return Some(style);
    }
    if has_types {
        (page, printed) = (current_types(&page), current_types(&printed));
        if let Some(style) = same(&page, &printed) {
            return Some(style);
        }
    }
    match same(&without_cores(&page), &without_cores(&printed))? {
        Style::CutShort => Some(Style::CutShort),
        _ => Some(Style::OtherCore),
    }
}

/// Whether `page` is `printed` with `...` in the place of some parts.
fn is_cut_short(page: &str, printed: &str) -> bool {
    let mut parts: Vec<&str> = pattern!(r"\.{3,}|…").split(page).collect();
    let (Some(last), false) = (parts.pop(), parts.is_empty()) else {
        return false;
    };
    // The space around the dots marks the end of a word, unless a bracket or a quote does.
    let padded = format!(" {printed} ");
    let mut rest = padded.as_str();
    for (index, part) in parts.into_iter().enumerate() {
        let found = match index {
            0 => rest[1..].starts_with(part).then_some(1),
            _ => rest.find(part).or_else(|| rest.find(part.trim_start())),
        };
        let Some(at) = found else { return false };
        let kept = part.trim_end().len().min(rest.len() - at);
        rest = &rest[rest.floor_char_boundary(at + kept)..];
    }
    rest.trim_end().ends_with(last)
}

/// Floats in today's spelling: `.2.5e2` is `.250`. Only an exponent marks the old one, since
/// changing the last digit of a float does not always change its value.
fn current_floats(text: &str) -> String {
    let float = pattern!(r"(\A|[\s\[({=])(\.~{0,3}-?[0-9]+(\.[0-9]+)?e-?[0-9]{1,4})\b");
    let respell = |found: &regex_lite::Captures| {
        let read = literal::read(&found[2]);
        let spelled = read.map_or(found[2].to_string(), |(aura, it)| {
            literal::spell(&aura, &it)
        });
        format!("{}{spelled}", &found[1])
    };
    float.replace_all(text, respell).into_owned()
}

/// Types in today's spelling: `{a/@ $~}` is `[a=@ %~]`.
fn current_types(text: &str) -> String {
    let text = text.replace('{', "[").replace('}', "]");
    let text = pattern!(r"(#t|#[0-9]+)[/.]").replace_all(&text, "$1 ");
    let text = pattern!(r"\b([a-z][a-z0-9-]*)/").replace_all(&text, "$1=");
    let text = pattern!(r"(\A|[\s\[(=])\$([a-z0-9~.$])").replace_all(&text, "$1%$2");
    pattern!(r"\?\(\s*%\.[yn]\s+%\.[yn]\s*\)")
        .replace_all(&text, "?")
        .into_owned()
}

/// The text with each core reduced to its number of arms and its variance.
fn without_cores(text: &str) -> String {
    let head = pattern!(r"<\s*([0-9]+)([.|?&*])[a-z]{3}\b");
    let mut result = String::new();
    let mut rest = text;
    while let Some(found) = head.captures(rest) {
        let start = found.get(0).map_or(0, |it| it.start());
        let arms = found[1].parse().unwrap_or(LIBRARY_ARMS).min(LIBRARY_ARMS);
        result += &format!("{}<{arms}{}>", &rest[..start], found[2].replace('*', "."));
        let mut depth = 0;
        let end = rest[start..].find(|character| {
            depth += i32::from(character == '<') - i32::from(character == '>');
            depth == 0
        });
        rest = end.map_or("", |end| &rest[start + end + 1..]);
    }
    result + rest
}

/// Whether the page shows this failure: it may say less than Dojo does, but nothing else.
fn same_failure(page: &str, answer: &Answer, kind: Kind) -> bool {
    if kind == Kind::Syntax {
        return pattern!("syntax[ -]error").is_match(page);
    }
    let output = answer.output.join("\n");
    if page.contains("failed to execute") && output.contains("-find.") {
        return false;
    }
    let (shown, failed) = (claims(page), claims(&output));
    let shows_failure = page.lines().any(shape::is_error)
        || (!shown.is_empty() && shown.iter().all(|claim| failed.contains(claim)));
    let said = [claims(&answer.log.join("\n")), failed].concat();
    // Older Dojos printed a trace in the other order.
    shows_failure
        && shown
            .iter()
            .all(|claim| said.iter().any(|it| same_claim(claim, it)))
}

/// What a failure's lines say of its cause, one entry for each tank, in today's spelling.
fn claims(text: &str) -> Vec<String> {
    let framing = pattern!(
        r"(?x)\A(
            dojo:\ .*(failed|failure) | ford:\ .* | (bail|crud):.* | exit | m(int|ull)-nice
          | /[a-z]\S*:[<:].*\]> | \.{3,} | … | \[?\(?(crash|error)\ message\)?\]? |
        )\z"
    );
    let mut claims: Vec<String> = Vec::new();
    let mut nesting = shape::Nesting::default();
    for line in text.lines() {
        let line = line.strip_prefix("! ").unwrap_or(line);
        let continues = nesting.is_open() || line.starts_with(' ');
        nesting.read_line(line);
        match claims.last_mut() {
            Some(last) if continues && !shape::is_error(line) => *last += &format!("\n{line}"),
            _ if framing.is_match(line.trim()) => {}
            _ => claims.push(line.trim().to_string()),
        }
    }
    let current = |claim: String| {
        let claim = pattern!(r" *\[(crash|error) message\]").replace(&claim, "");
        let claim = pattern!(r"\A'?([a-z-]+)'?\z").replace(&claim, "$1");
        let claim = pattern!(r"\A-?(find|need|have|tack)(-limb)?[.\s]").replace(&claim, "-$1 ");
        let claim = pattern!(r"\A/~\S*:<").replace(&claim, "<");
        claim.replace("syntax-error", "syntax error")
    };
    claims.into_iter().map(current).collect()
}

fn same_claim(shown: &str, said: &str) -> bool {
    let label = |claim: &str| {
        ["-need ", "-have "]
            .iter()
            .position(|it| claim.starts_with(it))
    };
    // Which branch of a fork is named depends on the hashes of a ship's library.
    let is_branch = |claim: &str| pattern!(r"\?\(|%~|\bi[=/]|\b[a-z]+\(|#").is_match(claim);
    let has_types = label(shown).is_some();
    (has_types && label(shown) == label(said) && (is_branch(shown) || is_branch(said)))
        || same_value(shown, said, has_types).is_some()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn other_styles_of_a_value_are_known() {
        for (page, printed, style) in [
            ("~[1 2 ...]", "~[1 2 3 4]", Style::CutShort),
            ("~[1 … 4]", "~[1 2 3 4]", Style::CutShort),
            ("[ 1\n  ...\n  4\n]", "[1 2 3 4]", Style::CutShort),
            ("0x12...", "0x1234", Style::CutShort),
            ("<1|usl {a/@ $~}>", "<1|xyz [a=@ %~]>", Style::OtherCore),
            ("[1 <2.abc <9.def>>]", "[1 <2.ghi *>]", Style::OtherCore),
            ("#t/{a/@ $~}", "#t/[a=@ %~]", Style::OldSpelling),
            ("[.2.5e2 .~1e-1]", "[.250 .~0.1]", Style::OldSpelling),
            ("“hi”", "\"hi\"", Style::OldSpelling),
        ] {
            let found = same_value(page, printed, page.contains("#t"));
            assert_eq!(found, Some(style), "{page}");
        }
    }

    #[test]
    fn another_value_is_no_other_style() {
        for (page, printed) in [
            ("~[1 2 ...]", "~[1 23 4]"),
            ("~[1 ... 4]", "~[1 2 3 44]"),
            ("~[1 ... 5]", "~[1 2 3 4]"),
            ("[1 <1.abc *>]", "[2 <1.abc *>]"),
            ("<2.abc *>", "<3.abc *>"),
            ("<1.abc *>", "<1|abc *>"),
            (".2.5e1", ".250"),
            ("{1 2}", "[1 2]"),
            ("#t/{a/@ud $~}", "#t/[a=@ux %~]"),
        ] {
            let found = same_value(page, printed, page.contains("#t"));
            assert_eq!(found, None, "{page}");
        }
    }
}
