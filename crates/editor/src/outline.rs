//! The chapters and arms of a file, read from its tokens so that it need not parse.

use std::ops::Range;

use engine::lexer::{self, Class, Token};

/// Deeper cores are listed with the one around them, since readers of the outline recurse.
const MAX_DEPTH: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Heading {
    Chapter,
    Arm,
    Mold,
}

#[derive(Debug)]
#[non_exhaustive]
pub struct Section {
    pub heading: Heading,
    pub name: Range<usize>,
    /// From its rune to the end of its code.
    pub whole: Range<usize>,
    /// How many sections hold it.
    pub depth: usize,
}

/// The sections in the order of the text.
pub fn outline(text: &str) -> Vec<Section> {
    let mut sections: Vec<Section> = Vec::new();
    // Each unfinished section, with the number of cores that were open at its start.
    let mut open: Vec<(usize, usize)> = Vec::new();
    let (mut cores, mut code_end) = (0usize, 0);
    let is_code = |token: &Token| token.class != Class::Comment && !token.text.trim().is_empty();
    for token in lexer::tokens(text).filter(is_code) {
        let end = token.start + token.text.len();
        let heading = match token.text {
            "+|" => Some(Heading::Chapter),
            "++" => Some(Heading::Arm),
            "+$" => Some(Heading::Mold),
            _ => None,
        };
        let heading = heading.zip(name_after(text, end));
        if heading.is_some() || token.text == "--" {
            let keeps_chapter = matches!(heading, Some((Heading::Arm | Heading::Mold, _)));
            while let Some((at, _)) = open.pop_if(|(at, core)| {
                *core >= cores && !(keeps_chapter && sections[*at].heading == Heading::Chapter)
            }) {
                sections[at].whole.end = code_end;
            }
        }
        match token.text {
            "|%" | "|_" | "|^" | "|@" => cores += 1,
            "--" => cores = cores.saturating_sub(1),
            _ => {}
        }
        if let Some((heading, name)) = heading {
            let depth = open.len().min(MAX_DEPTH);
            open.push((sections.len(), cores));
            sections.push(Section {
                heading,
                name,
                whole: token.start..text.len(),
                depth,
            });
        }
        code_end = end;
    }
    sections
}

fn name_after(text: &str, rune_end: usize) -> Option<Range<usize>> {
    let rest = text[rune_end..]
        .strip_prefix("  ")?
        .trim_start_matches([' ', '%']);
    let in_name = |byte: &u8| lexer::is_name_byte(*byte) || *byte == b'$';
    let (start, length) = (
        text.len() - rest.len(),
        rest.bytes().take_while(in_name).count(),
    );
    (length > 0).then_some(start..start + length)
}
