"""A function for each command."""

from __future__ import annotations

import json
import os
import re
import shutil
import tempfile
import warnings
import weakref
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any, Literal, Union

import pandas as pd

from outplant._command import Run, run
from outplant._errors import InputError, NoPlanError, OutplantError, OutplantWarning
from outplant._result import Result
from outplant._scenario import FilePath, Scenario, Settings, scenario_arguments
from outplant._values import is_list, plain, toml, write_frame

ScenarioLike = Union[Scenario, FilePath]
Out = Union[FilePath, Literal[False], None]

BAD_INPUT = 2
WITHOUT_PLAN = (3, 4)


def solve(scenario: ScenarioLike, *, settings: Settings | None = None, out: Out = None, **flags: Any) -> Result:
    """The best plan. Flags include ``time_limit`` (seconds), ``gap`` and ``engine``.

    :raises InputError: The input cannot be used.
    :raises NoPlanError: No plan exists, or none was found in the time.
    """
    return _ask(["solve"], _given(scenario, settings), out, flags)


def evaluate(
    scenario: ScenarioLike,
    open: Iterable[str] | None = None,
    *,
    settings: Settings | None = None,
    out: Out = None,
    **flags: Any,
) -> Result:
    """The best plan that opens just these facilities, by id or name, and how far it is from the best of all.

    With a horizon, ``schedule`` may be a DataFrame of ``facility``, ``year`` and optionally ``built_area_m2``.
    """
    return _ask(["evaluate"], _given(scenario, settings), out, {"open": open, **flags})


def alternatives(scenario: ScenarioLike, *, settings: Settings | None = None, out: Out = None, **flags: Any) -> Result:
    """The next-best sets of facilities (``count`` of them), and the cost of losing or forcing each facility."""
    return _ask(["alternatives"], _given(scenario, settings), out, flags)


def compare(a: ScenarioLike, b: ScenarioLike, *, out: Out = None, **flags: Any) -> Result:
    """Two scenarios, or saved plans, side by side."""

    def sides(folder: Path) -> list[str]:
        file_a, *set_a = scenario_arguments(_scenario(a), folder / "a", "--set-a")
        file_b, *set_b = scenario_arguments(_scenario(b), folder / "b", "--set-b")
        return [file_a, file_b, *set_a, *set_b]

    return _ask(["compare"], sides, out, flags)


def study(
    kind: str, scenario: ScenarioLike, *, settings: Settings | None = None, out: Out = None, **flags: Any
) -> Result:
    """A study, such as ``"sweep"``, ``"subsets"``, ``"costs"`` or ``"uncertainty"``. Its ``runs`` are a DataFrame.

    A sweep takes ``vary={"survival.c": [10, 20, 30]}``. A study that is interrupted returns the runs that had ended,
    and with ``out`` the same call resumes it.
    """
    return _ask(["study", kind], _given(scenario, settings), out, flags)


def fit(trials: pd.DataFrame | FilePath, *, out: Out = None, **flags: Any) -> Result:
    """Survival curves fitted to trials, with ``growth_time``, ``deployed`` and ``survived``. Flags include ``unit``."""
    return _ask(["fit"], lambda folder: [_word(trials, folder, "trials")], out, flags)


def init(folder: FilePath, *, preset: str | None = None) -> Path:
    """Writes a commented scenario with made-up tables, and returns the path of its file.

    ``preset`` is what is grown, such as ``"trees"``. ``outplant init --help`` lists them.
    """
    folder = Path(folder).expanduser().absolute()
    done = run(["init", str(folder), *_flags({"preset": preset}, folder)])
    if done.code != 0:
        raise _failure(done, done.messages)
    return folder / "scenario.toml"


def _scenario(given: ScenarioLike) -> Scenario:
    if isinstance(given, pd.DataFrame):
        raise TypeError("A table is not a scenario. Pass outplant.Scenario(settings=..., sites=..., facilities=...).")
    return given if isinstance(given, Scenario) else Scenario(given)


def _given(scenario: ScenarioLike, settings: Settings | None) -> Callable[[Path], list[str]]:
    return lambda folder: scenario_arguments(_scenario(scenario).changed(settings), folder)


def _word(value: Any, folder: Path, name: str) -> str:
    """A value as one word of the command line."""
    if isinstance(value, pd.DataFrame):
        return str(write_frame(value, folder, name))
    if isinstance(value, Mapping):
        return toml(value)
    if is_list(value):
        return ",".join("none" if each is None else plain(each) for each in value)
    return plain(value)


def _flags(flags: Mapping[str, Any], folder: Path) -> Iterator[str]:
    for name, value in flags.items():
        flag = "--" + name.replace("_", "-")
        if name == "vary" and isinstance(value, Mapping):
            for key, values in value.items():
                yield from (flag, f"{key}={_word(values, folder, key)}")
        elif value is True:
            yield flag
        elif value is not None and value is not False:
            yield from (flag, _word(value, folder, name))


def _ask(command: list[str], inputs: Callable[[Path], list[str]], out: Out, flags: Mapping[str, Any]) -> Result:
    """Runs a command that answers with a document. ``inputs`` gives its arguments, and writes frames to a folder."""
    with ExitStack() as leaving, ExitStack() as temporary:
        if out:
            folder = Path(out).expanduser().absolute()
        else:
            folder = Path(tempfile.mkdtemp(prefix="outplant-"))
            temporary.callback(shutil.rmtree, folder, ignore_errors=True)

        # A study resumes only if its inputs have the paths that they had, so data frames go beside its saved runs.
        frames = folder / ".outplant-frames"
        frames.mkdir(parents=True, exist_ok=True)
        leaving.callback(shutil.rmtree, frames, ignore_errors=True)

        flags = {**flags, "json": True, "out": None if out is False else folder}
        done = run([*command, *inputs(frames), *_flags(flags, frames)])
        messages = [_without_folder(line, frames) for line in done.messages]
        for line in messages:
            if line.startswith("warning: "):
                warnings.warn(line.removeprefix("warning: "), OutplantWarning, stacklevel=3)
        if done.code not in (0, *WITHOUT_PLAN) or not done.output:
            raise _failure(done, messages)

        result = Result(json.loads(done.output), _written_folder(done))
        weakref.finalize(result, temporary.pop_all().close)

    if done.code in WITHOUT_PLAN and not result.document.get("stopped"):
        raise KeyboardInterrupt() if done.interrupted else NoPlanError(result)
    if done.interrupted:
        warnings.warn("Interrupted: this is what had been found so far.", OutplantWarning, stacklevel=3)
    return result


def _without_folder(message: str, frames: Path) -> str:
    """A data frame is best known by its name alone. The command gives paths in full or from the current folder."""
    return re.sub(rf"[^\s\"(]*{re.escape(frames.name)}[\\/]", "", message.replace(f"{frames}{os.sep}", ""))


def _written_folder(done: Run) -> Path | None:
    """As the command reports it: it is not the one asked for if a file there was open in another program."""
    for line in done.messages:
        match = re.match(r"Wrote (.*report\.html),", line)
        if match:
            return Path(match[1]).parent
    return None


def _failure(done: Run, messages: list[str]) -> BaseException:
    message = "\n".join(line.removeprefix("error: ") for line in messages if not line.startswith("warning: "))
    if done.interrupted:
        return KeyboardInterrupt(message)
    if done.code == BAD_INPUT:
        return InputError(message)
    return OutplantError(message or f"The outplant command ended with code {done.code} and no message.")
