//! Reading and writing whole files. Errors name the file.

use super::Loaded;
use crate::model::limits;
use crate::model::message::{Message, msg};
use atomic_write_file::AtomicWriteFile;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;

pub fn read(path: &Path) -> Result<Vec<u8>, Message> {
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes));
    read.map_err(|error| msg!("file-unreadable", file = path, cause = cause(&error)))?;
    if bytes.len() as u64 > limits::FILE_BYTES {
        return Err(msg!("file-too-large", megabytes = limits::FILE_BYTES >> 20).at(path));
    }
    Ok(bytes)
}

/// Reads and parses a file, and puts its name before the error and each warning.
pub fn load<T>(
    path: &Path,
    parse: impl FnOnce(&[u8]) -> Result<Loaded<T>, Message>,
) -> Result<Loaded<T>, Message> {
    let Loaded { value, warnings } = parse(&read(path)?).map_err(|cause| cause.at(path))?;
    Ok(Loaded { value, warnings: warnings.into_iter().map(|warning| warning.at(path)).collect() })
}

/// Replaces the file whole or not at all.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Message> {
    let attempt = || {
        if is_special(path) {
            return fs::write(path, bytes);
        }
        let mut file = replacement(path)?;
        file.write_all(bytes)?;
        file.commit()
    };
    attempt().map_err(|error| unwritable(path, &error))
}

/// Finds out, before long work and without changing anything, what would make [`write`] fail.
pub fn check_writable(path: &Path) -> Result<(), Message> {
    let attempt = || match path {
        _ if path.is_dir() => Err(ErrorKind::IsADirectory.into()),
        _ if is_special(path) => Ok(()),
        // Only a write shows that the disk is full.
        _ => replacement(path)?.write_all(b"\n"),
    };
    attempt().map_err(|error| unwritable(path, &error))
}

/// A pipe or a device such as /dev/stdout must be written to, not replaced.
fn is_special(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|metadata| !metadata.is_file())
}

/// A new file that takes the place of `path` when it is committed, and is removed otherwise.
fn replacement(path: &Path) -> io::Result<AtomicWriteFile> {
    // Renaming would replace even a file that its owner has protected.
    if fs::metadata(path).is_ok_and(|metadata| metadata.permissions().readonly()) {
        return Err(ErrorKind::PermissionDenied.into());
    }
    // Through a link, the file that it points to is the one to replace.
    AtomicWriteFile::open(fs::canonicalize(path).as_deref().unwrap_or(path))
}

pub fn unwritable(path: &Path, error: &io::Error) -> Message {
    msg!("file-unwritable", file = path, cause = cause(error))
}

/// The common causes in the user's language, and the rest in the system's words.
pub fn cause(error: &io::Error) -> Message {
    match error.kind() {
        ErrorKind::NotFound | ErrorKind::NotADirectory => msg!("io-not-found"),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => msg!("io-not-permitted"),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => msg!("io-disk-full"),
        ErrorKind::IsADirectory => msg!("io-is-folder"),
        _ => msg!("io-other", cause = error.to_string()),
    }
}
