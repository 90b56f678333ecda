"""Turns a call's arguments into a request. The model's schema tells where a dataset, a run or a list is wanted."""

from __future__ import annotations

import datetime
import decimal
import json
import math
import os
import re
from pathlib import Path
from typing import Any, Mapping

from . import _datasets, _typed_table
from ._datasets import Dataset
from ._errors import refusal
from ._gateway import Gateway, path_of
from ._runs import Run, Submission

_ID = re.compile(r"[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}", re.IGNORECASE)
Schema = Mapping[str, Any]


class Requests:
    """Builds the request of one call, and those of the request files that it names."""

    def __init__(self, gateway: Gateway, progress: bool | None) -> None:
        self._gateway = gateway
        self._progress = progress
        # What is named twice gets one id, since only the columns of one dataset or run are drawn together.
        self._uploaded: dict[object, tuple[object, str]] = {}
        self._ran: dict[Path, str | None] = {}

    def submission(self, subject: str | os.PathLike[str], given: dict[str, Any]) -> Submission:
        """`subject` is a model's id, or a request file whose members `given` overrides."""
        is_file = str(subject).endswith(".json")
        stored = _read_request(Path(subject)) if is_file else {"model": subject}
        schema = self._gateway.json("GET", path_of("models", stored["model"]))["parameters"]
        request: dict[str, Any] = {"parameters": {}}
        for source, folder in (given, Path()), (stored, Path(subject).parent):
            for name, value in source.items():
                if name == "parameters":
                    wanted = {key: one for key, one in (value or {}).items() if key not in request[name]}
                    request[name].update(self._members(wanted, schema, "", folder))
                elif name not in request and value is not None:
                    request[name] = self._value(value, {}, name, folder)
        return Submission(self._gateway, request)

    def _members(self, members: Mapping[Any, Any], schema: Schema, field: str, folder: Path) -> dict[str, Any]:
        """None leaves a member out, so that it takes its default."""
        converted = {}
        for key, value in members.items():
            name = str(key)
            below = f"{field}.{name}".lstrip(".")
            if value is None:
                continue
            if name == "dataset":
                converted[name] = self._dataset(value, below, folder)
            elif name == "run":
                converted[name] = self._run(value, below, folder)
            else:
                own = schema.get("properties", {}).get(name) or schema.get("additionalProperties") or {}
                converted[name] = self._value(value, own, below, folder)
        return converted

    def _value(self, value: Any, schema: Schema, field: str, folder: Path) -> Any:
        members = schema.get("properties", {})
        if "dataset" in members and hasattr(value, "to_frame"):
            value = value.to_frame(value.name or "value")
        if isinstance(value, Run):
            if "run" in members:
                return {"run": value.id}
            if "dataset" in members:
                return {"dataset": {"run": value.id}}
            return {"run": value.id, "summary": field.rpartition(".")[2]}
        if "dataset" in members and (isinstance(value, (str, os.PathLike, Dataset)) or _typed_table.is_frame(value)):
            return {"dataset": self._dataset(value, field, folder)}
        value = _typed_table.native(value)
        if isinstance(value, Mapping):
            converted = self._members(value, schema, field, folder)
        elif isinstance(value, (list, tuple, range)):
            # Only in a list does NaN stand for a gap, which the gateway takes in a series and refuses elsewhere.
            return [
                None
                if one is None or (isinstance(one, float) and math.isnan(one))
                else self._value(one, schema.get("items", {}), f"{field}.{position}", folder)
                for position, one in enumerate(value)
            ]
        else:
            converted = _scalar(value, field)
        return [converted] if schema.get("type") == "array" else converted

    def _dataset(self, source: Any, field: str, folder: Path) -> Any:
        if isinstance(source, Dataset):
            return source.id
        if isinstance(source, Run):
            return {"run": source.id}
        if isinstance(source, str) and _ID.fullmatch(source):
            return source
        options: dict[str, Any] = {}
        if isinstance(source, Mapping) and not _typed_table.is_table(source):
            if "file" not in source:
                return self._members(source, {}, field, folder)
            options = {name: value for name, value in source.items() if name != "file"}
            source = source["file"]
        if isinstance(source, (str, os.PathLike)):
            source = (folder / Path(source).expanduser()).resolve()
        key = (source if isinstance(source, Path) else id(source), repr(options))
        if key not in self._uploaded:
            # The source is kept too, or Python might give its id to another object.
            self._uploaded[key] = source, _datasets.upload(self._gateway, source, options, field).id
        return self._uploaded[key][1]

    def _run(self, source: Any, field: str, folder: Path) -> str:
        if isinstance(source, Run):
            return source.id
        if not isinstance(source, (str, os.PathLike)):
            raise refusal(field, f"must be a run, its id or a request file, not {type(source).__name__}.")
        if not str(source).endswith(".json"):
            return str(source)
        file = (folder / source).resolve()
        if file not in self._ran:
            self._ran[file] = None
            self._ran[file] = self.submission(file, {}).finish(self._progress).id
        run = self._ran[file]
        if run is None:
            raise refusal(field, f"names {file}, which needs its own result.")
        return run


def _scalar(value: Any, field: str) -> Any:
    if isinstance(value, datetime.date):
        return value.isoformat().removesuffix("T00:00:00")
    if isinstance(value, (float, decimal.Decimal)):
        if not math.isfinite(value):
            raise refusal(field, f"must be a finite number, not {value}. Leave it out to take the default.")
        return float(value)
    if not isinstance(value, (str, int)):
        raise refusal(field, f"cannot be a {type(value).__name__}. pigou.model() tells what each parameter takes.")
    return value


def _read_request(file: Path) -> dict[str, Any]:
    try:
        request = json.loads(file.read_bytes())
    except (OSError, ValueError) as failure:
        raise refusal(str(file), f"cannot be read as a request: {failure}.") from None
    if not isinstance(request, dict) or not isinstance(request.get("model"), str):
        raise refusal(str(file), 'names no model. A request is {"model": ..., "parameters": {...}}.')
    return request
