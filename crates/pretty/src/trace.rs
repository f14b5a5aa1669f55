//! A failed build's trace as Dojo prints it.

use builder::{Frame, Type};
use noun::limits::Stop;
use noun::{Atom, Noun};
use rune::ast::{Limb, Shape as _, Wing};

use crate::shape::{Container, Form, Outline, Shape};
use crate::tank::{Budget, Marks, Tank};
use crate::values::{self, Excess};
use crate::{Error, type_tank};

static LABELLED: Marks = Marks::palm(".", "-");
static WING: Marks = Marks::rose(".", "", "");

/// The lines of a failed build, outermost first. One that cannot be printed is `####`, as in `+mook`.
pub fn error_tanks(error: &builder::Error) -> Result<Vec<Tank>, Stop> {
    let tank = |frame| match frame_tank(frame) {
        Ok(tank) => Ok(tank),
        Err(Error::Stop(stop @ (Stop::Interrupted | Stop::Time))) => Err(stop),
        Err(_) => Ok(Tank::leaf("####")),
    };
    error.frames().map(tank).collect()
}

fn frame_tank(frame: &Frame) -> Result<Tank, Error> {
    let labelled = |label: &str, tank| Tank::group(&LABELLED, vec![Tank::leaf(label), tank]);
    Ok(match frame {
        Frame::Text(line) => Tank::leaf(line.as_str()),
        Frame::Labelled(label, ty) => labelled(label, type_tank(ty)?),
        Frame::Type(ty) => type_tank(ty)?,
        Frame::Wing(label, wing) => {
            labelled(label, Tank::group(&WING, wing.iter().map(limb).collect()))
        }
        Frame::Test(wing) => tested_wing(wing)?,
        Frame::Spot(spot) => Tank::leaf(spot_text(spot).ok_or(Error::Mismatch)?),
    })
}

fn limb(limb: &Limb) -> Tank {
    let name = |name: &Atom| {
        if name.is_zero() {
            "$".into()
        } else {
            name.text()
        }
    };
    Tank::leaf(match limb {
        Limb::Name(term) => name(term),
        Limb::Axis(axis) if axis.as_u64() == Some(1) => ".".into(),
        Limb::Axis(axis) => format!("+{}", with_commas(axis)),
        Limb::Skip(_, None) => ",".into(),
        // Only a hand-made syntax tree can skip more names than a line has room for.
        Limb::Skip(count, Some(term)) => "^".repeat((*count).min(1 << 16) as usize) + &name(term),
    })
}

/// A number in the old style of `+show`: `1,000`.
fn with_commas(number: &Atom) -> String {
    let dotted = noun::aura::print(&noun::aura::Coin::Dime("ud".into(), number.clone()));
    dotted.map_or_else(|_| "...".into(), |dotted| dotted.replace('.', ","))
}

/// `/path::[line column].[line column]>`
fn spot_text(spot: &Noun) -> Option<String> {
    let [path, start, end] = spot.as_tuple()?;
    let segments = path
        .items()
        .map(|segment| segment.as_atom().map(Atom::text));
    let place = |place: &Noun| {
        let (line, column) = place.as_cell()?;
        Some(format!(
            "[{} {}]",
            with_commas(line.as_atom()?),
            with_commas(column.as_atom()?)
        ))
    };
    Some(format!(
        "/{}::{}.{}>",
        segments.collect::<Option<Vec<_>>>()?.join("/"),
        place(start)?,
        place(end)?
    ))
}

/// The value `[%test wing]`.
fn tested_wing(wing: &Wing) -> Result<Tank, Error> {
    let flag = |value: u64| Type::constant("f", value);
    let name = Type::fork([
        Type::constant("n", 0u64),
        Type::cell(
            Type::constant("n", 0u64),
            Type::face("u", Type::atom("tas")),
        ),
    ]);
    let limb = Type::fork([
        Type::atom("tas"),
        Type::cell(flag(0), Type::face("p", Type::atom(""))),
        Type::cell(
            flag(1),
            Type::cell(Type::face("p", Type::atom("ud")), Type::face("q", name)),
        ),
    ]);
    let limbs = Form::Holding(
        Container::List,
        Vec::new(),
        crate::survey::outline(&limb)?.root.clone(),
    );
    let tag = Form::Constant(b"tas".into(), "test".into());
    let outline = Outline {
        root: Shape::from(Form::Cell(tag.into(), limbs.into())),
        loops: <_>::default(),
    };
    values::show(
        &outline,
        &Noun::cell("test", wing.encode()),
        Budget::FULL,
        Excess::Fail,
    )
}
