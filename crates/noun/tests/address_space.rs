//! With little address space, the stack and the heap each meet a limit before the system refuses.
#![cfg(target_os = "linux")]
// Only a process of its own can be given less address space.
#![allow(clippy::disallowed_methods)]

use std::hint::black_box;
use std::process::Command;

use noun::Noun;
use noun::limits::{self, MeteredAllocator, Stop};

#[global_allocator]
static ALLOCATOR: MeteredAllocator = MeteredAllocator;

/// Takes `cells` of the heap and a page of the stack at each step.
fn nest(cells: u64) -> Result<u8, Stop> {
    let held = (black_box([1; 4096]), Noun::list((0..cells).map(Noun::from)));
    Ok(limits::descend(|| nest(cells))? ^ black_box(&held).0[0])
}

fn hoard() -> Result<(), Stop> {
    let mut buffer = Vec::new();
    loop {
        limits::check()?;
        black_box(&mut buffer).extend([0_u8; 4096]);
    }
}

#[test]
fn limits_are_met_under_ulimit() {
    const INSIDE: &str = "UNDER_ULIMIT";
    if std::env::var_os(INSIDE).is_some() {
        assert_eq!(nest(0), Err(Stop::Depth));
        assert!(matches!(nest(200), Err(Stop::Depth | Stop::Memory)));
        assert_eq!(hoard(), Err(Stop::Memory));
        assert_eq!(limits::reserve(500 << 20), Err(Stop::Memory));
        assert_eq!(limits::reserve(50 << 20), Ok(()));
        return;
    }
    let child = Command::new("sh")
        .args(["-c", "ulimit -v 400000 && exec \"$0\""])
        .arg(std::env::current_exe().unwrap())
        .env(INSIDE, "")
        .output()
        .unwrap();
    assert!(child.status.success(), "{child:?}");
}
