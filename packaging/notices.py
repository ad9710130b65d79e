#!/usr/bin/env python3
"""Checks the licence of every crate in the program, and writes the notices that must go with a copy of it.

Usage: notices.py [OUTPUT]
"""

import json
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

# None of these restricts the program as a whole. MPL-2.0 binds only changes to the crate's own files.
ALLOWED: set[str] = {
    "MIT", "Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "ISC", "Zlib", "BSL-1.0", "Unicode-3.0", "MPL-2.0",
    "OFL-1.1", "Ubuntu-font-1.0",
}
# Fonts carry their licences beside them, below the crate's top folder.
NOTICE_FILES: list[str] = ["[Ll][Ii][Cc][Ee][Nn]*", "COPY*", "NOTICE*", "fonts/*.txt", "assets/*/LICENSE"]
ROOT: Path = Path(__file__).resolve().parent.parent


def is_allowed(expression: str) -> bool:
    """Whether an SPDX expression can be met with allowed licences alone."""
    expression = expression.replace("/", " OR ")
    while group := re.search(r"\(([^()]*)\)", expression):
        expression = expression.replace(group[0], "MIT" if is_allowed(group[1]) else "refused")
    choices = expression.split(" OR ")
    return any(all(name.strip() in ALLOWED for name in choice.split(" AND ")) for choice in choices)


def cargo(*arguments: str) -> str:
    return subprocess.check_output(["cargo", *arguments, "--locked"], cwd=ROOT, encoding="utf-8")


def crates() -> list[dict[str, Any]]:
    """Those that the program links on any system."""
    tree = cargo("tree", "--target=all", "--edges=normal,no-proc-macro", "--prefix=none")
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()}
    packages = json.loads(cargo("metadata", "--format-version=1"))["packages"]
    return [crate for crate in packages if crate["source"] and (crate["name"], "v" + crate["version"]) in linked]


def notices(linked: list[dict[str, Any]]) -> str:
    """Each crate with its licence and source, then each differing text once."""
    lines = ["Cutmap contains these crates and their fonts.", ""]
    users: dict[str, list[str]] = {}
    for crate in linked:
        lines.append(f"{crate['name']} {crate['version']}: {crate['license']}. {crate['repository'] or ''}".strip())
        folder = Path(crate["manifest_path"]).parent
        for file in sorted(file for pattern in NOTICE_FILES for file in folder.glob(pattern) if file.is_file()):
            users.setdefault(file.read_text("utf-8", "replace").strip(), []).append(crate["name"])
    for text, names in users.items():
        lines += ["", "=" * 79, ", ".join(names), "=" * 79, "", text]
    return "\n".join(lines) + "\n"


def main() -> None:
    linked = crates()
    refused = [f"{crate['name']}: {crate['license']}" for crate in linked if not is_allowed(crate["license"] or "")]
    if refused:
        sys.exit("Licences that are not allowed:\n" + "\n".join(refused))
    for output in sys.argv[1:]:
        Path(output).write_text(notices(linked), "utf-8")
    print(f"The licences of all {len(linked)} crates are allowed.")


if __name__ == "__main__":
    main()
