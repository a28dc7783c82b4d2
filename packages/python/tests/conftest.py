"""A made-up programme with round numbers. The tests run the real command."""

from __future__ import annotations

import signal
from pathlib import Path
from typing import Any

import pandas as pd
import pytest

import outplant


@pytest.fixture(scope="session")
def starter(tmp_path_factory: pytest.TempPathFactory) -> Path:
    return outplant.init(tmp_path_factory.mktemp("a folder é"))


@pytest.fixture
def settings() -> dict[str, Any]:
    """Everything survives one year on 1 m², capital is repaid in a year, and a trip of one unit costs 1 a km out."""
    return {
        "facilities": {
            "fixed_capital": 100,
            "capital_per_m2": 0,
            "operating_per_unit_year": 0,
            "enclosure_units": 1,
            "enclosure_area_m2": 1,
        },
        "finance": {"interest_rate": 0, "asset_life_years": 1},
        "transport": {"cost_per_km": 0.5, "vehicle_capacity": 1, "clustering": "none"},
        "survival": {"form": "table", "points": [[0.5, 1], [2, 1]]},
        "growth_time": {"min_years": 1, "max_years": 1, "step_years": 1},
    }


@pytest.fixture
def by_hand(settings: dict[str, Any]) -> outplant.Scenario:
    """West alone costs 100 + 2 × 10 + 3 × 40 = 240; east alone 100 + 2 × 50 + 3 × 5 = 215; both 235."""
    return outplant.Scenario(
        settings=settings,
        sites=pd.DataFrame({"id": ["007", "NA"], "name": ['Récif "Nord", 北', "=1+1"], "demand": [2, 3]}),
        facilities=pd.DataFrame({"id": ["west", "east"], "fixed_capital": [None, 100]}),
        distances=pd.DataFrame({"west": [10, 40], "east": [50, 5]}, index=pd.Index(["007", "NA"], name="site")),
    )


@pytest.fixture(autouse=True, scope="session")
def interruptible() -> None:
    """A shell starts its background jobs with Ctrl+C ignored, and the tests of interrupts would then wait for it."""
    signal.signal(signal.SIGINT, signal.default_int_handler)
