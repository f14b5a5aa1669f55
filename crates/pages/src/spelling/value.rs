//! Whether a page shows the same value.

use engine::literal;

use super::cores::{same_samples, without_cores};
use super::style::Style;
use super::types::current_types;
use crate::layout::outline;
use crate::pattern::pattern;

pub(super) fn same_value(page: &str, printed: &str, has_types: bool) -> Option<Style> {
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
        _ => same_samples(&page, &printed).then_some(Style::OtherCore),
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
            ("<1.abc [a=@ud <9.def>]>", "<1.abc [a=@ux <9.def>]>"),
            ("<1.abc {b/@ $~}>", "<1.abc [a=@ %~]>"),
            ("<1.abc [[a=@ b=@t] *]>", "<1.abc [[b=@t a=@] *]>"),
            (".2.5e1", ".250"),
            ("{1 2}", "[1 2]"),
            ("#t/{a/@ud $~}", "#t/[a=@ux %~]"),
        ] {
            let found = same_value(page, printed, page.contains("#t"));
            assert_eq!(found, None, "{page}");
        }
    }
}
