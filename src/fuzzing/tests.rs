//! `tests/data/fuzz` holds the fuzzer's seeds, and each input that it has found a fault with.

use super::READERS;
use std::fs;
use std::path::Path;

#[test]
fn every_input_is_read_unless_its_name_says_that_it_is_bad() {
    for (name, check) in READERS {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data/fuzz").join(name);
        for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
            let is_read = check(&fs::read(entry.path()).unwrap());
            assert_eq!(is_read, !entry.file_name().to_string_lossy().starts_with("bad-"), "{entry:?}");
        }
    }
}
