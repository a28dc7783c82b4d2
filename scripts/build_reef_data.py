#!/usr/bin/env python3
"""Makes the real reef cases that some tests and benchmarks read, from a clone of canonical-reefs.

docs/data.md says what each is. It fetches nothing, and replaces only the files that it makes.
"""

from __future__ import annotations

import argparse
import csv
import shutil
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SCENARIOS = ROOT / "scripts" / "reefs"

# In data/ of canonical-reefs.
LOOKUP = "GBR_reefs_lookup_table_Anna_update_2024-03-06.csv"
AREAS = "id_list_2023_03_30.csv"
PORTS = "QLD_ports_mercator_via_MP"
ZONES = "Great_Barrier_Reef_Marine_Park_Management_Areas_20_1685154518472315942.gpkg"

ALL_REEFS = 3806
PAPERS_REEFS = 2816
FITTED_DRAW = "reefs-50.csv"

Reef = dict[str, str]


def read_reefs(source: Path) -> list[Reef]:
    """The two lists match row by row. Their ids need not: some reefs have been renumbered."""
    with open(source / LOOKUP, encoding="utf-8-sig", newline="") as file:
        places = list(csv.DictReader(file))
    lines = (source / AREAS).read_text(encoding="utf-8-sig").splitlines()
    areas = [line.split(",")[1] for line in lines if line.strip() and not line.startswith("#")]
    if not len(places) == len(areas) == ALL_REEFS:
        raise SystemExit(f"{LOOKUP} has {len(places)} reefs and {AREAS} has {len(areas)}. Each must have {ALL_REEFS}.")

    return [
        {
            "id": place["GBRMPAID"].strip("'"),
            "name": place["ReefName"].strip("'"),
            "latitude": place["LAT"],
            "longitude": place["LON"],
            "area_km2": area,
        }
        for place, area in zip(places, areas)
    ]


def largest(reefs: list[Reef], count: int) -> list[Reef]:
    """In the order that they had."""
    by_area = sorted(reefs, key=lambda reef: float(reef["area_km2"]), reverse=True)
    kept = {reef["id"] for reef in by_area[:count]}
    return [reef for reef in reefs if reef["id"] in kept]


def write_reefs(reefs: list[Reef], path: Path) -> None:
    with open(path, "w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(reefs[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(reefs)


def copy_scenarios(folder: Path) -> None:
    """A test is skipped where its scenario is absent, but fails where only the scenario's reefs are."""
    (folder / "hard").mkdir(exist_ok=True)
    shutil.copyfile(ROOT / "examples" / "great-barrier-reef" / "ports.csv", folder / "ports.csv")
    for path in sorted(SCENARIOS.rglob("*.*")):
        name = path.relative_to(SCENARIOS)
        if FITTED_DRAW in path.read_text(encoding="utf-8") and not (folder / FITTED_DRAW).exists():
            print(f"Left out {name}, which needs {folder / FITTED_DRAW}.")
        else:
            shutil.copyfile(path, folder / name)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("clone", type=Path, help="a clone of https://github.com/gbrrestoration/canonical-reefs")
    parser.add_argument("folder", type=Path, help="the folder that OUTPLANT_DATA will name")
    arguments = parser.parse_args()
    source: Path = arguments.clone / "data"
    missing = [name for name in (LOOKUP, AREAS, PORTS, ZONES) if not (source / name).exists()]
    if missing:
        parser.error(f"{source} lacks {', '.join(missing)}. Give the top folder of a clone of canonical-reefs.")

    reefs = read_reefs(source)
    gbr: Path = arguments.folder / "gbr"
    gbr.mkdir(parents=True, exist_ok=True)
    write_reefs(reefs, gbr / "reefs.csv")
    write_reefs(largest(reefs, PAPERS_REEFS), gbr / "reefs-2816.csv")
    copy_scenarios(gbr)

    field: Path = arguments.folder / "field"
    shutil.copytree(source / PORTS, field / "queensland-ports", dirs_exist_ok=True)
    shutil.copyfile(source / LOOKUP, field / "gbr-lookup.csv")
    shutil.copyfile(source / ZONES, field / "gbr-management-areas.gpkg")
    print(f"Wrote {gbr} and {field}.")


if __name__ == "__main__":
    main()
