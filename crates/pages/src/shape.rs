//! What a line of a page looks like: Dojo's output, or prose.

use std::borrow::Cow;

use crate::pattern::pattern;

/// Whether a line reads as the start of something that Dojo prints.
pub(crate) fn is_output(line: &str) -> bool {
    let line = line.trim();
    if is_error(line) {
        return true;
    }
    let start = pattern!(r#"\A([a-z][a-z0-9-]*=|[0-9\[{<'"]|[~%.#/-]+[a-z0-9\[$'.~-]|~\z|/\z)"#);
    // A printed value has spaces only inside brackets or quotes.
    let mut nesting = Nesting::default();
    let is_one_value = line.chars().all(|character| {
        nesting.read(character);
        character != ' ' || nesting.is_open()
    });
    let is_link = line.starts_with('[') && line.contains("](") && line.ends_with(')');
    let is_rune = line.len() == 2 && line.starts_with(['%', '~', '.', '/', '-']) && line != "%$";
    let is_rune = is_rune && line.ends_with(|it: char| it.is_ascii_punctuation());
    start.is_match(line) && is_one_value && !is_rune && line != "---" && !is_link
}

/// Whether a line is one of those that Dojo, now or in the past, prints for a failure.
pub(crate) fn is_error(line: &str) -> bool {
    pattern!(
        r"(?x)\A(
            !\ | (dojo|ford|clay|bail|recover|crud):\ | exit\z | (~\ <)?syntax[\ -]error
          | -(find|need|have|tack)\b | find[.-][a-z$^] | \{[0-9]+\ [0-9]+\}\z
          | (nest|mint|mull|fish|fuse|crop|rest|fire|play|redo|payload|bad)-[a-z-]+\z
          | [a-z]+-(fail|underflow)\z | /\S*:[<:].*\]>\z
        )"
    )
    .is_match(line.trim())
}

/// Whether the lines show a failure.
pub(crate) fn shows_failure(lines: &[String]) -> bool {
    lines
        .iter()
        .any(|it| is_error(it) || it.starts_with("error: "))
}

/// Whether a line of a failure says that the input did not compile, now or in the past.
pub(crate) fn is_compile_error(line: &str) -> bool {
    pattern!(
        r"\A(! )?(-? ?(find|need|have|tack)\b|(nest|mint|mull|fish)-|ford: .*(slim|compute type))"
    )
    .is_match(line.trim())
}

/// The line without the time, if it is what `%bout` logs.
pub(crate) fn without_time(line: &str) -> Cow<'_, str> {
    match line.contains("took ") {
        true => pattern!(r"(\A|: )took [µμum]?s/[0-9.]+\z").replace(line, "${1}took s/0"),
        false => line.into(),
    }
}

/// Whether a line starts what this program adds under Dojo's own lines.
pub(crate) fn is_explanation(line: &str) -> bool {
    line.starts_with("error: ") || line.starts_with("note: ")
}

/// Whether a line reads as words for people.
pub(crate) fn is_prose(line: &str) -> bool {
    let line = line.trim();
    let words = line.split(' ').filter(|word| is_word(word)).count();
    let is_plain = !line.starts_with(['(', '[', '=', '|', '+', ':', '%', '~', '`']);
    !is_output(line) && (line.starts_with(char::is_uppercase) || (words >= 3 && is_plain))
}

/// Whether a line is prose beyond doubt, even where markup says that it is code.
pub(crate) fn is_sentence(line: &str) -> bool {
    let mut words = line.split_whitespace();
    line.trim_start().starts_with(char::is_uppercase) && words.nth(1).is_some_and(is_word)
}

fn is_word(text: &str) -> bool {
    let word = text.trim_end_matches([',', '.', ':', ';', '?', '!']);
    !word.is_empty() && word.chars().all(|it| it.is_alphabetic() || it == '\'')
}

/// Whether a line is a Hoon comment, as authors put between examples.
pub(crate) fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with("::")
}

/// The brackets and quotes that are open in printed output.
#[derive(Default)]
pub(crate) struct Nesting {
    depth: usize,
    quote: Option<char>,
    escaped: bool,
}

impl Nesting {
    pub(crate) fn read(&mut self, character: char) {
        let escaped = std::mem::take(&mut self.escaped);
        match (self.quote, character) {
            // Lists of cords print unquoted, so a quote can be left open; it ends with its line.
            (_, '\n') => self.quote = None,
            (Some(_), _) if escaped => {}
            (Some(_), '\\') => self.escaped = true,
            (Some(quote), _) if quote == character => self.quote = None,
            (Some(_), _) => {}
            (None, '"' | '\'') => self.quote = Some(character),
            (None, '[' | '(' | '{' | '<') => self.depth += 1,
            (None, ']' | ')' | '}' | '>') => self.depth = self.depth.saturating_sub(1),
            (None, _) => {}
        }
    }

    pub(crate) fn read_line(&mut self, line: &str) {
        line.chars().chain(['\n']).for_each(|it| self.read(it));
    }

    pub(crate) fn is_open(&self) -> bool {
        self.depth > 0 || self.quote.is_some()
    }

    pub(crate) fn in_quotes(&self) -> bool {
        self.quote.is_some()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn output_is_told_from_prose() {
        let output = [
            "42",
            "~",
            "[a=1 b='Two words']",
            "\"The end of it\"",
            "p=%foo",
            "-.5",
            "[ a=1",
            "nest-fail",
            "ford: %ride failed to execute:",
        ];
        for line in output {
            assert!(is_output(line) && !is_prose(line), "{line}");
        }
        for line in ["Examples", "A second door:", "2 is the answer here"] {
            assert!(is_prose(line) && !is_output(line), "{line}");
        }
        for line in ["|_", "%-", "---", "[a](b.md)", "|: \"barcol\"", "1.2 Nouns"] {
            assert!(!is_output(line), "{line}");
        }
    }
}
