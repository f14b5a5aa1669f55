//! The kernels that a desk says it is for, as a possible cause of a file's failure.

use engine::{Failure, Kind, library, vase};

use crate::desk::Desk;
use crate::files::Found;
use crate::path::ClayPath;

impl Desk {
    /// Adds to the hint if `sys.kelvin` names a later kernel. A desk that also names this one is
    /// expected to compile, so then only a missing name is put down to the other.
    pub(crate) fn with_kelvin_hint(&self, mut failure: Failure) -> Failure {
        let kelvins = self.kelvins();
        let ours = vase::evaluate(&library(), "zuse").ok();
        let Some(ours) = ours.and_then(|it| it.value.as_u64()) else {
            return failure;
        };
        let is_find = |tank| pretty::flat(tank).is_ok_and(|line| line.starts_with("-find"));
        let may_explain = failure.diagnostic.kind == Kind::Compile
            && failure.diagnostic.fix.is_none()
            && (!kelvins.contains(&ours) || failure.tanks.iter().any(is_find));
        // Kelvins count down.
        if let Some(later) = kelvins
            .into_iter()
            .filter(|it| may_explain && *it < ours)
            .max()
        {
            let cause = format!(
                "this may need kernel {later}K, which the desk's sys.kelvin names; dojo has {ours}K, and `--kernel DIR` takes another"
            );
            let hint = &mut failure.diagnostic.hint;
            *hint = Some(
                hint.take()
                    .map_or(cause.clone(), |first| format!("{first}\n{cause}")),
            );
        }
        failure
    }

    /// The number after each `%zuse`.
    fn kelvins(&self) -> Vec<u64> {
        let Ok(Found::Bytes(bytes)) = self.look(&ClayPath::new(["sys", "kelvin"])) else {
            return Vec::new();
        };
        let text = String::from_utf8_lossy(&bytes);
        let code = text.lines().filter_map(|line| line.split("::").next());
        let after = code.flat_map(|line| line.split("%zuse").skip(1));
        after
            .filter_map(|it| it.split(']').next()?.trim().parse().ok())
            .collect()
    }
}
