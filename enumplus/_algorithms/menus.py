"""The options of each algorithm in plain words, for the app and the static course alike."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import NamedTuple

from enumplus._fields import options_of
from enumplus._links import TEXTBOOK_NAMES, Choice, read_choice, read_options
from enumplus._problem.gallery import gallery
from enumplus._search.labels import LABELS, TITLES, Label
from enumplus._search.options import Options
from enumplus._textbook.settings import OPTIONS, Settings


class Menu(NamedTuple):
    """One link parameter. With `several`, its value lists some labels' keys, or is "none"."""

    name: str
    title: str
    labels: dict[str, Label]
    several: bool = False


_TEXTBOOK = (
    Menu(
        "cuts",
        "Cuts",
        {
            "over": Label("Over: the sum is too large"),
            "short": Label("Short: the rest cannot reach"),
            "next": Label("Next: the next is too large", "Sorts the items, smallest first"),
        },
        several=True,
    ),
    Menu(
        "sort",
        "Order of the items",
        {
            "given": Label("As given"),
            "rising": Label("Smallest first"),
            "falling": Label("Largest first"),
        },
    ),
    Menu("all", "Finds", {"0": Label("The first solution"), "1": Label("All solutions")}),
)


def menus_of(algorithm: str) -> list[Menu]:
    """The options that an algorithm has, and no others."""
    if algorithm == "enumplus":
        return [Menu(name, TITLES[name], labels) for name, labels in LABELS.items()]
    return [menu for menu in _TEXTBOOK if menu.name in OPTIONS[algorithm]]


def values_of(choice: Choice) -> dict[str, str]:
    """A value for every menu, as a link would write it. Other algorithms' are at their defaults."""
    options = choice if isinstance(choice, Options) else read_options({})
    settings = choice if isinstance(choice, Settings) else Settings()
    return {name: str(value) for name, value in asdict(options).items()} | {
        "algorithm": settings.algorithm,
        "cuts": ",".join(settings.cuts) or "none",
        "sort": settings.sort,
        "all": str(int(settings.all)),
    }


def choice_of(values: Mapping[str, str]) -> Choice:
    """The reverse. Values that the algorithm has no use for are kept for the next one."""
    unused = set(TEXTBOOK_NAMES) - {"algorithm", *OPTIONS[values["algorithm"]]}
    return read_choice({name: value for name, value in values.items() if name not in unused})


def choice_in(link: Mapping[str, str]) -> Choice | None:
    """The algorithm that a link or its example sets, or `None` if it leaves it as it is."""
    options = options_of(link)
    example = None if "algorithm" in link else gallery().get(link.get("example", ""))
    params = {**(example.options if example else {}), **link}
    return read_choice(params, options) if params.keys() & set(TEXTBOOK_NAMES) else options


def chosen(values: Mapping[str, str], name: str, value: str) -> dict[str, str]:
    """The values after a user sets one. It brings along what it cannot do without."""
    after = {**values, name: value}
    if name == "preset":
        after["order"] = Options.of(value).order
    if name == "cuts" and "next" in value:
        after["sort"] = "rising"
    if name == "sort" and value != "rising":
        after["cuts"] = ",".join(cut for cut in after["cuts"].split(",") if cut != "next") or "none"
    return after
