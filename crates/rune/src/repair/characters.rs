//! Undoes what web pages and editors do to single characters.

use super::Repair;

pub(super) struct Mended {
    pub text: String,
    pub repairs: Vec<Repair>,
    /// The offsets in `text` of the spaces that were tabs, in order.
    pub tabs: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Code,
    Comment,
    /// In a string that `quote` closes. If a curly quote opened it, a curly one closes it too.
    Quoted {
        quote: char,
        curly: bool,
    },
    Escape {
        quote: char,
        curly: bool,
    },
}

fn straight(letter: char) -> char {
    match letter {
        '‘' | '’' => '\'',
        '“' | '”' => '"',
        other => other,
    }
}

fn is_fixed_space(letter: char) -> bool {
    matches!(letter, '\u{a0}' | '\u{2007}' | '\u{202f}')
}

/// Straightens the quotes that delimit strings, and turns tabs and no-break spaces in code into
/// spaces. A tab becomes one space, which the next stage widens where a gap belongs.
pub(super) fn mend(text: &str) -> Mended {
    let mended = mend_with(text, false);
    // A page that damaged the code's spaces did the same inside its strings.
    if mended.repairs.contains(&Repair::NoBreakSpaces) {
        mend_with(text, true)
    } else {
        mended
    }
}

fn mend_with(text: &str, spaces_in_strings: bool) -> Mended {
    let mut mended = Mended {
        text: String::new(),
        repairs: Vec::new(),
        tabs: Vec::new(),
    };
    let mut place = Place::Code;
    let mut letters = text.char_indices();
    while let Some((at, letter)) = letters.next() {
        if place == Place::Code
            && let Some(length) = block_string_length(&text[at..])
        {
            let block = text[at..at + length].chars();
            mended.text.extend(block.clone().map(|c| {
                if spaces_in_strings && is_fixed_space(c) {
                    ' '
                } else {
                    c
                }
            }));
            letters.nth(block.count() - 2);
            continue;
        }
        let in_string = !matches!(place, Place::Code | Place::Comment);
        let (next, delimits) = step(place, letter, &text[at..]);
        place = next;
        let (replacement, repair) = match letter {
            '\t' if !in_string => (' ', Repair::Tabs),
            _ if is_fixed_space(letter) && (spaces_in_strings || !in_string) => {
                (' ', Repair::NoBreakSpaces)
            }
            _ if delimits && straight(letter) != letter => (straight(letter), Repair::CurlyQuotes),
            _ => {
                mended.text.push(letter);
                continue;
            }
        };
        if repair == Repair::Tabs {
            mended.tabs.push(mended.text.len());
        }
        if !mended.repairs.contains(&repair) {
            mended.repairs.push(repair);
        }
        mended.text.push(replacement);
    }
    mended
}

/// The length of the block string that `text` begins with, closed or not.
fn block_string_length(text: &str) -> Option<usize> {
    let fence = text
        .get(..3)
        .filter(|fence| matches!(*fence, "'''" | "\"\"\""))?;
    Some(
        text[3..]
            .find(fence)
            .map_or(text.len(), |inside| inside + 6),
    )
}

/// The place after `letter`, and whether `letter` opened or closed a string.
fn step(place: Place, letter: char, ahead: &str) -> (Place, bool) {
    match (place, straight(letter)) {
        (_, '\n') => (Place::Code, false),
        (Place::Code, ':') if ahead.starts_with("::") => (Place::Comment, false),
        (Place::Code, quote @ ('\'' | '"')) => (
            Place::Quoted {
                quote,
                curly: quote != letter,
            },
            true,
        ),
        (Place::Quoted { quote, curly }, '\\') => (Place::Escape { quote, curly }, false),
        (Place::Quoted { quote, curly }, found) if letter == quote || curly && found == quote => {
            (Place::Code, true)
        }
        (Place::Escape { quote, curly }, _) => (Place::Quoted { quote, curly }, false),
        _ => (place, false),
    }
}
