"""Runs the models of a Pigou gateway: the one at PIGOU_URL, or else the local one.

    run = pigou.run("dice", vintage="2016R")
    run.summary["socialCostOfCarbon"]
    run.tables["path"]

`pigou.models()` lists the models, and `pigou.model(id)` prints one's parameters.
"""

from __future__ import annotations

import os
from typing import Any, Mapping
from urllib.parse import urlencode

from . import _datasets, _frames, _gateway
from ._catalogue import Model
from ._datasets import Dataset
from ._errors import Fault, InvalidInput, NoGateway, PigouError, PigouWarning, RunFailed, refusal
from ._gateway import Gateway, path_of
from ._requests import Requests
from ._runs import Run

__all__ = [
    "Dataset",
    "Fault",
    "InvalidInput",
    "Model",
    "NoGateway",
    "PigouError",
    "PigouWarning",
    "Run",
    "RunFailed",
    "connect",
    "get_dataset",
    "get_run",
    "model",
    "models",
    "run",
    "runs",
    "submit",
    "upload",
]

_RUNS_IN_A_PAGE = 1000


def connect(url: str | None = None, key: str | None = None) -> None:
    """Sets the gateway and key of later calls, in place of PIGOU_URL and PIGOU_API_KEY. With neither, resets."""
    _gateway.choose(url, key)


def run(
    model: str | os.PathLike[str],
    /,
    *,
    label: str | None = None,
    ensemble: Mapping[str, Any] | None = None,
    sweep: Mapping[str, Any] | None = None,
    sensitivity: Mapping[str, Any] | None = None,
    progress: bool | None = None,
    **parameters: Any,
) -> Run:
    """Runs a model, or the request in a .json file, and returns the run once it has succeeded.

    A data frame, a file or an earlier run can stand where a dataset or a series is wanted. For a number, a run gives
    its summary value of the same name. An interrupt cancels the run.

    label: a name to find the run by.
    ensemble, sweep, sensitivity: one of these makes many runs, as in `sweep={"timePreference": [0.001, 0.015]}`.
    progress: whether to show a bar; by default, in a terminal or a notebook.
    """
    given = dict(parameters=parameters, label=label, ensemble=ensemble, sweep=sweep, sensitivity=sensitivity)
    return Requests(Gateway(), progress).submission(model, given).finish(progress)


def submit(
    model: str | os.PathLike[str],
    /,
    *,
    label: str | None = None,
    ensemble: Mapping[str, Any] | None = None,
    sweep: Mapping[str, Any] | None = None,
    sensitivity: Mapping[str, Any] | None = None,
    **parameters: Any,
) -> Run:
    """The same as `run`, but returns at once. The run's `wait()` then gives the result."""
    given = dict(parameters=parameters, label=label, ensemble=ensemble, sweep=sweep, sensitivity=sensitivity)
    return Requests(Gateway(), None).submission(model, given).send()


def get_run(id: str) -> Run:
    """An earlier run, whether it has ended or not."""
    gateway = Gateway()
    return Run(gateway, gateway.json("GET", path_of("runs", id)))


def runs(
    *, model: str | None = None, state: str | None = None, label: str | None = None, limit: int = 50
) -> _frames.Table:
    """A table of your runs, the newest first."""
    gateway = Gateway()
    query = {"model": model, "state": state, "label": label, "limit": min(limit, _RUNS_IN_A_PAGE)}
    found: list[dict[str, Any]] = []
    while True:
        page = gateway.json("GET", f"/v1/runs?{urlencode({k: v for k, v in query.items() if v is not None})}")
        found += page["items"]
        if len(found) >= limit or not page["next"]:
            return _frames.of_records(found[:limit], ["id", "model", "label", "state", "submittedAt"])
        query["cursor"] = page["next"]


def models() -> _frames.Table:
    """A table of the models."""
    return _frames.of_records(Gateway().json("GET", "/v1/models")["items"], ["id", "title", "available"])


def model(id: str) -> Model:
    """A model, which prints as its help."""
    return Model(Gateway().json("GET", path_of("models", id)))


def upload(source: Any, /, **options: Any) -> Dataset:
    """Stores a data frame, a dict of columns or a file, for many runs. The options are such as `name` and `sheet`."""
    return _datasets.upload(Gateway(), source, options)


def get_dataset(source: str | Run, name: str = "dataset") -> Dataset:
    """The dataset with this id, or the one that a run made and has in its summary under this name."""
    if isinstance(source, Run) and not isinstance(source.summary.get(name), str):
        raise refusal("name", f"must name a dataset in the run's summary, which has {', '.join(source.summary)}.")
    gateway, dataset = (source._gateway, source.summary[name]) if isinstance(source, Run) else (Gateway(), source)
    return Dataset(gateway, gateway.json("GET", path_of("datasets", dataset)))
