//! Whether a page shows the same failure.

use engine::Kind;
use session::Answer;

use super::style::Style;
use super::types::same_type;
use super::value::same_value;
use crate::pattern::pattern;
use crate::shape;

/// The page may say less than Dojo does, but nothing else.
pub(super) fn same_failure(page: &str, answer: &Answer, kind: Kind) -> Option<Style> {
    if kind == Kind::Syntax {
        return pattern!("syntax[ -]error")
            .is_match(page)
            .then_some(Style::OldSpelling);
    }
    let is_cut_short = pattern!(r"\.{3,}|…|(crash|error) message").is_match(page);
    let (mut shown, failed) = (claims(page), claims(&answer.output.join("\n")));
    // Ford gave the place of every failure, and today only `!:` does.
    let is_place = |claim: &String| claim.starts_with("<[");
    if !failed.iter().any(is_place) {
        shown.retain(|claim| !is_place(claim));
    }
    let shows_failure = page.lines().any(shape::is_error)
        || (!shown.is_empty() && shown.iter().all(|claim| failed.contains(claim)));
    let lacks_name = failed.iter().any(|claim| claim.starts_with("-find "));
    let same_stage = match (page.lines().any(shape::is_compile_error), kind) {
        (true, Kind::Crash) => answer.output.iter().any(|it| shape::is_compile_error(it)),
        // With no word of the compiler's, these lines say that the input ran and crashed.
        (false, Kind::Compile) if shown.is_empty() => {
            let says_crash = pattern!(r"expression failed|to execute|bail:").is_match(page);
            !lacks_name && (is_cut_short || !says_crash)
        }
        _ => true,
    };
    let said = [claims(&answer.log.join("\n")), failed].concat();
    // Older Dojos printed a trace in the other order.
    let is_said = |claim: &String| said.iter().any(|it| same_claim(claim, it));
    let style = if is_cut_short {
        Style::CutShort
    } else {
        Style::OldSpelling
    };
    (shows_failure && same_stage && shown.iter().all(is_said)).then_some(style)
}

/// What a failure's lines say of its cause, one entry for each tank, in today's spelling.
fn claims(text: &str) -> Vec<String> {
    let framing = pattern!(
        r"(?x)\A(
            dojo:\ .*(failed|failure) | ford:\ .* | (bail|crud):.* | exit | m(int|ull)-nice
          | /([a-z]|~[^/\s]*/[^/\s]*/[^/\s]*/[a-z])\S*:[<:].*\]> | \.{3,} | … | \[?\(?(crash|error)\ message\)?\]? |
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
        let claim =
            pattern!(r"\A(?:- ?)?(find|need|have|tack)(-limb)?[.\s]").replace(&claim, "-$1 ");
        let claim = pattern!(r"\A/~\S*:<").replace(&claim, "<");
        claim.replace("syntax-error", "syntax error")
    };
    claims.into_iter().map(current).collect()
}

fn same_claim(shown: &str, said: &str) -> bool {
    let types = ["-need ", "-have "]
        .iter()
        .find_map(|label| shown.strip_prefix(label).zip(said.strip_prefix(label)));
    let is_fork = |text: &str| pattern!(r#"\(|%~|\b[in][=/]|#|"""#).is_match(text);
    same_value(shown, said, types.is_some()).is_some()
        || types.is_some_and(|(shown, said)| is_fork(said) && same_type(shown, said))
}
