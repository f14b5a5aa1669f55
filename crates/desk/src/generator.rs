//! Runs a built generator as Dojo does: a bare gate, `%say`, or the dialog of `%ask`.

use builder::{Type, Vase, nests};
use engine::vase::{self, evaluate, library_type, part, try_part};
use engine::{Cage, Event, Failure, Kind, library};
use noun::{Atom, Noun};
use pretty::Tank;

use crate::misshapen::{self, at_product, at_sample};

const NO_GATE: &str = "what follows %say or %ask must be a gate";
const NO_PRODUCT: &str = "an %ask generator must produce what `produce` or `prompt` makes";

/// The arguments of `+name a b, =c d, =e`.
pub struct Call<'a> {
    pub positional: Vec<Vase>,
    pub named: Vec<(String, Option<Vase>)>,
    pub event: &'a Event,
    /// The desk in the generator's `bec`.
    pub desk: &'a str,
}

/// How far a generator has come.
pub struct Step {
    /// What it prints on the way, in order.
    pub said: Vec<Tank>,
    pub next: Next,
}

pub enum Next {
    Done(Cage),
    /// It ended with no product.
    Stopped,
    Ask(Dialog),
}

/// A question, and the gate that takes its answer.
#[derive(Clone)]
pub struct Dialog {
    pub prompt: String,
    /// False for a password.
    pub visible: bool,
    gate: Vase,
}

pub fn generate(generator: &Vase, call: &Call) -> Result<Step, Failure> {
    let done = |cage| Step {
        said: Vec::new(),
        next: Next::Done(cage),
    };
    if !nests(&library_type("[@ *]")?, &generator.ty)? {
        return naked(generator, call).map(done);
    }
    let checker = evaluate(&library(), "|=(?(%ask %say) +<)")?;
    let tag = vase::slam(&checker, &part(generator, 2, NO_GATE)?).map_err(|mut failure| {
        failure.diagnostic.message =
            "a generator is a gate, or a cell of %say or %ask and a gate".into();
        failure.diagnostic.hint = None;
        failure.line("dojo: generator neither %ask nor %say")
    })?;
    let product = call_gate(generator, call).map_err(|it| it.line("dojo: generator failure"))?;
    match tag.value == Noun::from("say") {
        true => cage(&product).map(done),
        false => step(&product),
    }
    .map_err(|failure| at_product(&generator.ty, failure))
}

fn naked(gate: &Vase, call: &Call) -> Result<Cage, Failure> {
    let ([argument], []) = (&call.positional[..], &call.named[..]) else {
        let failure = Failure::new(
            Kind::Desk,
            "a generator that is a bare gate takes exactly one argument",
        )
        .hint("put several in one cell, as in `+name [1 2]`, and give `~` for none")
        .line("%one-argument")
        .line("dojo: failed to process input");
        return Err(misshapen::without_say(&gate.ty, failure));
    };
    let product = vase::slam(gate, argument).map_err(|failure| match failure.diagnostic.kind {
        Kind::Compile => misshapen::naked(&gate.ty, &argument.ty, failure),
        _ => failure,
    });
    let product = product.map_err(|it| it.line("dojo: naked generator failure"))?;
    Ok(Cage::noun(product))
}

/// Calls the gate of a `%say` or an `%ask` on `[[now eny bec] positional named]`.
fn call_gate(generator: &Vase, call: &Call) -> Result<Vase, Failure> {
    let gate = part(generator, 3, NO_GATE)?;
    let wanted = part(&gate, 6, NO_GATE)?;
    let Event { our, now, eny } = call.event.clone();
    let beak = Noun::tuple([
        our.into(),
        call.desk.into(),
        "da".into(),
        now.clone().into(),
    ]);
    let event = Vase {
        ty: library_type("[now=@da eny=@uvJ bec=beak]")?,
        value: Noun::tuple([now.into(), eny.into(), beak]),
    };
    let null = evaluate(&gate, "~")?;
    let positional = call
        .positional
        .iter()
        .cloned()
        .rfold(null.clone(), |rest, it| vase::slop(it, rest));
    let named = named(try_part(&wanted, 7)?, null, call)?;
    let sample = vase::slop(event.clone(), vase::slop(positional.clone(), named));
    if nests(&wanted.ty, &sample.ty)? {
        return vase::slam(&gate, &sample);
    }
    Err(misfit(
        &generator.ty,
        &wanted,
        &sample.ty,
        &event.ty,
        &positional.ty,
    )
    .unwrap_or_else(|failure| failure))
}

/// The defaults of the named arguments, with those that were given put in.
fn named(slot: Option<Vase>, null: Vase, call: &Call) -> Result<Vase, Failure> {
    let has_slot = slot.is_some();
    let defaults = slot.unwrap_or(null);
    if call.named.is_empty() {
        return Ok(defaults);
    }
    let mut subject = vase::with_face("kuv", defaults.clone());
    let mut order = Vec::new();
    // The name of each argument is apart from every other name here: it is under a numbered face.
    for (index, (name, value)) in call.named.iter().enumerate() {
        let value = value
            .clone()
            .map_or_else(|| evaluate(&defaults, "[~ ~]"), Ok)?;
        subject = vase::slop(vase::with_face(&format!("given-{index}"), value), subject);
        order.retain(|(earlier, _)| *earlier != Noun::from(name.as_str()));
        order.push((Noun::from(name.as_str()), Noun::from(index as u64)));
    }
    // Dojo keeps them in a map, whose order decides which of two mistakes is reported.
    let order = noun::treap::map_from(order);
    let change = |entry: &Noun| {
        let index = entry.at(3)?.as_u64()?;
        Some(format!("{} given-{index}", entry.at(2)?.as_atom()?.text()))
    };
    let changes: Vec<String> = noun::treap::nodes(&order)
        .into_iter()
        .filter_map(change)
        .collect();
    let allowed = pretty::type_tank(&defaults.ty)?;
    let hint = format!(
        "the generator's named arguments are `{}`",
        engine::mold(&defaults.ty)
    );
    evaluate(&subject, &format!("%_(kuv {})", changes.join(", "))).map_err(|cause| {
        if cause.diagnostic.kind == Kind::Limit {
            return cause;
        }
        let mut failure = Failure::new(
            Kind::Compile,
            "a named argument is unknown, or of the wrong type",
        )
        .hint(hint)
        .line("dojo: bad-keyword (supplied sample incorrect)")
        .line("dojo: keywords allowed")
        .tank(allowed);
        if has_slot {
            failure.tanks.extend(cause.tanks);
        }
        failure
    })
}

/// Finds out whether the generator or its arguments are to blame for a sample that does not fit.
fn misfit(
    generator: &Type,
    wanted: &Vase,
    sample: &Type,
    event: &Type,
    positional: &Type,
) -> Result<Failure, Failure> {
    let blame = |need: &Type, have: &Type, verdict: &str, message: &str, hint: String| {
        Ok(Failure::new(Kind::Compile, message)
            .hint(hint)
            .line("dojo: nest-need")
            .tank(pretty::type_tank(need)?)
            .line("dojo: nest-have")
            .tank(pretty::type_tank(have)?)
            .line(format!("dojo: {verdict}")))
    };
    let bad_gate = |need: &Type, have: &Type, fault: &str, message: &str| {
        let hint = "a sample such as `[* [a=@ud b=@ud ~] ~]` takes two arguments".to_string();
        blame(
            need,
            have,
            &format!("bad gate {fault} (generator incorrect)"),
            message,
            hint,
        )
        .map(|failure| at_sample(generator, failure))
    };
    if !nests(&library_type("[* * *]")?, &wanted.ty)? {
        let message = "the generator's sample must have three parts: the event, arguments, and named arguments";
        return bad_gate(&wanted.ty, sample, "lost-argument", message);
    }
    let head = part(wanted, 2, NO_GATE)?.ty;
    if !nests(&head, event)? {
        let message = "the head of the generator's sample must take `[now=@da eny=@uvJ bec=beak]`";
        return bad_gate(&head, event, "event-sample", message);
    }
    let list = part(wanted, 6, NO_GATE)?;
    let null = library_type("~")?;
    let can_be_met = nests(&list.ty, &null)?
        || nests(&library_type("(lest)")?, &list.ty)?
        || nests(&list.ty, &Type::cell(list.ty.clone(), null))?;
    if !can_be_met {
        let message = "the generator's arguments must end in `~`";
        return bad_gate(&list.ty, positional, "impossible-nest", message);
    }
    let hint = format!(
        "its arguments are `{}`, given with spaces between them",
        engine::mold(&list.ty)
    );
    let verdict = "bad-argument (supplied sample incorrect)";
    blame(
        &list.ty,
        positional,
        verdict,
        &misshapen::wrong_arguments(&list.ty, positional),
        hint,
    )
}

/// A product of the form `[mark value]`.
fn cage(product: &Vase) -> Result<Cage, Failure> {
    let is_term = |mark: &&Atom| {
        let text = mark.text();
        let is_plain = |it: char| it.is_ascii_lowercase() || it.is_ascii_digit() || it == '-';
        text.chars().all(is_plain) && !text.starts_with(|it: char| !it.is_ascii_lowercase())
    };
    match (
        product.value.at(2).and_then(Noun::as_atom).filter(is_term),
        try_part(product, 3)?,
    ) {
        (Some(mark), Some(vase)) => Ok(Cage {
            mark: mark.clone(),
            vase,
        }),
        _ => Err(
            Failure::new(Kind::Crash, "a generator must produce a mark and a value")
                .hint("put `:-  %noun` before the value")
                .line("%dy-meal-cage"),
        ),
    }
}

/// Reads a `$sole-product`: lines to print, and then a result or another question.
fn step(product: &Vase) -> Result<Step, Failure> {
    let malformed = || Failure::new(Kind::Crash, NO_PRODUCT).line("dojo: generator failure");
    let (tanks, outcome) = product.value.as_cell().ok_or_else(malformed)?;
    let (flag, rest) = outcome.as_cell().ok_or_else(malformed)?;
    let mut said = tanks
        .items()
        .map(Tank::from_noun)
        .collect::<Result<Vec<_>, _>>()?;
    said.reverse();
    let payload = |shape: &str| {
        let mut outcome = part(product, 3, NO_PRODUCT)?;
        outcome.ty = builder::fuse(&outcome.ty, &library_type(shape)?)?;
        part(&outcome, 7, NO_PRODUCT)
    };
    let next = match flag.as_u64() {
        Some(0) if rest.is_null() => Next::Stopped,
        Some(0) => Next::Done(cage(&payload("[%& * *]")?)?),
        Some(1) => Next::Ask(Dialog {
            prompt: caption(rest.at(11).ok_or_else(malformed)?)?,
            visible: rest.at(4).is_some_and(Noun::is_null),
            gate: evaluate(&payload("[%| * *]")?, "q")?,
        }),
        _ => return Err(malformed()),
    };
    Ok(Step { said, next })
}

/// The text of a `$styx`: a list of cords, and of styled lists of the same.
fn caption(styled: &Noun) -> Result<String, Failure> {
    let mut bytes = Vec::new();
    let mut pending = vec![styled];
    while let Some(list) = pending.pop() {
        noun::limits::check()?;
        if let Some((item, rest)) = list.as_cell() {
            pending.push(rest);
            bytes.extend(item.as_atom().map(Atom::to_bytes).unwrap_or_default());
            pending.extend(item.at(3));
        }
    }
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

impl Dialog {
    /// A line that the generator's parser refuses is an error, after which it may be asked again.
    pub fn answer(&self, line: &str) -> Result<Step, Failure> {
        let tape = Vase {
            ty: library_type("tape")?,
            value: Noun::list(line.bytes().map(|byte| Noun::from(u64::from(byte)))),
        };
        let product =
            vase::slam(&self.gate, &tape).map_err(|it| it.line("dojo: generator failure"))?;
        match product.value.as_u64() {
            Some(column) => {
                let message = format!(
                    "the generator cannot read this answer, from column {}",
                    column + 1
                );
                Err(Failure::new(Kind::Syntax, message))
            }
            None => step(&product),
        }
    }
}
