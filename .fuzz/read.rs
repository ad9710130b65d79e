//! Feeds the reader that `READER` names.

#![no_main]

use std::sync::LazyLock;

static READER: LazyLock<fn(&[u8]) -> bool> = LazyLock::new(|| {
    let name = std::env::var("READER").unwrap_or_default();
    cutmap::READERS.iter().find(|(known, _)| *known == name).expect("READER names a reader").1
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    READER(bytes);
});
