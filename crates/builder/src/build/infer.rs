//! The type of an expression, with no checks and no formula (`+play`).

use noun::limits::descend;
use rune::ast::{Hoon, Rune, Wing};

use super::cores::core_type;
use super::{bridged, constant_type, default_of, expansion, literal_type, metal_of};
use crate::types::Battery;
use crate::wings::{Found, Part};
use crate::{Access, Builder, Error, Fault, Frame, Result, Type};

impl Builder {
    pub(crate) fn infer(&mut self, subject: &Type, hoon: &Hoon) -> Result<Type> {
        self.spend()?;
        self.leniently(|builder| descend(|| builder.infer_rune(subject, hoon)))
            .map_err(|error| error.at(hoon, subject, None))
    }

    fn infer_rune(&mut self, subject: &Type, mut hoon: &Hoon) -> Result<Type> {
        use Rune::*;
        loop {
            return match hoon.kind() {
                Pair(head, tail) | ZapMic(head, tail) => Ok(Type::cell(
                    self.infer(subject, head)?,
                    self.infer(subject, tail)?,
                )),
                Wing(wing) => self.infer_wing(subject, wing, &[]),
                CenTis(wing, changes) => self.infer_wing(subject, wing, changes),
                BarCen(..) | BarPat(..) => Ok(core_type(subject, hoon, Battery::Unknown)),
                Rock(aura, value) => Ok(constant_type(aura, value)),
                Sand(aura, value) => literal_type(aura, value),
                Tune(face) => Ok(Type::under_face(face.clone(), subject.clone())),
                Hand(ty, _) => Type::from_noun(ty).ok_or_else(crate::Error::silent),
                DotLus(_) => Ok(Type::atom("")),
                DotTar(..) | ZapTis(_) => Ok(Type::noun()),
                DotTis(..) | DotWut(_) | Fits(..) | WutHax(..) | WutTis(..) => Ok(Type::flag()),
                Lost(_) | ZapZap => Ok(Type::void()),
                DotKet(spec, _) | ZapGal(spec, _) => self.infer(subject, &default_of(spec)),
                KetLus(inner, _) | KetSig(inner) | SigGar(_, inner) | ZapCom(inner, _) => {
                    self.infer(subject, inner)
                }
                KetBar(core) | KetPam(core) | KetWut(core) => {
                    let core = self.infer(subject, core)?;
                    self.recast(&core, metal_of(hoon.kind()))
                }
                Note(note, body) => Ok(Type::hint(subject, note, self.infer(subject, body)?)),
                Debug(spot, body) => self
                    .infer(subject, body)
                    .map_err(|error| error.under(Frame::Spot(spot.clone()))),
                SigZap(shown, body) => self
                    .infer(subject, body)
                    .map_err(|error| self.showing(error, subject, shown)),
                TisGar(first, body) => self
                    .infer(subject, first)
                    .and_then(|subject| self.infer(&subject, body)),
                TisCom(namespace, body) => self.infer(&bridged(subject, namespace), body),
                WutCol(test, yes, no) => {
                    let [if_yes, if_no] = self.narrowed(subject, test)?;
                    Ok(Type::fork([
                        self.infer_reached(&if_yes, yes)?,
                        self.infer_reached(&if_no, no)?,
                    ]))
                }
                ZapPat(wings, missing, found) => {
                    let branch = self.by_wings(subject, wings, [missing, found])?;
                    self.infer(subject, branch)
                }
                _ => {
                    hoon = expansion(hoon, "play-open")?;
                    continue;
                }
            };
        }
    }

    /// A branch that no subject reaches has no values.
    pub(super) fn infer_reached(&mut self, subject: &Type, branch: &Hoon) -> Result<Type> {
        if subject.is_void() {
            Ok(Type::void())
        } else {
            self.infer(subject, branch)
        }
    }

    fn infer_wing(
        &mut self,
        subject: &Type,
        wing: &Wing,
        changes: &[(Wing, Hoon)],
    ) -> Result<Type> {
        let mut target = match self.find(subject, Access::Read, wing)? {
            Found::Part(_, target) => target,
            Found::Computed(ty, _) if changes.is_empty() => return Ok(ty),
            Found::Computed(..) => return Err(Error::of(Fault::ChangeInComputed, "hoon")),
        };
        for (place, value) in changes {
            let value = self.infer(subject, value)?;
            self.assign(&mut target, place, &value)?;
        }
        self.product_of(subject, target)
    }

    pub(super) fn product_of(&mut self, subject: &Type, target: Part) -> Result<Type> {
        match target {
            Part::Leg(ty) => Ok(ty),
            Part::Arm(_, arms) => self.pull(subject, &arms),
        }
    }
}
