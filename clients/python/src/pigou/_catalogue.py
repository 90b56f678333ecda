"""A model's help, from the gateway's catalogue."""

from __future__ import annotations

import json
import textwrap
from typing import Any, Iterator

_WIDTH = 100
_LIMITS = {"minimum": "at least", "exclusiveMinimum": "above", "maximum": "at most"}


class Model:
    """A model. Print it for its help. `parameters` has each one's JSON Schema, and `examples` requests that run."""

    def __init__(self, described: dict[str, Any]) -> None:
        self._described = described
        self.id: str = described["id"]
        self.title: str = described["title"]
        self.parameters: dict[str, dict[str, Any]] = described["parameters"]["properties"]
        self.outputs: dict[str, Any] = described["outputs"]
        self.examples: dict[str, dict[str, Any]] = {one["file"]: one["request"] for one in described["examples"]}

    def __repr__(self) -> str:
        described = self._described
        required = described["parameters"].get("required", [])
        names = dict.fromkeys([*required, *described.get("leadingParameters", []), *self.parameters])
        lines = [f"{self.id}: {self.title}", _wrapped(described["description"]), _wrapped(described["source"])]
        lines += ["", "Parameters, the most used first"]
        for name in names:
            lines += _parameter(name, self.parameters[name], name in required)
        lines += ["", "Summary"]
        for output in self.outputs["summary"]:
            lines += [f"  {output['name']}  {output['unit']}".rstrip(), _wrapped(output["meaning"], 6)]
        lines += ["", f"Tables: {', '.join(self.outputs['tables']) or 'none'}"]
        lines += [f"Preset of ensembles: {preset['id']}" for preset in described["distributionPresets"]]
        return "\n".join(lines)


def _parameter(name: str, schema: dict[str, Any], is_required: bool) -> Iterator[str]:
    default = json.dumps(schema["default"], ensure_ascii=False) if "default" in schema else ""
    facts = [
        "required" if is_required else "",
        schema.get("format", ""),
        " | ".join(schema.get("enum", [])),
        *(f"{words} {schema[limit]:g}" for limit, words in _LIMITS.items() if limit in schema),
        schema.get("unit", ""),
        default and f"default {textwrap.shorten(default, _WIDTH // 2)}",
    ]
    yield f"  {name}  {', '.join(filter(None, facts))}".rstrip()
    yield _wrapped(schema["description"], 6)
    holder = schema.get("items", schema)
    for member, own in holder.get("properties", {}).items():
        if "description" in own:
            yield from _parameter(f"{name}.{member}", own, member in holder.get("required", []))


def _wrapped(text: str, indent: int = 0) -> str:
    return textwrap.fill(text, _WIDTH, initial_indent=" " * indent, subsequent_indent=" " * indent)
