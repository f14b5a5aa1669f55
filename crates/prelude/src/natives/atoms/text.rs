//! Atoms to and from their text.

use nock::Error;
use noun::aura::syllables::Syllables;
use noun::aura::{self, Coin, Form};
use noun::{Atom, Noun};

use super::{atom_at, crash_on, noun_at, unit};

/// The auras that `+slaw` reads without trying the others, whose faults then cannot crash it.
const READ_ALONE: [&str; 5] = ["ud", "ux", "uv", "ta", "tas"];

fn dime_text(core: &Noun) -> Result<Vec<u8>, Error> {
    let (mut text, value) = (Vec::new(), atom_at(core, 13)?);
    atom_at(core, 12)?
        .with_bytes(|aura| aura::write_atom(aura, value, &mut text))
        .map_err(crash_on)?;
    Ok(text)
}

pub(super) fn scot(core: &Noun) -> Result<Noun, Error> {
    Ok(cord_of_tape(dime_text(core)?))
}

pub(super) fn scow(core: &Noun) -> Result<Noun, Error> {
    Ok(pretty::tape_from(&dime_text(core)?)?)
}

pub(super) fn coin_text(core: &Noun) -> Result<Noun, Error> {
    let text = Coin::from_noun(noun_at(core, 6)?).and_then(|coin| aura::print_bytes(&coin));
    Ok(cord_of_tape(text.map_err(crash_on)?))
}

/// Like `+crip`, which drops zero bytes.
fn cord_of_tape(mut text: Vec<u8>) -> Noun {
    text.retain(|&byte| byte != 0);
    Atom::from_bytes(&text).into()
}

fn read_whole(form: Form, text: &Atom) -> Result<Option<Coin>, aura::Fault> {
    text.with_bytes(|text| {
        let reading = aura::scan(form, text);
        let coin = reading
            .found
            .filter(|&(_, used)| used == text.len())
            .map(|(coin, _)| coin);
        reading.fault.map_or(Ok(coin), Err)
    })
}

pub(super) fn slay(core: &Noun) -> Result<Noun, Error> {
    let coin = read_whole(Form::Any, atom_at(core, 6)?).map_err(crash_on)?;
    Ok(unit(coin.map(|coin| coin.to_noun())))
}

pub(super) fn slaw(core: &Noun) -> Result<Noun, Error> {
    let wanted = atom_at(core, 12)?;
    let form = if *wanted == "p".into() {
        Form::PaddedShip
    } else {
        Form::Any
    };
    match read_whole(form, atom_at(core, 13)?) {
        Ok(Some(Coin::Dime(aura, value))) if aura == *wanted => Ok(unit(Some(value))),
        Ok(_) => Ok(Noun::NULL),
        Err(aura::Fault::Invalid(_)) if READ_ALONE.map(Atom::from).contains(wanted) => {
            Ok(Noun::NULL)
        }
        Err(fault) => Err(crash_on(fault)),
    }
}

pub(super) fn spell_syllable(core: &Noun, table: &Syllables) -> Result<Noun, Error> {
    let byte = atom_at(core, 6)?
        .as_u64()
        .and_then(|byte| u8::try_from(byte).ok());
    Ok(Atom::from_bytes(table.spell(byte.ok_or_else(Error::crash)?)).into())
}

pub(super) fn find_syllable(core: &Noun, table: &Syllables) -> Result<Noun, Error> {
    Ok(unit(
        atom_at(core, 6)?
            .with_bytes(|syllable| table.find(syllable))
            .map(u64::from),
    ))
}

pub(super) fn rescramble(core: &Noun, cipher: fn(u64) -> u64) -> Result<Noun, Error> {
    let number = atom_at(core, 6)?;
    Ok(number
        .as_u64()
        .map_or_else(|| number.into(), |small| cipher(small).into()))
}
