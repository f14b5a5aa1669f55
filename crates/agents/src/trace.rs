//! A move as a line of `:trace`.

use noun::Noun;

use crate::card::{Deal, Sign, read_cage};
use crate::duct::{Duct, Move};
use crate::event::Event;
use crate::state::SPIDER;
use crate::words::{self, path_text, tag_of, tagged, term};
use crate::{spider, vanes};

/// A deeper move shows its depth as a number.
const MAX_INDENT: usize = 16;
const MAX_VALUE_PARTS: usize = 16;
const MAX_VALUE_CHARACTERS: usize = 40;

pub(crate) fn line(event: &Event, next: &Move, depth: usize) -> String {
    let (owner, wire) = origin(event, next.duct());
    let (from, to, what) = match next {
        Move::Deal(_, dock, _, deal) => {
            let ship = (dock.ship != event.world.our()).then(|| words::ship(&dock.ship) + "/");
            (
                owner,
                ship.unwrap_or_default() + &term(&dock.agent),
                request(deal),
            )
        }
        Move::Task(_, note) => {
            let (vane, task) = tagged(note).unwrap_or((String::new(), note));
            let date = task.tail().and_then(Noun::as_atom).filter(|_| vane == "b");
            let date = date.map(|date| format!(" {}", words::span(&event.now, date)));
            let what = format!("%{}{}", tag_of(task), date.unwrap_or_default());
            (owner, vanes::name(&vane).to_owned(), what)
        }
        Move::Sign(duct, sign) => {
            let from = match duct {
                Duct::Dock(_, dock, _) => term(&dock.agent),
                Duct::Prompt(agent) => term(agent),
                Duct::Khan(..) => term(&SPIDER.into()),
                _ => "gall".to_owned(),
            };
            (from, owner, response(sign))
        }
        Move::Gift(_, gift) => {
            let kind = gift.tail().map(tag_of).unwrap_or_default();
            (tag_of(gift), owner, format!("%{kind}"))
        }
    };
    let indent = "  ".repeat(depth.min(MAX_INDENT));
    let depth = (depth > MAX_INDENT).then(|| format!("({depth}) "));
    format!(
        "{indent}{}{from} -> {to}: {what}{wire}",
        depth.unwrap_or_default()
    )
}

/// Who sent a card, with a thread in place of `%spider`, and on which wire.
pub(crate) fn origin(event: &Event, duct: &Duct) -> (String, String) {
    let (Duct::Dock(sender, ..) | Duct::Vane(sender, _)) = duct else {
        return (duct.owner(), String::new());
    };
    let thread = spider::addressed(&sender.wire).filter(|_| sender.agent == SPIDER.into());
    let (owner, wire) = match thread {
        Some((_, name, wire)) => (spider::title(&event.state.threads(), &name), wire),
        None => (duct.owner(), sender.wire.clone()),
    };
    let wire = wire.is_cell().then(|| format!(" on {}", path_text(&wire)));
    (owner, wire.unwrap_or_default())
}

fn request(deal: &Deal) -> String {
    let (mark, what) = match deal {
        Deal::Poke { cage, mark } => (mark, value(cage)),
        Deal::Watch { path, mark } => (mark, path_text(path)),
        Deal::Leave => return "%leave".to_owned(),
    };
    let mark = mark.as_ref().map(|mark| term(mark) + " ");
    format!("%{} {}{what}", deal.name(), mark.unwrap_or_default())
}

fn response(sign: &Sign) -> String {
    match sign {
        Sign::PokeAck(Some(_)) | Sign::WatchAck(Some(_)) => format!("%{} refused", sign.name()),
        Sign::Fact(cage) => format!("%fact {}", value(cage)),
        _ => format!("%{}", sign.name()),
    }
}

/// A mark, and the start of a value.
fn value(cage: &Noun) -> String {
    let mark = tag_of(cage);
    let show = || {
        let vase = read_cage(cage)
            .ok()
            .filter(|_| !mark.starts_with("spider-"))?
            .vase;
        pretty::flat(&pretty::preview(&vase.ty, &vase.value, MAX_VALUE_PARTS).ok()?).ok()
    };
    match show() {
        Some(text) => match text.char_indices().nth(MAX_VALUE_CHARACTERS) {
            Some((end, _)) => format!("&{mark} {}...", &text[..end]),
            None => format!("&{mark} {text}"),
        },
        None => format!("&{mark}"),
    }
}
