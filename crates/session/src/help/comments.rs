//! The comments by which people describe their arms and files, formal or not.

use engine::lexer::{self, Class};

/// The comment of the arm or the face whose name is at `offset`: beside it, and above or under it.
pub fn comment_at(text: &str, offset: usize) -> String {
    let (before, after) = text.split_at(text.floor_char_boundary(offset));
    let (above, lead) = before.rsplit_once('\n').unwrap_or(("", before));
    let (line, under) = after.split_once('\n').unwrap_or((after, ""));
    let name: String = line
        .bytes()
        .take_while(|&it| lexer::is_name_byte(it))
        .map(char::from)
        .collect();

    // Where a line has several arms, a comment beside it is the last one's and one above is none's.
    let is_first = lead.split_whitespace().count() <= 1;
    let is_last = !line.contains("  ++  ");
    let beside = lexer::tokens(line).find(|token| token.class == Class::Comment);
    let mut lines: Vec<&str> = beside
        .iter()
        .filter(|_| is_last)
        .map(|it| it.text)
        .collect();

    let mut block: Vec<&str> = (above.lines().rev())
        .take_while(|it| is_first && is_comment(it) && indent(it) <= indent(lead))
        .collect();
    block.reverse();
    if prose(&block).is_empty() && is_last && (is_arm(lead) || before == "=") {
        block = block_under(under);
    }
    lines.extend(block);
    let comment = prose(&lines);
    let label = |sign| format!("{sign}{name}:");
    let unlabelled = ['+', '$']
        .iter()
        .find_map(|sign| comment.strip_prefix(&label(sign)));
    unlabelled.unwrap_or(&comment).trim_start().to_owned()
}

/// The first comment of a file, if only imports come before it.
pub fn file_comment(text: &str) -> String {
    let is_preamble =
        |line: &&str| line.trim().is_empty() || line.starts_with(['/', '#']) || line.trim() == "!:";
    let head = text
        .lines()
        .take_while(|line| is_comment(line) || is_preamble(line));
    let head: Vec<&str> = head.collect();
    let mut blocks = head.split(|line| !is_comment(line)).map(prose);
    blocks.find(|block| !block.is_empty()).unwrap_or_default()
}

/// Where the name of an arm stands, given where its body starts.
pub(super) fn arm_offset(text: &str, name: &str, body: usize) -> Option<usize> {
    let is_name = |&at: &usize| {
        let lead = text[..at].trim_end_matches(' ');
        let ends = text[at + name.len()..].starts_with(char::is_whitespace);
        ends && (lead.ends_with("++") || lead.ends_with("+$"))
    };
    text[..body]
        .rmatch_indices(name)
        .map(|(at, _)| at)
        .find(is_name)
}

/// The comments at the start of a body, unless they stand above the next arm.
fn block_under(text: &str) -> Vec<&str> {
    let mut lines = text
        .lines()
        .skip_while(|it| it.trim_start().starts_with("~/"))
        .peekable();
    let block = std::iter::from_fn(|| lines.next_if(|it| is_comment(it))).collect();
    match lines.next().is_some_and(is_arm) {
        true => Vec::new(),
        false => block,
    }
}

fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with("::")
}

fn is_arm(line: &str) -> bool {
    ["++", "+$"]
        .iter()
        .any(|sign| line.trim_start().starts_with(sign))
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_start().len()
}

/// Lines of comment without their colons, and without the margin that follows those.
fn prose(lines: &[&str]) -> String {
    let bare = |line: &&str| {
        let text = line
            .trim()
            .trim_start_matches(':')
            .trim_end_matches("::")
            .trim_end();
        text.strip_prefix("  ")
            .unwrap_or(text.trim_start())
            .to_owned()
    };
    lines
        .iter()
        .map(bare)
        .collect::<Vec<_>>()
        .join("\n")
        .trim()
        .to_owned()
}
