"""Writes a data frame as the gateway's typed table, so that nothing about it is left to be guessed."""

from __future__ import annotations

import datetime
import decimal
import itertools
import json
import math
import numbers
import sys
from typing import IO, Any, Iterable, Mapping

from ._errors import refusal, warn

# A double holds every whole number up to this one.
_EXACT = 2**53
# An unnamed index from here up may be years or county codes. One that starts lower numbers the rows.
_LEAST_MEANINGFUL_INDEX = 1000
_ROWS_AT_ONCE = 10_000


def is_frame(value: Any) -> bool:
    return "pandas" in sys.modules and isinstance(value, getattr(sys.modules["pandas"], "DataFrame", ()))


def is_table(value: Any) -> bool:
    """Whether it is a data frame, or a dict of columns."""
    return is_frame(value) or (
        isinstance(value, Mapping)
        and all(
            isinstance(cells, Iterable) and not isinstance(cells, (str, bytes, Mapping)) for cells in value.values()
        )
    )


def native(value: Any) -> Any:
    """numpy's and pandas' arrays and numbers as Python's own."""
    if type(value).__module__ == "numpy" and value.dtype.kind in "Mm":
        # In nanoseconds, numpy would give a time as a whole number.
        value = value.astype(f"{value.dtype.kind}8[us]")
    return value.tolist() if hasattr(value, "tolist") else value


def write(table: Any, out: IO[bytes]) -> None:
    named = _frame_columns(table) if is_frame(table) else table.items()
    columns = [_typed(str(name), cells) for name, cells in named]
    lengths = {len(cells) for _, cells in columns}
    if len(lengths) != 1:
        raise refusal("dataset", f"must have columns, all of one length. Their lengths are {sorted(lengths)}.")
    out.write(f'{{"columns":{json.dumps([header for header, _ in columns])},"rows":['.encode())
    rows = zip(*(cells for _, cells in columns))
    separator = ""
    while some := list(itertools.islice(rows, _ROWS_AT_ONCE)):
        out.write((separator + json.dumps(some, separators=(",", ":"))[1:-1]).encode())
        separator = ","
    out.write(b"]}")


def _frame_columns(frame: Any) -> list[tuple[Any, Any]]:
    """The index comes first, unless it only numbers the rows or repeats a column."""
    if frame.columns.nlevels > 1:
        raise refusal("dataset", "has several levels of column names. Join them into one.")
    index = []
    for level, name in enumerate(frame.index.names):
        values = frame.index.get_level_values(level)
        counts_rows = name is None and values.dtype.kind in "iu" and not (values >= _LEAST_MEANINGFUL_INDEX).all()
        repeats = name in frame.columns and values.tolist() == native(frame[name])
        if not counts_rows and not repeats:
            unnamed = f"level_{level}" if frame.index.nlevels > 1 else "index"
            index.append((unnamed if name is None else name, values))
    return index + list(frame.items())


def _typed(name: str, column: Any) -> tuple[dict[str, str], list[Any]]:
    """The column's name and type, and its cells as JSON has them."""
    cells = list(native(column))
    if hasattr(column, "isna"):
        for row in column.isna().__array__().nonzero()[0]:
            cells[row] = None
    if any(hasattr(one, "tolist") for one in set(map(type, cells))):
        cells = [native(cell) for cell in cells]
    dtype = getattr(column, "dtype", None)
    classes = set(map(type, cells)) - {type(None)}
    if str(dtype) == "category":
        # A category is a factor, even if its levels are numbers.
        kind, cells = "text", [None if cell is None else str(cell) for cell in cells]
    elif not classes:
        kind = {"M": "date", "O": "text"}.get(getattr(dtype, "kind", ""), "number")
    elif str(dtype).startswith("period"):
        kind, cells = _periods(name, cells, str(dtype))
    else:
        kind, cells = _by_class(name, cells, classes)
    return {"name": name, "type": kind}, cells


def _by_class(name: str, cells: list[Any], classes: set[type]) -> tuple[str, list[Any]]:
    if all(issubclass(one, (numbers.Real, decimal.Decimal)) for one in classes):
        return _numbers(name, cells, classes)
    # In a list of texts or dates, NaN is a missing one.
    cells = [None if cell != cell else cell for cell in cells]
    classes = set(map(type, cells)) - {type(None)}
    if all(issubclass(one, str) for one in classes):
        return "text", cells
    if all(issubclass(one, datetime.date) for one in classes):
        return _dates(name, cells)
    found = " and ".join(sorted(one.__name__ for one in classes))
    raise refusal("dataset", f"has {found} in the column {name!r}. Make it all numbers, all texts or all dates.")


def _numbers(name: str, cells: list[Any], classes: set[type]) -> tuple[str, list[Any]]:
    if classes == {float} and all(map(math.isfinite, filter(None, cells))):
        return "number", cells
    if any(isinstance(cell, int) and abs(cell) > _EXACT for cell in cells):
        warn(f"The column {name!r} has whole numbers with more digits than a double holds, so it was sent as text.")
        return "text", [None if cell is None or cell != cell else str(cell) for cell in cells]
    floats = (math.nan if cell is None else float(cell) for cell in cells)
    return "number", [x if math.isfinite(x) else None if math.isnan(x) else json.dumps(x) for x in floats]


def _dates(name: str, cells: list[Any]) -> tuple[str, list[Any]]:
    # Dates are slow to write, and a panel has each many times.
    distinct = set(cells) - {None}
    has_times = any(isinstance(one, datetime.datetime) and one.time() != datetime.time() for one in distinct)
    if has_times:
        warn(f"The column {name!r} has times of day, so it was sent as text. For dates, drop the times first.")
    texts = {one: one.isoformat() if has_times else one.isoformat()[:10] for one in distinct}
    return "text" if has_times else "date", list(map(texts.get, cells))


def _periods(name: str, cells: list[Any], dtype: str) -> tuple[str, list[Any]]:
    """As the gateway reads them from Parquet: a year is a number, and a quarter is its first month."""
    frequency = dtype.removeprefix("period[")[0]
    if frequency in "AY":
        return "number", [None if cell is None else cell.year for cell in cells]
    if frequency in "QM":
        return "date", [None if cell is None else str(cell.asfreq("M", "start")) for cell in cells]
    return _dates(name, [None if cell is None else cell.start_time for cell in cells])
