from __future__ import annotations

import gc
import os
import pickle
import random
import signal
import sys
import threading
import webbrowser
from pathlib import Path
from typing import Any

import pandas as pd
import pytest

import outplant

pytestmark = pytest.mark.filterwarnings("ignore::outplant.OutplantWarning")


def test_data_frames_alone_give_the_plan_worked_by_hand(by_hand: outplant.Scenario) -> None:
    plan = outplant.solve(by_hand, out=False)

    assert (plan.status, plan.cost["total"]) == ("optimal", pytest.approx(215))
    assert list(plan.facilities["id"]) == ["east"]
    assert list(plan.sites["id"]) == ["007", "NA"]
    assert list(plan.sites["name"]) == ['Récif "Nord", 北', "=1+1"]
    assert plan.shortfalls.empty
    assert "Open 1 facility: east." in repr(plan)
    assert pickle.loads(pickle.dumps(plan)).document == plan.document
    with pytest.raises(FileNotFoundError, match="out=False"):
        plan.report


def test_settings_change_one_run_and_none_takes_a_key_away(by_hand: outplant.Scenario) -> None:
    both = by_hand.changed({"facilities.min_open": 2})

    assert outplant.solve(both, out=False).cost["total"] == pytest.approx(235)
    assert outplant.solve(both, settings={"facilities": {"min_open": None}}, out=False).cost["total"] == 215
    assert "facilities.min_open" not in by_hand.settings


def test_a_frame_is_not_read_by_the_rules_of_the_file_that_it_replaces(starter: Path) -> None:
    french = starter.with_name("french.toml")
    text = starter.read_text(encoding="utf-8").replace("[sites]\n", '[sites]\ndecimal_mark = "comma"\n')
    french.write_text(text, encoding="utf-8")
    sites = pd.DataFrame({"id": ["#1", "2"], "latitude": -17, "longitude": 146, "demand": [1.234, 1]})

    assert outplant.solve(outplant.Scenario(french, sites=sites), out=False).demand == 2.234


def test_layers_go_in_and_come_out(starter: Path) -> None:
    geopandas = pytest.importorskip("geopandas")
    table = pd.read_csv(starter.with_name("sites.csv"), comment="#")
    points = geopandas.points_from_xy(table.pop("longitude"), table.pop("latitude"))
    sites = geopandas.GeoDataFrame(table.assign(seen=pd.Timestamp("2024-05-01")), geometry=points, crs=4326)

    plan = outplant.solve(outplant.Scenario(starter, sites=sites.to_crs(32755).set_index("id")))

    assert plan.cost["total"] == pytest.approx(outplant.solve(starter, out=False).cost["total"])
    assert {"facilities", "routes", "sites"} <= set(plan.layers)
    assert plan.layer("sites").crs == 4326
    assert list(plan.layer("sites").geometry.x) == pytest.approx(list(sites.geometry.x))
    with pytest.raises(outplant.InputError, match="set_crs"):
        outplant.solve(outplant.Scenario(starter, sites=geopandas.GeoDataFrame(table, geometry=list(points))))


def test_files_last_as_long_as_the_result_unless_a_folder_is_named(
    by_hand: outplant.Scenario, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    opened: list[str] = []
    monkeypatch.setattr(webbrowser, "open", opened.append)
    plan = outplant.solve(by_hand)
    report = plan.report
    plan.open_report()
    assert report.exists() and opened == [report.as_uri()]

    assert outplant.solve(by_hand, out=tmp_path / "kept").folder == tmp_path / "kept"
    del plan
    gc.collect()
    assert not report.exists()
    assert outplant.solve(tmp_path / "kept" / "scenario" / "scenario.toml", out=False).cost["total"] == 215


def test_bad_input_raises_every_error_in_outplants_words(by_hand: outplant.Scenario) -> None:
    sites = pd.DataFrame({"id": ["007", "NA"], "demand": [2, -3]})
    with pytest.raises(outplant.InputError) as raised:
        outplant.solve(by_hand.changed({"transport.cost_per_kn": 1}, sites=sites))

    lines = str(raised.value).splitlines()
    assert any(line.startswith("sites.csv:3: demand") for line in lines)
    assert any("Did you mean transport.cost_per_km?" in line for line in lines)


def test_no_plan_raises_with_its_reason(by_hand: outplant.Scenario) -> None:
    with pytest.raises(outplant.NoPlanError) as raised:
        outplant.solve(by_hand, settings={"transport.max_one_way_km": 7}, out=False)

    assert raised.value.result.status == "infeasible"
    assert raised.value.result.reason in str(raised.value)


def test_warnings_point_at_the_callers_line(starter: Path) -> None:
    with pytest.warns(outplant.OutplantWarning, match="survival cutoff") as caught:
        outplant.solve(starter, out=False)

    assert caught[0].filename == __file__


def test_a_missing_command_says_how_to_get_it(starter: Path, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("OUTPLANT_COMMAND", str(tmp_path / "absent"))
    with pytest.raises(outplant.CommandNotFoundError, match="absent, which is not a program. Download"):
        outplant.solve(starter)


def test_questions(by_hand: outplant.Scenario) -> None:
    assert outplant.evaluate(by_hand, ["west"], out=False).evaluation["extra_cost"] == pytest.approx(25)
    assert list(outplant.alternatives(by_hand, count=2, out=False).alternatives["extra_cost"])[-2:] == [20, 25]
    comparison = outplant.compare(by_hand, by_hand.changed({"facilities.min_open": 2}), out=False)
    assert list(comparison.table("b.facilities")["id"]) == ["west", "east"]


def test_species_and_years_pass_through_by_their_names(by_hand: outplant.Scenario) -> None:
    grown = by_hand.changed(
        {"horizon": {"first_year": 2030, "last_year": 2031}},
        sites=pd.DataFrame({"id": ["007", "NA"]}),
        species=pd.DataFrame({"id": ["oak", "ash"]}),
        demand=pd.DataFrame({"site": ["007", "NA"], "species": ["oak", "ash"], "year": [2030, 2031], "demand": [2, 3]}),
    )

    plan = outplant.solve(grown, out=False)

    assert list(plan.species["id"]) == ["oak", "ash"]
    assert plan.table("years.facilities").groupby("year")["production"].sum().to_dict() == {2030: 2, 2031: 3}


def test_a_schedule_is_a_data_frame(by_hand: outplant.Scenario) -> None:
    years = by_hand.changed({"horizon": {"first_year": 2030, "last_year": 2031}})
    schedule = pd.DataFrame({"facility": ["west"], "year": [2030]})

    assert list(outplant.evaluate(years, schedule=schedule, out=False).facilities["id"]) == ["west"]


def test_a_starter_takes_its_preset(tmp_path: Path) -> None:
    assert 'stock = "seedlings"' in outplant.init(tmp_path, preset="trees").read_text(encoding="utf-8")


def test_a_sweep_is_a_row_a_run(by_hand: outplant.Scenario) -> None:
    sweep = outplant.study("sweep", by_hand, vary={"facilities.min_open": [None, 2], "transport.cost_per_km": "0:1:1"})

    assert list(sweep.runs["parameters.transport.cost_per_km"]) == [0, 1, 0, 1]
    assert list(sweep.runs["total_cost"]) == pytest.approx([100, 270, 200, 270])


def test_a_range_is_one_setting(starter: Path) -> None:
    ranges = {"uncertainty": {"transport": {"cost_per_km": {"distribution": "uniform", "min": 50, "max": 60}}}}
    runs = outplant.study("uncertainty", starter, settings=ranges, runs=20, out=False).runs

    assert runs["parameters.transport.cost_per_km"].between(50, 60).all() and len(runs) == 20


def test_a_fit_takes_a_frame() -> None:
    trials = pd.DataFrame({"growth_time": [1, 2, 4, 8, 12], "deployed": 1000, "survived": [100, 170, 260, 340, 370]})
    fitted = outplant.fit(trials, unit="months")

    assert list(fitted.batches["survived"]) == list(trials["survived"])
    assert fitted.report.exists()


def test_tables_are_found_at_any_depth_whatever_their_names() -> None:
    years = [{"year": 2030, "nests": [{"id": "a"}, {"id": "b"}]}, {"year": 2031, "nests": [{"id": "a"}]}]
    result = outplant.Result({"warnings": [], "summary": {"years": years}})

    assert result.tables == ["summary.years", "summary.years.nests"]
    assert result.table("summary.years.nests").to_dict("list") == {"year": [2030, 2030, 2031], "id": ["a", "b", "a"]}
    assert result.warnings == []
    with pytest.raises(KeyError, match="It has summary.years"):
        result.table("summary")


@pytest.mark.skipif(sys.platform == "win32", reason="A process cannot send itself Ctrl+C on Windows.")
def test_an_interrupt_keeps_the_best_plan(settings: dict[str, Any]) -> None:
    # Distances at random leave so many networks nearly as good that no proof comes in hours.
    draw = random.Random(1)
    ids = [f"p{k}" for k in range(400)]
    km = pd.DataFrame([[draw.randint(1000, 2000) for _ in ids] for _ in ids], pd.Index(ids, name="site"), ids)
    places = pd.DataFrame({"id": ids})
    hard = outplant.Scenario(settings=settings, sites=places.assign(demand=1), facilities=places, distances=km)
    hard = hard.changed({"facilities.fixed_capital": 1500})

    # On a slow machine the interrupt may come before any plan, and then it is raised again.
    for seconds in (2, 8, 32):
        threading.Timer(seconds, os.kill, (os.getpid(), signal.SIGINT)).start()
        try:
            with pytest.warns(outplant.OutplantWarning, match="Interrupted"):
                plan = outplant.solve(hard, time_limit=600, out=False)
        except KeyboardInterrupt:
            continue
        assert plan.status == "feasible" and plan.gap > 0
        return
    pytest.fail("No interrupt left a plan.")


@pytest.mark.skipif(sys.platform == "win32", reason="A process cannot send itself Ctrl+C on Windows.")
def test_an_interrupted_study_of_data_frames_keeps_its_runs_and_resumes(
    by_hand: outplant.Scenario, tmp_path: Path
) -> None:
    def saved_runs() -> int:
        journal = tmp_path / "unfinished.jsonl"
        return journal.read_bytes().count(b'"job"') if journal.exists() else 0

    def interrupt_after(runs: int, ended: threading.Event) -> None:
        while not ended.wait(0.05):
            if saved_runs() > runs:
                os.kill(os.getpid(), signal.SIGINT)
                return

    counts = []
    for _ in range(2):
        ended = threading.Event()
        threading.Thread(target=interrupt_after, args=(saved_runs(), ended)).start()
        try:
            costs = {"transport.cost_per_km": "1:10000:1"}
            sweep = outplant.study("sweep", by_hand, vary=costs, engine="mip", threads=1, out=tmp_path)
        finally:
            ended.set()
        assert sweep.stopped
        counts.append(sweep.status_counts["optimal"])

    assert 0 < counts[0] < counts[1] < 10_000
