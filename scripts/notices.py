"""The third-party notices of a download, made from the packages that went into it."""

from __future__ import annotations

import json
import re
import shutil
import subprocess
import tarfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

# The standard texts, for packages that name their licence and do not hold it.
LICENCE_TEXTS = "spdx-license-list@6.12.0"

PREFACE = """\
Outplant is under the MIT licence. This program also holds the work of others, listed here with their licences.
Where a licence's text has a blank for the holder, the holder is the one in the list.

The source of each is at the address given, and Outplant has changed none. OR-Tools builds some of its parts from forks
or with patches, COIN-OR (EPL) and Eigen (MPL) among them: cmake/dependencies and patches, in
https://github.com/google/or-tools, give the exact source. To use your own version of a part under the LGPL, the EPL or
the MPL, build Outplant from its source with it, or replace its file in the folder that the program unpacks itself to.

Its maps are drawn from these, simplified and packed by the scripts in web/atlas of Outplant's source:
    Coasts and lakes: (c) OpenStreetMap contributors, under the Open Database License,
        https://opendatacommons.org/licenses/odbl/
    Towns: GeoNames, under CC BY 4.0, https://creativecommons.org/licenses/by/4.0/
    The rest: Natural Earth, in the public domain.

SQLite is in the public domain.
"""

OWN_FILE = re.compile(r"licen[cs]e|notice", re.IGNORECASE)


@dataclass(frozen=True)
class Part:
    name: str
    licence: str
    holder: str
    source: str
    folder: Path | None = None


# What the native libraries of OR-Tools 9.15 hold, of which its package says nothing. On an upgrade, compare this with
# cmake/dependencies/CMakeLists.txt in its source, and with the libraries' own symbols. They hold no GLPK, and its SCIP
# is built without nauty, CppAD, PaPILO and GMP.
INSIDE_OR_TOOLS = [
    Part("Abseil", "Apache-2.0", "The Abseil Authors", "https://github.com/abseil/abseil-cpp"),
    Part("Boost", "BSL-1.0", "The Boost authors", "https://github.com/boostorg/boost"),
    Part("bzip2", "bzip2-1.0.6", "Copyright (C) 1996-2010 Julian Seward", "https://sourceware.org/bzip2"),
    Part("COIN-OR Cbc, Cgl, Clp, CoinUtils and Osi", "EPL-2.0", "IBM and others", "https://github.com/coin-or"),
    Part("cuPDLP-C", "MIT", "Copyright (c) 2023 COPT-Public", "https://github.com/COPT-Public/cuPDLP-C"),
    Part("Eigen", "MPL-2.0", "The Eigen authors", "https://gitlab.com/libeigen/eigen"),
    Part("filereaderlp", "MIT", "Copyright (c) 2020 Michael Feldmeier", "https://github.com/ERGO-Code/HiGHS"),
    Part("fmt", "MIT", "Copyright (c) 2012 - present, Victor Zverovich", "https://github.com/fmtlib/fmt"),
    Part("HiGHS", "MIT", "Copyright (c) 2025 HiGHS", "https://github.com/ERGO-Code/HiGHS"),
    Part("pdqsort", "Zlib", "Copyright (c) 2021 Orson Peters", "https://github.com/orlp/pdqsort"),
    Part(
        "Protocol Buffers",
        "BSD-3-Clause",
        "Copyright 2008 Google Inc.",
        "https://github.com/protocolbuffers/protobuf",
    ),
    Part("RE2", "BSD-3-Clause", "Copyright (c) The RE2 Authors", "https://github.com/google/re2"),
    Part("SCIP and SoPlex", "Apache-2.0", "Copyright (c) Zuse Institute Berlin (ZIB)", "https://github.com/scipopt"),
    Part(
        "TinyCThread",
        "Zlib",
        "Copyright (c) 2012 Marcus Geelnard, 2013-2016 Evan Nemerson",
        "https://github.com/tinycthread/tinycthread",
    ),
    Part(
        "utf8_range",
        "MIT",
        "Copyright (c) 2019 Yibo Cai, Copyright 2022 Google LLC",
        "https://github.com/protocolbuffers/utf8_range",
    ),
    Part("zlib", "Zlib", "Copyright 1995-2024 Jean-loup Gailly and Mark Adler", "https://zlib.net"),
    Part(
        "zstr",
        "MIT",
        "Copyright (c) 2015 Matei David, Ontario Institute for Cancer Research",
        "https://github.com/mateidavid/zstr",
    ),
]


class Notices:
    def __init__(self, root: Path, scratch: Path) -> None:
        self.web = root / "web"
        listed = _output(["dotnet", "nuget", "locals", "global-packages", "--list"], root)
        self.nuget = Path(listed.split(": ", 1)[1])
        self.texts = scratch / _output(["npm", "pack", "--silent", LICENCE_TEXTS], scratch)

    def text(self, dependencies: Path) -> str:
        """:param dependencies: The ``deps.json`` of the build."""
        parts = [*self._from_nuget(dependencies), *self._from_npm()]
        if any(part.name.startswith("Google.OrTools.runtime") for part in parts):
            parts += INSIDE_OR_TOOLS

        # Many packages hold the same text, which is given once.
        users: dict[str, list[str]] = {}
        for part in parts:
            for text in self._own_texts(part) or [self._standard_text(part)]:
                users.setdefault(text.strip(), []).append(part.name)

        listing = "\n".join(f"{part.name} ({part.licence})\n    {part.holder}\n    {part.source}" for part in parts)
        texts = [f"For {', '.join(names)}:\n\n{text}\n" for text, names in users.items()]
        return f"\n{'=' * 100}\n\n".join([PREFACE, listing + "\n", *texts])

    def _from_nuget(self, dependencies: Path) -> Iterator[Part]:
        for key, library in json.loads(dependencies.read_text(encoding="utf-8"))["libraries"].items():
            if library["type"] not in ("package", "runtimepack"):
                continue
            name, version = key.removeprefix("runtimepack.").split("/")
            folder = self.nuget / name.lower() / version
            manifest = ElementTree.parse(folder / f"{name.lower()}.nuspec")
            licence = manifest.findtext(".//{*}license") or "not named"
            holder = manifest.findtext(".//{*}copyright") or manifest.findtext(".//{*}authors") or ""
            source = manifest.findtext(".//{*}projectUrl") or f"the NuGet package {name}"
            yield Part(f"{name} {version}", licence, holder, source, folder)

    def _from_npm(self) -> Iterator[Part]:
        for path, package in json.loads((self.web / "package-lock.json").read_bytes())["packages"].items():
            if path and not package.get("dev"):
                name = path.split("node_modules/")[-1]
                licence = package.get("license", "not named")
                source = f"the npm package {name}"
                yield Part(f"{name} {package['version']}", licence, "See its licence.", source, self.web / path)

    @staticmethod
    def _own_texts(part: Part) -> list[str]:
        files = [] if part.folder is None else sorted(part.folder.iterdir())
        return [
            file.read_text("utf-8-sig", "replace") for file in files if file.is_file() and OWN_FILE.search(file.name)
        ]

    def _standard_text(self, part: Part) -> str:
        with tarfile.open(self.texts) as package:
            name = f"package/licenses/{part.licence}.json"
            file = package.extractfile(name) if name in package.getnames() else None
            if file is None:
                raise SystemExit(
                    f"{part.name} has no licence file, and its licence ({part.licence}) has no known text."
                )
            return str(json.load(file)["licenseText"])


def _output(line: list[str], folder: Path) -> str:
    # On Windows npm is a batch file, which only its full name finds.
    program = shutil.which(line[0]) or line[0]
    return subprocess.run(
        [program, *line[1:]], cwd=folder, check=True, stdout=subprocess.PIPE, text=True
    ).stdout.strip()
