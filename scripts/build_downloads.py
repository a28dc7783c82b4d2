#!/usr/bin/env python3
"""Builds the archives that run with nothing else installed, and their checksums.

Each holds one program, with the .NET runtime inside it, the manual, the examples and the schemas.
Any system can build them all.
"""

from __future__ import annotations

import argparse
import hashlib
import shutil
import subprocess
import tarfile
import tempfile
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from notices import Notices

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "artifacts" / "build"
PLATFORMS = ["win-x64", "win-arm64", "osx-x64", "osx-arm64", "linux-x64", "linux-arm64"]

# A double click on the program itself opens the workbench only on Windows, where it can be told from a command line.
LAUNCHER = '#!/bin/sh\nexec "$(dirname "$0")/outplant" serve "$@"\n'
LAUNCHER_NAMES = {"osx": "Outplant workbench.command", "linux": "outplant-workbench.sh"}


def publish(platform: str) -> Path:
    """Returns the program."""
    folder = BUILD / "publish" / platform
    options = ["--runtime", platform, "--artifacts-path", str(BUILD), "--output", str(folder), "--verbosity", "quiet"]
    properties = ["-p:Download=true", "-p:RunAnalyzers=false"]
    subprocess.run(["dotnet", "publish", "src/Outplant.Cli", *options, *properties], cwd=ROOT, check=True)
    return folder / ("outplant.exe" if platform.startswith("win") else "outplant")


def lay_out(platform: str, folder: Path, notices: Notices) -> None:
    shutil.copytree(ROOT / "examples", folder / "examples", ignore=shutil.ignore_patterns("generate.*", "results"))
    shutil.copytree(ROOT / "docs", folder / "docs")
    shutil.copytree(ROOT / "schemas", folder / "schemas")
    shutil.copy(publish(platform), folder)
    shutil.copy(ROOT / "LICENSE", folder / "LICENSE.txt")
    shutil.copy(ROOT / "scripts" / "download-readme.txt", folder / "README.txt")
    dependencies = BUILD / "bin" / "Outplant.Cli" / f"release_{platform}" / "outplant.deps.json"
    (folder / "THIRD-PARTY-NOTICES.txt").write_text(notices.text(dependencies), encoding="utf-8")
    launcher = LAUNCHER_NAMES.get(platform.split("-")[0])
    if launcher:
        (folder / launcher).write_bytes(LAUNCHER.encode())


def with_plain_modes(entry: tarfile.TarInfo) -> tarfile.TarInfo:
    """The builder's own name and permissions mean nothing where it is unpacked."""
    runs = entry.isdir() or Path(entry.name).name in ("outplant", *LAUNCHER_NAMES.values())
    entry.mode = 0o755 if runs else 0o644
    entry.uid = entry.gid = 0
    entry.uname = entry.gname = ""
    return entry


def archive(platform: str, folder: Path, output: Path) -> Path:
    if platform.startswith("win"):
        # Explorer unpacks a zip into a folder of its name, so the zip needs none of its own.
        path = output / f"{folder.name}.zip"
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as zipped:
            for file in sorted(folder.rglob("*")):
                zipped.write(file, file.relative_to(folder))
    else:
        path = output / f"{folder.name}.tar.gz"
        with tarfile.open(path, "w:gz", compresslevel=6) as tar:
            tar.add(folder, folder.name, filter=with_plain_modes)
    return path


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("platforms", nargs="*", help=f"some of {', '.join(PLATFORMS)}; the default is all")
    parser.add_argument("--output", type=Path, default=ROOT / "artifacts" / "downloads", help="the folder for them")
    arguments = parser.parse_args()
    if unknown := set(arguments.platforms) - set(PLATFORMS):
        parser.error(f"{', '.join(sorted(unknown))} is not one of {', '.join(PLATFORMS)}")

    version = ElementTree.parse(ROOT / "Directory.Build.props").findtext(".//Version")
    output: Path = arguments.output
    output.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        notices = Notices(ROOT, Path(scratch))
        for platform in arguments.platforms or PLATFORMS:
            folder = Path(scratch) / f"outplant-{version}-{platform}"
            lay_out(platform, folder, notices)
            path = archive(platform, folder, output)
            shutil.rmtree(folder)
            print(f"{path}: {path.stat().st_size / 1e6:.0f} MB", flush=True)

    archives = sorted(output.glob(f"outplant-{version}-*"))
    sums = "".join(f"{hashlib.sha256(path.read_bytes()).hexdigest()}  {path.name}\n" for path in archives)
    (output / "SHA256SUMS").write_bytes(sums.encode())


if __name__ == "__main__":
    main()
