//! The little of Markdown that the help pages use.

/// The title and the text of each `## ` section of a Markdown file.
pub(super) fn sections(
    markdown: &'static str,
) -> impl Iterator<Item = (&'static str, &'static str)> {
    markdown
        .split("\n## ")
        .skip(1)
        .filter_map(|section| section.split_once('\n'))
}

/// Markdown as plain text: code is indented instead of fenced.
pub(super) fn unfenced(markdown: &str) -> String {
    let pieces = markdown.trim().split("```").enumerate();
    let indent = |code: &str| {
        code.lines()
            .skip(1)
            .map(|line| format!("  {line}"))
            .collect::<Vec<_>>()
            .join("\n")
    };
    pieces
        .map(|(at, piece)| {
            if at % 2 == 1 {
                indent(piece)
            } else {
                piece.to_owned()
            }
        })
        .collect()
}
