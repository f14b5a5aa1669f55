//! Exit statuses.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Exit {
    Success = 0,
    /// An input or a comparison failed.
    Failed = 1,
    /// A wrong call, or a file that cannot be read or written.
    Usage = 2,
    Interrupted = 130,
    /// What a shell reports for a process that wrote to a closed pipe.
    ClosedPipe = 141,
}
