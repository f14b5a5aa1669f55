//! How large the terminal is.

use terminal_size::{Height, Width};

/// The columns and rows of the terminal that standard output goes to.
pub(crate) fn columns_and_rows() -> Option<(usize, usize)> {
    let (Width(columns), Height(rows)) = terminal_size::terminal_size_of(std::io::stdout())?;
    Some((columns.into(), rows.into()))
}
