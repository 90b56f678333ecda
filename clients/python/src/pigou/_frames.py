"""Turns the gateway's tables into data frames, or into dicts of lists where pandas is not installed."""

from __future__ import annotations

import datetime
import importlib
import re
from typing import Any

Table = Any
"""A pandas.DataFrame if pandas is installed, and else a dict with a list for each column."""

_DAY = re.compile(r"\d{4}-\d\d-\d\d")


def _pandas() -> Any:
    try:
        return importlib.import_module("pandas")
    except ImportError:
        return None


def of_columns(columns: dict[str, list[Any]], units: dict[str, str] | None = None) -> Table:
    """A result's table. Its JSON has no type for dates, so a column of nothing but days is taken for one."""
    typed = {name: _dates(cells) if _are_days(cells) else cells for name, cells in columns.items()}
    return _table(typed, {}, units or {})


def of_records(records: list[dict[str, Any]], names: list[str]) -> Table:
    return _table({name: [record.get(name) for record in records] for name in names}, {}, {})


def of_dataset(content: dict[str, Any]) -> Table:
    columns = {}
    for position, column in enumerate(content["columns"]):
        cells = [row[position] for row in content["rows"]]
        if column["type"] == "date":
            cells = _dates(cells)
        elif column["type"] == "number":
            cells = [float(cell) if isinstance(cell, str) else cell for cell in cells]
        columns[column["name"]] = cells
    types = {column["name"]: column["type"] for column in content["columns"]}
    return _table(columns, types, {column["name"]: column["unit"] for column in content["columns"] if "unit" in column})


def _are_days(cells: list[Any]) -> bool:
    present = {cell for cell in cells if cell is not None}
    try:
        return bool(present) and all(_DAY.fullmatch(cell) and datetime.date.fromisoformat(cell) for cell in present)
    except (TypeError, ValueError):
        return False


def _dates(cells: list[str | None]) -> list[datetime.date | None]:
    """A month, such as 2020-04, becomes its first day."""
    return [None if cell is None else datetime.date.fromisoformat(f"{cell}-01"[:10]) for cell in cells]


def _table(columns: dict[str, list[Any]], types: dict[str, str], units: dict[str, str]) -> Table:
    pandas = _pandas()
    if pandas is None:
        return columns
    frame = pandas.DataFrame({name: _series(pandas, cells, types.get(name)) for name, cells in columns.items()})
    frame.attrs["units"] = units
    return frame


def _series(pandas: Any, cells: list[Any], declared: str | None) -> Any:
    first = next((cell for cell in cells if cell is not None), None)
    if declared == "date" or isinstance(first, datetime.date):
        try:
            # From texts, they get the resolution that pandas gives a user's own dates.
            return pandas.Series(pandas.to_datetime([cell and cell.isoformat() for cell in cells]))
        except pandas.errors.OutOfBoundsDatetime:
            # Before pandas 3, its dates end in 2262, and climate projections go on.
            return pandas.Series(cells, dtype=object)
    if first is None:
        return pandas.Series(cells, dtype=object if declared == "text" else float)
    return pandas.Series(cells, dtype="boolean" if isinstance(first, bool) and None in cells else None)
