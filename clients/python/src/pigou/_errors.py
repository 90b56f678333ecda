"""The package's exceptions and its warning."""

from __future__ import annotations

import inspect
import warnings
from typing import Any, Iterable, NamedTuple


class PigouError(Exception):
    """Anything that went wrong between a call and its result."""


class NoGateway(PigouError, ConnectionError):
    """No gateway answered, or it stayed too busy."""


class Fault(NamedTuple):
    """One thing wrong with a request. The field is written as in "panel.time"."""

    field: str
    detail: str


class InvalidInput(PigouError, ValueError):
    """The request or its data cannot be used. The message names each field and its cure, and so does `faults`."""

    def __init__(self, message: str, faults: Iterable[Fault] = ()) -> None:
        super().__init__(message)
        self.faults = list(faults)


class RunFailed(PigouError):
    """The run was cancelled, or the model found no result. `kind` is then the problem's type, such as "infeasible"."""

    def __init__(self, message: str, kind: str = "") -> None:
        super().__init__(message)
        self.kind = kind


class PigouWarning(UserWarning):
    """Something to know before quoting a number, such as an input that was converted or left out."""


def refusal(field: str, rule: str) -> InvalidInput:
    """A fault that is found before anything is sent."""
    return InvalidInput(f"{field} {rule}", [Fault(field, f"{field} {rule}")])


def of_problem(problem: dict[str, Any], of_run: bool = False) -> PigouError:
    """The exception for the gateway's problem details."""
    kind = problem["type"].rpartition(":")[2]
    if kind == "unauthorized":
        return PigouError(f"{problem['detail']} Set PIGOU_API_KEY, or call pigou.connect(key=...).")
    if kind in ("invalid-input", "malformed", "not-found", "too-large"):
        faults = [Fault(_field(fault["pointer"]), fault["detail"]) for fault in problem.get("errors") or []]
        return InvalidInput("\n".join(map(_line, faults)) or problem["detail"], faults)
    return RunFailed(problem["detail"], kind) if of_run else PigouError(problem["detail"])


def _field(pointer: str) -> str:
    return pointer.removeprefix("#").removeprefix("/parameters/").strip("/").replace("/", ".")


def _line(fault: Fault) -> str:
    return fault.detail if fault.field.rpartition(".")[2] in fault.detail else f"{fault.field}: {fault.detail}"


def warn(text: str) -> None:
    """Warns at the caller's line. It does so every time: Python would hide the same warning about a second run."""
    frame = inspect.currentframe()
    while frame and frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
    file, line = (frame.f_code.co_filename, frame.f_lineno) if frame else (__file__, 0)
    warnings.warn_explicit(text, PigouWarning, file, line)
