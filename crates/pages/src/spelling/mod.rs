//! Whether a page shows the same result in another style: older, cut short, or with other cores.

mod cores;
mod failure;
mod style;
mod types;
mod value;

use session::Answer;

use crate::pattern::pattern;
pub(crate) use cores::without_cores;
use failure::same_failure;
pub use style::Style;
use value::same_value;

pub(crate) fn style(input: &str, page: &[String], answer: &Answer) -> Option<Style> {
    let plain = plain_text(page);
    let style = match &answer.error {
        Some(problem) => same_failure(&plain, answer, problem.kind)?,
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

/// Whether the page leaves out a part of its output, which may be the part that is out of date.
pub(crate) fn has_omission(page: &[String], printed: &[String]) -> bool {
    let omission = pattern!(r"(?i)\.{3,}|…|\b(truncated|snip|omitted|elided|etc)\b");
    let has_one = |lines: &[String]| lines.iter().any(|it| omission.is_match(it));
    has_one(page) && !has_one(printed)
}

/// Where the comment starts that an author put after a line of output.
pub(crate) fn comment(line: &str) -> Option<usize> {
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
