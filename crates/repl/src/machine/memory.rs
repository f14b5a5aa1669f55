//! How much memory an input may take by default.

/// The default memory limit where the machine's size is unknown, and its ceiling where it is known.
const FALLBACK_MEMORY: u64 = 2 << 30;
const MAX_DEFAULT_MEMORY: u64 = 4 << 30;

/// Half of the machine or its container, and a third of a limited address space, which also has to
/// hold native stacks and both copies of a buffer that grows.
pub(crate) fn default_limit() -> usize {
    let machine = physical_memory().map_or(FALLBACK_MEMORY, |bytes| bytes / 2);
    let container = first_number("/sys/fs/cgroup/memory.max").map(|bytes| bytes / 2);
    let bounds = [
        container,
        address_space().map(|bytes| bytes / 3),
        Some(MAX_DEFAULT_MEMORY),
    ];
    usize::try_from(bounds.into_iter().flatten().fold(machine, u64::min)).unwrap_or(1 << 30)
}

fn physical_memory() -> Option<u64> {
    first_number("/proc/meminfo").map(|kilobytes| kilobytes << 10)
}

fn first_number(path: &str) -> Option<u64> {
    std::fs::read_to_string(path)
        .ok()?
        .split_whitespace()
        .find_map(|word| word.parse().ok())
}

#[cfg(unix)]
fn address_space() -> Option<u64> {
    rlimit::Resource::AS.get_soft().ok()
}

#[cfg(not(unix))]
fn address_space() -> Option<u64> {
    None
}
