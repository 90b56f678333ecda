"""A run: its submission, the wait for it, and its result."""

from __future__ import annotations

import base64
import contextlib
import functools
import html
import json
import uuid
from typing import Any
from urllib.parse import quote

from . import _frames
from ._errors import NoGateway, PigouError, RunFailed, of_problem, warn
from ._gateway import Gateway, path_of
from ._progress import ProgressBar

_WAIT_A_SECOND = {"Prefer": "wait=1"}
_CHARTS_IN_A_NOTEBOOK = 4


class Run:
    """A run of a model. Until it has succeeded, reading its result raises the reason why there is none."""

    def __init__(self, gateway: Gateway, described: dict[str, Any]) -> None:
        self._gateway = gateway
        self._described = described
        self._has_warned = False
        self.id: str = described["id"]
        self.model: str = described["model"]
        self.label: str | None = described["label"]
        self._path = path_of("runs", self.id)

    @property
    def state(self) -> str:
        """One of "queued", "running", "succeeded", "failed" and "cancelled", as last seen."""
        return str(self._described["state"])

    @property
    def parameters(self) -> dict[str, Any]:
        """Once the run has ended, every value used, the defaults too."""
        return dict(self._described["parameters"])

    @property
    def provenance(self) -> dict[str, Any]:
        """The release that computed the run, and how long that took."""
        return dict(self._described["provenance"])

    @property
    def summary(self) -> dict[str, Any]:
        """The single values, by name."""
        return dict(self._result()["summary"])

    @functools.cached_property
    def tables(self) -> dict[str, _frames.Table]:
        """The tables, by name. A data frame has its columns' units in `attrs["units"]`."""
        units = self.units
        return {
            table: _frames.of_columns(
                columns, {name: unit for name in columns if (unit := units.get(f"{table}.{name}") or units.get(name))}
            )
            for table, columns in self._result()["tables"].items()
        }

    @property
    def units(self) -> dict[str, str]:
        """The unit of each summary value and column that has one, with the year of its dollars."""
        return {**self._result()["units"], **self._result().get("fullUnits", {})}

    @property
    def warnings(self) -> list[str]:
        return list(self._result()["warnings"])

    def charts(self, most: int | None = None) -> dict[str, str]:
        """Each chart as the text of an SVG file, by name; or only the first so many."""
        return {chart["name"]: svg for chart, svg in self._drawn(most)}

    def wait(self, progress: bool | None = None) -> Run:
        """Returns this run once it has succeeded, or raises why it did not. An interrupt here leaves it running."""
        bar = ProgressBar(progress)
        try:
            while not self._has_ended():
                bar.show(self.state, self._described["progress"])
                self._described = self._gateway.json("GET", self._path, headers=_WAIT_A_SECOND)
        except NoGateway as outage:
            raise NoGateway(f'{outage} The run is kept: go on with pigou.get_run("{self.id}").wait().') from None
        finally:
            bar.clear()
        self._result()
        return self

    def cancel(self) -> None:
        """Stops the run. One that has ended stays as it is."""
        self._described = self._gateway.json("POST", f"{self._path}/cancel")

    def _has_ended(self) -> bool:
        return self.state not in ("queued", "running")

    def _result(self) -> dict[str, Any]:
        """Gives the result's warnings when it is first read, so that no number is had without them."""
        if self._described["error"]:
            raise of_problem(self._described["error"], of_run=True)
        if self.state == "cancelled":
            raise RunFailed(f"The run {self.id} was cancelled.", "cancelled")
        if not self._has_ended():
            raise PigouError(f"The run {self.id} has no result yet. Call its wait() first.")
        result: dict[str, Any] = self._described["result"]
        if not self._has_warned:
            self._has_warned = True
            for warning in result["warnings"]:
                warn(warning)
        return result

    def _drawn(self, most: int | None) -> list[tuple[dict[str, str], str]]:
        self._result()
        return [
            (chart, self._gateway.call("GET", f"{self._path}/charts/{quote(chart['name'], safe='')}").decode())
            for chart in self._gateway.json("GET", f"{self._path}/charts")["items"][:most]
        ]

    @functools.cached_property
    def _headlines(self) -> list[str]:
        return [
            f"{one['title']}: {one['value']} {one['unit']}".strip() + (f" ({one['detail']})" if one["detail"] else "")
            for one in self._gateway.json("GET", f"{self._path}/headlines")["items"]
        ]

    def _lines(self) -> list[str]:
        name = f"{self.model}: {self.label}" if self.label else self.model
        about = f"{name} (run {self.id}, {self.state})"
        result, error = self._described["result"], self._described["error"]
        if not result:
            return [about, error["detail"]] if error else [about]
        try:
            headlines = self._headlines
        except PigouError:
            # A run that was read can still be printed when its gateway is gone.
            headlines = [f"{name}: {value} {self.units.get(name, '')}".strip() for name, value in self.summary.items()]
        tables = [f"Tables: {', '.join(result['tables'])}"] if result["tables"] else []
        return [*headlines, *(f"Warning: {warning}" for warning in result["warnings"]), about, *tables]

    def __repr__(self) -> str:
        return "\n".join(self._lines())

    def _repr_html_(self) -> str:
        """For notebooks. A chart goes in as an image, where nothing in its text can run."""
        first, *rest = (html.escape(line) for line in self._lines())
        images = []
        with contextlib.suppress(PigouError):
            for chart, svg in self._drawn(_CHARTS_IN_A_NOTEBOOK):
                source = f"data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"
                images.append(f'<img alt="{html.escape(chart["title"])}" src="{source}" style="max-width: 100%">')
        return f"<div><p><strong>{first}</strong><br>{'<br>'.join(rest)}</p>{''.join(images)}</div>"


class Submission:
    """A request with its own Idempotency-Key, which makes one run however often it is sent."""

    def __init__(self, gateway: Gateway, request: dict[str, Any]) -> None:
        self._gateway = gateway
        self._body = json.dumps(request, allow_nan=False).encode()
        self._key = {"Idempotency-Key": str(uuid.uuid4())}

    def send(self, headers: dict[str, str] | None = None) -> Run:
        try:
            described = self._gateway.json("POST", "/v1/runs", self._body, {**self._key, **(headers or {})})
        except NoGateway as outage:
            raise NoGateway(f"{outage} If the run was accepted, pigou.runs() will list it.") from None
        return Run(self._gateway, described)

    def finish(self, progress: bool | None) -> Run:
        """Sends it and waits for the result. An interrupt cancels the run."""
        try:
            return self.send(_WAIT_A_SECOND).wait(progress)
        except KeyboardInterrupt:
            # The interrupt may have come before the run's id did. Sending again tells the id.
            try:
                self.send().cancel()
            except PigouError as failure:
                warn(f"The run could not be cancelled. {failure}")
            raise
