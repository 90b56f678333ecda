"""A progress bar on one line of standard error."""

from __future__ import annotations

import sys

_WIDTH = 30


class ProgressBar:
    def __init__(self, wanted: bool | None) -> None:
        """With None, it is shown in a terminal or a notebook, but not in a log."""
        watched = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
        self._is_wanted = watched if wanted is None else wanted
        self._shown = ""

    def show(self, state: str, share: float) -> None:
        self._replace(f"{state:<7} [{'#' * int(share * _WIDTH):<{_WIDTH}}] {int(100 * share):3} %")

    def clear(self) -> None:
        self._replace("")

    def _replace(self, line: str) -> None:
        if self._is_wanted and line != self._shown:
            print(f"\r{line:<{len(self._shown)}}", end="" if line else "\r", file=sys.stderr, flush=True)
            self._shown = line
