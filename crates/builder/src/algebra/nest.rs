//! Whether one type lies within another (`+nest`).

use std::rc::Rc;

use noun::Atom;
use noun::limits::descend;
use rune::ast::Tool;
use rustc_hash::FxHashSet;

use crate::trail::Trail;
use crate::types::{ArmTree, aura_nests};
use crate::{
    Access, Builder, Cause, Coil, Error, Frame, Metal, Mismatch, Result, Step, Type, TypeKind, memo,
};

/// One question, with the pairs that are assumed to nest while their parts are compared.
struct Query<'a> {
    builder: &'a mut Builder,
    assumed: FxHashSet<(Type, Type)>,
    /// What this query has put in the memo as true. A failed assumption takes back its share.
    proved: Vec<(Type, Type)>,
}

/// Where in the comparison we are.
#[derive(Clone, Copy)]
struct Way<'a> {
    /// A failure here is the answer, so it is raised as the error.
    report: bool,
    /// The holds opened on each side since the last cell. Meeting one again adds no values.
    need_holds: &'a Trail<'a, &'a Type>,
    have_holds: &'a Trail<'a, &'a Type>,
}

impl Way<'_> {
    fn fresh(report: bool) -> Self {
        Way {
            report,
            need_holds: &Trail::EMPTY,
            have_holds: &Trail::EMPTY,
        }
    }
}

impl Builder {
    pub(crate) fn nests(&mut self, need: &Type, have: &Type) -> Result<bool> {
        self.ask(need, have, false)
    }

    pub(crate) fn require_nest(&mut self, need: &Type, have: &Type) -> Result<()> {
        self.ask(need, have, true).map(drop).map_err(|mut error| {
            if let Cause::Mismatch(mismatch) = error.cause_mut() {
                (mismatch.need, mismatch.have) = (need.clone(), have.clone());
                mismatch.path.reverse();
            }
            error
        })
    }

    fn ask(&mut self, need: &Type, have: &Type, report: bool) -> Result<bool> {
        let mut query = Query {
            builder: self,
            assumed: FxHashSet::default(),
            proved: vec![],
        };
        query.nests(need, have, Way::fresh(report))
    }
}

impl Query<'_> {
    fn nests(&mut self, need: &Type, have: &Type, way: Way) -> Result<bool> {
        if need == have || need.is_noun() {
            return Ok(true);
        }
        let is_costly = |ty: &Type| {
            matches!(
                ty.kind(),
                TypeKind::Hold(..) | TypeKind::Core(..) | TypeKind::Cell(..)
            )
        };
        let key = (is_costly(need) && is_costly(have)).then(|| (need.clone(), have.clone()));
        match key
            .as_ref()
            .and_then(|key| memo::with(|memo| memo.nests.get(key).copied()))
        {
            Some(false) if way.report => {}
            Some(known) => return Ok(known),
            None => {}
        }
        let nests = descend(|| self.by_need(need, have, way))?;
        let is_final = if nests {
            way.have_holds.is_empty()
        } else {
            way.need_holds.is_empty()
        };
        if let Some(key) = key.filter(|_| is_final) {
            self.proved.extend(nests.then(|| key.clone()));
            memo::with(|memo| memo.nests.insert(key, nests));
        }
        if way.report && !nests {
            Err(mismatch(need, have))
        } else {
            Ok(nests)
        }
    }

    fn by_need(&mut self, need: &Type, have: &Type, way: Way) -> Result<bool> {
        use TypeKind::*;
        match (need.kind(), have.kind()) {
            (Atom(need_aura, only), Atom(have_aura, value)) => {
                Ok(aura_nests(need_aura, have_aura) && (only.is_none() || only == value))
            }
            (Cell(need_head, need_tail), Cell(have_head, have_tail)) => {
                let way = Way::fresh(way.report);
                Ok(self
                    .nests(need_head, have_head, way)
                    .map_err(through(Step::Head))?
                    && self
                        .nests(need_tail, have_tail, way)
                        .map_err(through(Step::Tail))?)
            }
            (Core(need_payload, need_coil), Core(have_payload, have_coil))
                if need_coil == have_coil =>
            {
                self.nests(need_payload, have_payload, way)
                    .map_err(through(Step::Core))
            }
            (Core(need_payload, need_coil), Core(have_payload, have_coil)) => {
                let cores = [
                    (need, need_payload, need_coil),
                    (have, have_payload, have_coil),
                ];
                self.cores(cores, way).map_err(through(Step::Core))
            }
            (Face(Tool::Name(name), inner), _) => self
                .nests(inner, have, way)
                .map_err(|error| through(Step::Face(name.clone()))(error)),
            (Face(_, inner) | Hint(_, _, inner), _) => self.nests(inner, have, way),
            (Fork(branches), Noun | Atom(..) | Cell(..) | Core(..)) => {
                let tag = tag_of(have);
                let may_hold = |branch: &&Type| match (tag, tag_of(branch)) {
                    (Some(tag), Some(other)) => tag == other,
                    _ => true,
                };
                for branch in branches.iter().filter(may_hold) {
                    if self.nests(
                        branch,
                        have,
                        Way {
                            report: false,
                            ..way
                        },
                    )? {
                        return Ok(true);
                    }
                }
                Ok(false)
            }
            (Hold(..), _) if way.need_holds.contains(&need) => Ok(false),
            (Hold(..), _) => self.assuming(need, have, |query| {
                let opened = query.builder.expand(need)?;
                query.nests(
                    &opened,
                    have,
                    Way {
                        need_holds: &way.need_holds.with(need),
                        ..way
                    },
                )
            }),
            _ => self.by_have(need, have, way),
        }
    }

    fn by_have(&mut self, need: &Type, have: &Type, way: Way) -> Result<bool> {
        match have.kind() {
            TypeKind::Void => Ok(true),
            TypeKind::Noun | TypeKind::Atom(..) | TypeKind::Cell(..) => Ok(false),
            TypeKind::Core(..) | TypeKind::Face(..) | TypeKind::Hint(..) => {
                let opened = self.builder.expand(have)?;
                self.nests(need, &opened, way)
            }
            TypeKind::Fork(branches) => {
                for branch in branches {
                    if !self.nests(need, branch, way)? {
                        return Ok(false);
                    }
                }
                Ok(true)
            }
            TypeKind::Hold(..) if way.have_holds.contains(&have) => Ok(true),
            TypeKind::Hold(..) => self.assuming(need, have, |query| {
                let opened = query.builder.expand(have)?;
                query.nests(
                    need,
                    &opened,
                    Way {
                        have_holds: &way.have_holds.with(have),
                        ..way
                    },
                )
            }),
        }
    }

    fn assuming(
        &mut self,
        need: &Type,
        have: &Type,
        prove: impl FnOnce(&mut Self) -> Result<bool>,
    ) -> Result<bool> {
        let pair = (need.clone(), have.clone());
        if !self.assumed.insert(pair.clone()) {
            return Ok(true);
        }
        let sound = self.proved.len();
        let result = prove(self);
        self.assumed.remove(&pair);
        if !matches!(result, Ok(true)) {
            memo::with(|memo| {
                self.proved
                    .drain(sound..)
                    .for_each(|pair| _ = memo.nests.remove(&pair))
            });
        }
        result
    }

    fn same_values(&mut self, one: &Type, other: &Type, way: Way) -> Result<bool> {
        Ok(self.nests(one, other, way)? && self.nests(other, one, way)?)
    }

    /// Cores with different coils: each comes as its type, its payload and its coil.
    fn cores(&mut self, cores: [(&Type, &Type, &Rc<Coil>); 2], way: Way) -> Result<bool> {
        let [
            (need_core, need_payload, need),
            (have_core, have_payload, have),
        ] = cores;
        let payloads_agree = need.wet == have.wet
            && self.same_values(&need.context, need_payload, way)?
            && self.nests(&have.context, have_payload, way)?
            && self.variance_allows(need, have, way)?;
        if !payloads_agree || need.wet {
            return Ok(payloads_agree && need.arms == have.arms);
        }
        let (need_subject, have_subject) = (need.generic_core(), have.generic_core());
        self.assuming(need_core, have_core, |query| {
            pairwise(
                need.arms.chapters(),
                have.arms.chapters(),
                |chapter| &chapter.name,
                &mut |need, have| {
                    pairwise(
                        &need.arms,
                        &have.arms,
                        |arm| &arm.name,
                        &mut |need, have| {
                            let need = query.builder.infer(&need_subject, &need.body)?;
                            let have = query.builder.infer(&have_subject, &have.body)?;
                            query.nests(&need, &have, way)
                        },
                    )
                },
            )
        })
    }

    /// `+deem`
    fn variance_allows(&mut self, need: &Coil, have: &Coil, way: Way) -> Result<bool> {
        let mut samples = |access| -> Result<(Type, Type)> {
            let mut sample =
                |coil: &Coil| self.builder.peek(&coil.context, access, &Atom::small(2));
            Ok((sample(need)?, sample(have)?))
        };
        match need.metal {
            Metal::Lead => Ok(true),
            metal if metal != have.metal && have.metal != Metal::Gold => Ok(false),
            Metal::Gold => self.same_values(&need.context, &have.context, way),
            Metal::Iron => {
                samples(Access::Write).and_then(|(need, have)| self.nests(&have, &need, way))
            }
            Metal::Zinc => {
                samples(Access::Read).and_then(|(need, have)| self.nests(&need, &have, way))
            }
        }
    }
}

/// The constant that a type is or starts with, if that shows without expanding anything. Types
/// with different tags do not nest, which rules out most cases of a large union at a glance.
fn tag_of(mut ty: &Type) -> Option<&Atom> {
    loop {
        ty = match ty.kind() {
            TypeKind::Atom(_, value) => return value.as_ref(),
            TypeKind::Face(_, inner) | TypeKind::Hint(_, _, inner) | TypeKind::Cell(inner, _) => {
                inner
            }
            _ => return None,
        }
    }
}

/// Whether two maps have the same keys, and each pair of entries passes: branches first.
fn pairwise<T>(
    need: &ArmTree<T>,
    have: &ArmTree<T>,
    key: fn(&T) -> &Atom,
    passes: &mut impl FnMut(&T, &T) -> Result<bool>,
) -> Result<bool> {
    match (need.0.as_deref(), have.0.as_deref()) {
        (Some(need), Some(have)) => descend(|| {
            Ok(key(&need.0) == key(&have.0)
                && pairwise(&need.1, &have.1, key, passes)?
                && pairwise(&need.2, &have.2, key, passes)?
                && passes(&need.0, &have.0)?)
        }),
        (need, have) => Ok(need.is_none() && have.is_none()),
    }
}

fn mismatch(need: &Type, have: &Type) -> Error {
    let (need_part, have_part) = (need.clone(), have.clone());
    let mismatch = Mismatch {
        need: need.clone(),
        have: have.clone(),
        path: vec![],
        need_part,
        have_part,
        in_call: false,
    };
    Error::new(Cause::Mismatch(mismatch))
        .saying("nest-fail")
        .under(Frame::Labelled("have", have.clone()))
        .under(Frame::Labelled("need", need.clone()))
}

fn through(step: Step) -> impl FnOnce(Error) -> Error {
    |mut error| {
        if let Cause::Mismatch(mismatch) = error.cause_mut() {
            mismatch.path.push(step);
        }
        error
    }
}
