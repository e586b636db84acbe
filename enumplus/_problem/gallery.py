"""The ready-made examples in assets/gallery.toml."""

import tomllib
from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple

from enumplus._assets import read_asset
from enumplus._problem.families import FAMILIES, Instance


class Example(NamedTuple):
    title: str
    shows: str
    instance: Instance
    options: Mapping[str, str]


def instance_of(entry: Mapping[str, Any]) -> Instance:
    """An entry's items and target: written out, or drawn from a family."""
    if "family" in entry:
        return FAMILIES[entry["family"]](entry["n"], entry.get("bits", 0), entry.get("seed", 0))
    return entry["items"], entry["target"]


@cache
def gallery() -> dict[str, Example]:
    """The examples by name. The first is the default."""
    return {
        name: Example(entry["title"], entry["shows"], instance_of(entry), entry.get("options", {}))
        for name, entry in tomllib.loads(read_asset("gallery.toml")).items()
    }
