"""The two runs of a comparison as the parameters of a link."""

from collections.abc import Mapping

from enumplus._limits import one_of
from enumplus._links import Choice, option_params, read_choice, read_options

# What run B changes; run A has the defaults.
_NAMED = {
    "memo": {"pruning": "exact"},
    "none": {"pruning": "none"},
    "order": {"order": "skip-first"},
}


def pair_in(link: Mapping[str, str]) -> tuple[Choice, Choice] | None:
    """The runs that a link names, if it does."""
    a, b = ({k[2:]: v for k, v in link.items() if k.startswith(side)} for side in ("a_", "b_"))
    if not (a or b or "pair" in link):
        return None
    pair = one_of("pair", link.get("pair", "custom"), [*_NAMED, "custom"])
    if pair == "custom":
        return read_choice(a), read_choice(b)
    return read_options({}), read_options(_NAMED[pair])


def pair_params(a: Choice, b: Choice) -> dict[str, str]:
    """The parameters that reopen two runs."""
    for pair in _NAMED:
        if pair_in({"pair": pair}) == (a, b):
            return {"pair": pair}
    sides = (("a_", a), ("b_", b))
    named = {side + k: v for side, choice in sides for k, v in option_params(choice).items()}
    return {"pair": "custom"} | named
