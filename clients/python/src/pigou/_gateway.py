"""Finds the gateway and calls it. Every call is safe to repeat, so a busy or restarting gateway is waited for."""

from __future__ import annotations

import contextlib
import http.client
import json
import os
import re
import sys
import time
from pathlib import Path
from typing import IO, Any
from urllib.parse import quote, urlsplit

from ._errors import NoGateway, PigouError, of_problem, refusal

_DEFAULT_URL = "http://localhost:8080"
_HOW_TO_START = (
    'Start one with "pigou up --detach" (in a checkout, "./pigou up --detach"), or set PIGOU_URL to your team\'s.'
)
# Busy, or a proxy's words for a gateway that is down or slow.
_PASSING = (429, 502, 503, 504)
_RETRY_SECONDS = 60.0
_PAUSE_SECONDS = 1.0
_CONNECT_SECONDS = 5
_ANSWER_SECONDS = 60
_UPLOAD_ANSWER_SECONDS = 3600

_chosen_url: str | None = None
# By URL. They are kept apart from runs, so that a run that is pickled and shared holds no key.
_keys: dict[str, str] = {}


def path_of(kind: str, name: object) -> str:
    if not isinstance(name, str) or not name:
        raise refusal("id", f"must be a text, not {type(name).__name__}." if name else "is missing.")
    return f"/v1/{kind}/{quote(name, safe='')}"


def _data_folder() -> Path:
    """The same folder as the command line's."""
    if os.environ.get("PIGOU_DATA"):
        return Path(os.environ["PIGOU_DATA"])
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        return Path("/var/lib/pigou")
    if sys.platform == "darwin":
        return Path.home() / "Library/Application Support/pigou"
    return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share") / "pigou"


def _local_url() -> str:
    folder = _data_folder()
    try:
        return str(json.loads((folder / "stack.json").read_bytes())["gateway"])
    except (OSError, ValueError, KeyError):
        # Whoever names a data folder means that stack, and no other that happens to have the usual port.
        if os.environ.get("PIGOU_DATA"):
            raise NoGateway(f"No gateway is up for PIGOU_DATA, {folder}. {_HOW_TO_START}") from None
        return _DEFAULT_URL


def choose(url: str | None, key: str | None) -> None:
    global _chosen_url
    _chosen_url = url
    if key is not None:
        _keys[Gateway().url] = key
    elif url is None:
        _keys.clear()


class Gateway:
    def __init__(self) -> None:
        self.url = (_chosen_url or os.environ.get("PIGOU_URL", "").strip() or _local_url()).rstrip("/")
        if not re.fullmatch(r"https?://([\w.-]+|\[[\da-fA-F:]+\])(:\d{1,5})?(/[!-~]*)?", self.url, re.ASCII):
            raise refusal("PIGOU_URL", f"must be written like {_DEFAULT_URL}, not {self.url!r}.")
        self._has_answered = False

    def json(self, method: str, path: str, body: bytes | IO[bytes] = b"", headers: dict[str, str] | None = None) -> Any:
        answer = self.call(method, path, body, headers)
        try:
            return json.loads(answer)
        except ValueError:
            raise NoGateway(f"What answers at {self.url} is not a Pigou gateway. {_HOW_TO_START}") from None

    def call(
        self, method: str, path: str, body: bytes | IO[bytes] = b"", headers: dict[str, str] | None = None
    ) -> bytes:
        """Retries for a minute, but fails at once at an address that has never answered."""
        deadline = time.monotonic() + _RETRY_SECONDS
        while True:
            connection = self._connection()
            reached = False
            try:
                connection.connect()
                reached = True
                status, answer = self._exchange(connection, method, path, body, headers or {})
            except (OSError, http.client.HTTPException) as failure:
                if not (reached or self._has_answered) or time.monotonic() > deadline:
                    raise NoGateway(f"No gateway answers at {self.url} ({failure}). {_HOW_TO_START}") from None
            else:
                self._has_answered = True
                if status < 300:
                    return answer
                if status not in _PASSING or time.monotonic() > deadline:
                    raise self._error(status, answer)
            finally:
                connection.close()
            time.sleep(_PAUSE_SECONDS)

    def _connection(self) -> http.client.HTTPConnection:
        address = urlsplit(self.url)
        if address.scheme == "https":
            return http.client.HTTPSConnection(address.netloc, timeout=_CONNECT_SECONDS)
        return http.client.HTTPConnection(address.netloc, timeout=_CONNECT_SECONDS)

    def _exchange(
        self,
        connection: http.client.HTTPConnection,
        method: str,
        path: str,
        body: bytes | IO[bytes],
        headers: dict[str, str],
    ) -> tuple[int, bytes]:
        sent = {"Content-Type": "application/json", **headers}
        key = _keys.get(self.url, os.environ.get("PIGOU_API_KEY", "")).strip()
        if not re.fullmatch(r"[ -~]*", key):
            raise refusal("PIGOU_API_KEY", "has a character that no key has. Copy the key again.")
        if key:
            sent["Authorization"] = f"Bearer {key}"
        if not isinstance(body, bytes):
            sent.update({"Content-Type": "application/octet-stream", "Content-Length": str(body.seek(0, os.SEEK_END))})
            body.seek(0)
        connection.sock.settimeout(_ANSWER_SECONDS if isinstance(body, bytes) else _UPLOAD_ANSWER_SECONDS)
        # A gateway that refuses a large upload hangs up before it is all sent, but its answer can still be read.
        with contextlib.suppress(BrokenPipeError, ConnectionResetError):
            connection.request(method, urlsplit(self.url).path + path, body or None, sent)
        with connection.getresponse() as response:
            return response.status, response.read()

    def _error(self, status: int, answer: bytes) -> PigouError:
        if b"urn:pigou:problem" not in answer:
            return NoGateway(f"{self.url} answers {status}, but not as a Pigou gateway. {_HOW_TO_START}")
        problem = json.loads(answer)
        return NoGateway(problem["detail"]) if status in _PASSING else of_problem(problem)
