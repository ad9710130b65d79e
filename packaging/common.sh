# shellcheck shell=bash
# Sourced by each system's script. Builds the program unless PROGRAM names one, and empties the staging folder.
set -euo pipefail
umask 022
cd "$(dirname "${BASH_SOURCE[0]}")/.."

version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
target=${CARGO_TARGET_DIR:-target}
packages=$target/packages
stage=$packages/stage
[ -n "${PROGRAM:-}" ] || cargo build --release --locked
program=${PROGRAM:-$target/release/cutmap}
rm -rf "$stage"
mkdir -p "$stage"

# The manual and the licences, which every package carries.
copy_documents() {
    mkdir -p "$1"
    cp -R README.md LICENSE docs "$1"
    "$(command -v python3 || command -v python)" packaging/notices.py "$1/NOTICES.txt"
}

export version program
