//! The faults that Dojo names with one word, such as `mint-vain` and `fish-loop`.

/// Which rule a build broke, where its [`Cause`](crate::Cause) does not say.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// No value reaches this code.
    Unreachable,
    /// A name is in some branches of a union only.
    NameInSomeCases,
    /// A core's metal hides this part of its payload.
    HiddenPayload,
    /// A type depends on itself.
    EndlessType,
    RecursivePattern,
    CorePattern,
    /// A recursive type cannot be narrowed by this test.
    RecursiveNarrowing,
    PatternAura,
    /// `?#` was given an arm or an alias.
    TestOfComputed,
    /// The changes are to an alias of an expression.
    ChangeInComputed,
    /// The changed wing is an alias of an expression, or comes from `=,`.
    ChangeOfComputed,
    /// A change replaces the core whose arm is pulled.
    CoreReplaced,
    /// Only a gold core can become iron or zinc.
    NotGold,
    /// A core stands where the goal is no core.
    UnwantedCore,
    /// A core's arms or chapters are not those of its goal.
    OtherArms,
    /// A wet arm uses a part that this sample lacks.
    WetPartMissing,
    /// A `?-` in a wet arm has no case for this sample.
    WetCaseMissing,
    /// A wet arm would need other code for this sample.
    WetTestDiffers,
    /// The faces of a wet gate's sample do not fit the argument.
    WetFaces,
    /// A noun is not a syntax tree.
    NotSyntax,
    /// The parser or an expansion turned the code down, in these words.
    Refused(String),
}
