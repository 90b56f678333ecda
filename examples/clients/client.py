"""Finds the social cost of carbon under a 2 °C cap. It needs only Python's standard library.

PIGOU_URL=http://localhost:8080 python3 client.py
"""

import json
import os
import sys
import time
import urllib.error
import urllib.request
import uuid
from typing import Any

URL = os.environ.get("PIGOU_URL", "http://localhost:8080")
KEY = os.environ.get("PIGOU_API_KEY")


def call(path: str, body: Any = None) -> Any:
    """Waits out a busy gateway. Under one Idempotency-Key, a repeat makes no second run."""
    headers = {"Prefer": "wait=30", "Idempotency-Key": str(uuid.uuid4())}
    if KEY:
        headers["Authorization"] = f"Bearer {KEY}"
    data = None if body is None else json.dumps(body).encode()
    for _ in range(30):
        try:
            with urllib.request.urlopen(urllib.request.Request(URL + path, data, headers), timeout=60) as answer:
                return json.load(answer)
        except urllib.error.HTTPError as refusal:
            if refusal.code not in (429, 503):
                sys.exit(json.load(refusal)["detail"])
            time.sleep(int(refusal.headers.get("Retry-After", 2)))
    sys.exit("The gateway stays busy.")


run = call("/v1/runs", {"model": "dice", "parameters": {"maxTemperature": 2}})
while run["state"] in ("queued", "running"):
    run = call(f"/v1/runs/{run['id']}")
if run["state"] != "succeeded":
    sys.exit(run["error"]["detail"] if run["error"] else "The run was cancelled.")

path = run["result"]["tables"]["path"]
for year, cost in list(zip(path["year"], path["socialCostOfCarbon"]))[:7]:
    print(year, round(cost, 2))
