"""Datasets: tables that the gateway stores, and that any run can name."""

from __future__ import annotations

import os
import tempfile
from pathlib import Path
from typing import IO, Any
from urllib.parse import urlencode

from . import _frames, _typed_table
from ._errors import refusal, warn
from ._gateway import Gateway, path_of


class Dataset:
    """A stored table. `columns` gives the type of each: "number", "text" or "date"."""

    def __init__(self, gateway: Gateway, described: dict[str, Any]) -> None:
        self._gateway = gateway
        self.id: str = described["id"]
        self.name: str = described["name"]
        self.rows: int = described["rows"]
        self.columns: dict[str, str] = {column["name"]: column["type"] for column in described["columns"]}
        self.warnings: list[str] = described["warnings"]

    def read(self) -> _frames.Table:
        """The whole table, as the gateway understood it."""
        return _frames.of_dataset(self._gateway.json("GET", f"{path_of('datasets', self.id)}/content?format=json"))

    def __repr__(self) -> str:
        return f"<Dataset {self.name!r}: {self.rows} rows, {len(self.columns)} columns, id {self.id}>"


def upload(gateway: Gateway, source: Any, options: dict[str, Any], field: str = "dataset") -> Dataset:
    if _typed_table.is_table(source):
        with tempfile.TemporaryFile() as typed:
            _typed_table.write(source, typed)
            return _send(gateway, typed, {"name": "data frame", **options})
    if not isinstance(source, (str, os.PathLike)):
        raise refusal(field, f"must be a pandas data frame, a dict of columns or a file, not {type(source).__name__}.")
    path = Path(source).expanduser()
    if not os.path.isfile(path):
        raise refusal(field, f"names {str(source)!r}, but there is no file {path.absolute()}.")
    with path.open("rb") as file:
        return _send(gateway, file, {"name": path.name, **options})


def _send(gateway: Gateway, body: IO[bytes], options: dict[str, Any]) -> Dataset:
    query = urlencode({name: value for name, value in options.items() if value is not None}, doseq=True)
    dataset = Dataset(gateway, gateway.json("POST", f"/v1/datasets?{query}", body))
    for warning in dataset.warnings:
        warn(f"{dataset.name}: {warning}")
    return dataset
