//! The type of an arm's product, and the checks on its core's payload (`+fire`).

use rune::ast::{Hoon, Rune};

use super::ArmOf;
use crate::{Builder, Cause, Error, Fault, Frame, Result, Type, TypeKind, memo};

impl Builder {
    pub(crate) fn pull(&mut self, subject: &Type, arms: &[ArmOf]) -> Result<Type> {
        if let [
            ArmOf {
                core,
                body,
                wet: true,
            },
        ] = arms
            && matches!(body.kind(), Rune::Axis(axis) if axis.as_u64() == Some(1))
        {
            return Ok(core.clone());
        }
        if let [only] = arms {
            return self.pull_one(subject, only);
        }
        let products = arms.iter().map(|arm| self.pull_one(subject, arm));
        Ok(Type::fork(products.collect::<Result<Vec<_>>>()?))
    }

    fn pull_one(&mut self, subject: &Type, arm: &ArmOf) -> Result<Type> {
        let TypeKind::Core(payload, coil) = arm.core.kind() else {
            return Err(Error::of(Fault::CoreReplaced, "fire-core")
                .under(Frame::Labelled("fork-type", arm.core.clone()))
                .saying("expected-fork-to-be-core")
                .under(Frame::Labelled("fire-type", subject.clone())));
        };
        if arm.wet {
            let core = Type::core(self.reface(payload, &coil.context)?, coil.clone());
            if !self.lenient {
                self.recheck_once(subject, &core, &coil.generic_core(), &arm.body)?;
            }
            return Ok(Type::hold(core, arm.body.clone()));
        }
        if !self.lenient {
            self.require_nest(&coil.context, payload)
                .map_err(|mut error| {
                    if let Cause::Mismatch(mismatch) = error.cause_mut() {
                        mismatch.in_call = true;
                    }
                    error
                })?;
        }
        Ok(Type::hold(coil.generic_core(), arm.body.clone()))
    }

    /// A wet arm that calls itself is taken to pass while it is being checked.
    fn recheck_once(
        &mut self,
        subject: &Type,
        core: &Type,
        generic: &Type,
        body: &Hoon,
    ) -> Result<()> {
        let call = (subject.clone(), generic.clone(), body.clone());
        if self.rechecking.contains(&call)
            || !memo::with(|memo| memo.rechecked.insert((core.clone(), body.clone())))
        {
            return Ok(());
        }
        self.rechecking.insert(call.clone());
        let result = self.recheck(&[core.clone(), generic.clone()], &Type::noun(), body);
        self.rechecking.remove(&call);
        result.map(drop).map_err(Error::leaving_wet_arm)
    }
}
