//! Colour for Hoon as it is typed, and for values by their aura.

use colored::{ColoredString, Colorize};
use engine::lexer::{self, Class, Token};
use pretty::Style;
use session::Styles;
use session::report::safe;

/// Longer text is left plain: colouring it at each key would make typing lag.
const MAX_PAINTED_BYTES: usize = 100_000;

/// The start of a printed line, safe for a terminal and with each atom in the colour of its aura.
pub(crate) fn value(line: &str, styles: &Styles) -> String {
    if !is_wanted(line) {
        return safe(line).into_owned();
    }
    let (mut painted, mut done) = (String::new(), 0);
    for (range, style) in styles {
        let (Some(before), Some(part)) = (line.get(done..range.start), line.get(range.clone()))
        else {
            break;
        };
        let part = safe(part);
        let coloured = match style {
            Style::Number => part.cyan(),
            Style::Text => part.green(),
            Style::Constant => part.yellow(),
            Style::Ship | Style::Time => part.magenta(),
            Style::Type => part.blue(),
            Style::Face => part.dimmed(),
        };
        painted += &format!("{}{coloured}", safe(before));
        done = range.end;
    }
    painted + &safe(&line[done..])
}

/// Source text, with the partner of the bracket at or before `cursor` marked.
pub(crate) fn source(text: &str, cursor: Option<usize>) -> String {
    if !is_wanted(text) {
        return text.to_owned();
    }
    let partner = cursor.and_then(|cursor| matching_bracket(text, cursor));
    let paint = |token: Token| match Some(token.start) == partner {
        true => token.text.bold().reversed().to_string(),
        false => by_class(token).to_string(),
    };
    lexer::tokens(text).map(paint).collect()
}

fn is_wanted(text: &str) -> bool {
    text.len() <= MAX_PAINTED_BYTES && colored::control::SHOULD_COLORIZE.should_colorize()
}

fn by_class(Token { class, text, .. }: Token) -> ColoredString {
    match class {
        Class::Comment => text.dimmed(),
        Class::Text => text.green(),
        Class::Number => text.cyan(),
        Class::Constant => text.yellow(),
        Class::Coin => text.magenta(),
        Class::Aura => text.blue(),
        Class::Rune => text.red().bold(),
        Class::Name | Class::Open | Class::Close | Class::Other => text.normal(),
    }
}

fn matching_bracket(text: &str, cursor: usize) -> Option<usize> {
    let (mut open, mut pairs) = (Vec::new(), Vec::new());
    for token in lexer::tokens(text) {
        match token.class {
            Class::Open => open.push(token),
            Class::Close => pairs.extend(open.pop().and_then(|opening| {
                let matched = matches!(
                    (opening.text, token.text),
                    ("(", ")") | ("[", "]") | ("{", "}")
                );
                matched.then_some((opening.start, token.start))
            })),
            _ => {}
        }
    }
    let partner = |at: usize| {
        pairs.iter().find_map(|&(left, right)| match at {
            _ if at == left => Some(right),
            _ if at == right => Some(left),
            _ => None,
        })
    };
    partner(cursor).or_else(|| partner(cursor.checked_sub(1)?))
}

#[cfg(test)]
mod tests {
    use super::matching_bracket;

    #[test]
    fn brackets_in_text_do_not_count() {
        let text = "(a ')' [b])";
        assert_eq!(matching_bracket(text, text.len()), Some(0));
        assert_eq!(matching_bracket(text, 7), Some(9));
        assert_eq!(matching_bracket(text, 4), None);
        assert_eq!(matching_bracket("(a]", 3), None);
    }
}
