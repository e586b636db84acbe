"""W above the cost of each target, on an axis of the user's own sums."""

import math
from collections.abc import Iterable
from decimal import Decimal

import plotly.graph_objects as go
from plotly.subplots import make_subplots

from enumplus._problem.problem import Problem
from enumplus._solutions.landscape import Landscape
from enumplus._text import counted, number
from enumplus._ui.shell.plots import BLUE, GREEN, GREY, ORANGE, PINK
from enumplus._ui.solutions.bars import KINDS, bars_of

_FLOAT_DIGITS = 100
_COSTS = {
    "found": ("found", GREEN, "circle"),
    "none": ("no subset", GREY, "square"),
    "undecided": ("over budget: at least this", ORANGE, "triangle-up"),
}


class _Axis:
    """Places whole numbers, less `origin`, in units of 10**-places and within a float's range."""

    def __init__(self, largest: int, origin: int = 0, places: int = 0) -> None:
        magnitude = Decimal(largest).adjusted() - places
        power = magnitude if abs(magnitude) > _FLOAT_DIGITS else 0
        self.unit: int = 10 ** (places + power)
        self.note = f" (× 10<sup>{number(power)}</sup>)" if power else ""
        self._origin = origin

    def at(self, value: int) -> float:
        return (value - self._origin) / self.unit

    def between(self, least: int, most: int) -> float:
        return (self.at(least) + self.at(most)) / 2


def landscape_figure(view: Landscape, *, log: bool) -> go.Figure:
    """Each point's custom data is its least and greatest sum, as the search has them."""
    problem, histogram = view.problem, view.histogram
    total, bars = sum(problem.items), bars_of(problem, histogram)
    x, y = _Axis(total, problem.raised_by, problem.places), _Axis(max(histogram.counts))
    heights = [y.at(bar.subsets) for bar in bars]
    # Sums lie a common divisor apart, so that is what one bar stands for.
    spacing = math.gcd(*problem.items) if histogram.kind == "exact" else histogram.width
    figure = make_subplots(2, 1, shared_xaxes=True, row_heights=[0.66, 0.34], vertical_spacing=0.05)
    figure.add_bar(
        x=[x.between(bar.least, bar.most) for bar in bars],
        y=heights,
        width=max(0.85 * (histogram.width / x.unit), total / x.unit / 250),
        name=f"W, {KINDS[histogram.kind]}",
        customdata=_as_text((bar.least, bar.most) for bar in bars),
        marker={"color": BLUE, "line_width": 0},
        hovertext=[bar.text for bar in bars],
        hoverinfo="text",
    )
    xs, ys = _normal_curve(problem, spacing, x, y)
    figure.add_scatter(
        x=xs, y=ys, name="normal curve", line_color=PINK, mode="lines", hoverinfo="skip"
    )
    peak, floor = max(*heights, *ys), min(filter(None, heights)) / 2 if log else 0
    if view.nearest:
        figure.add_scatter(
            x=list(map(x.at, view.nearest)),
            y=[floor] * len(view.nearest),
            name="nearest sums",
            customdata=_as_text((near, near) for near in view.nearest),
            mode="markers",
            cliponaxis=False,
            marker={"color": GREEN, "symbol": "diamond", "size": 11},
            hovertext=[f"nearest sum {number(problem.amount(near))}" for near in view.nearest],
            hoverinfo="text",
        )
    _add_costs(figure, view, x)
    _mark_target_and_centre(figure, problem, x)

    limits = [math.log10(floor), math.log10(2 * peak)] if log else [0, 1.15 * peak]
    figure.update_yaxes(
        title=f"subsets{y.note}", type="log" if log else "linear", range=limits, row=1
    )
    if peak < 5 and not log:
        figure.update_yaxes(dtick=1, row=1)
    if peak < 10**6 and not log:
        figure.update_yaxes(tickformat=",", row=1)  # 2,000 and not 0.2×10⁴
    figure.update_yaxes(title="expansions", rangemode="tozero", row=2)
    if max(cost.expansions for cost in view.costs) < 5:
        figure.update_yaxes(dtick=1, row=2)
    sampled = "" if len(view.costs) == total + 1 else f"; cost at {len(view.costs)} targets"
    return figure.update_xaxes(title=f"sum{x.note}{sampled}", row=2)


def _as_text(ranges: Iterable[tuple[int, int]]) -> list[tuple[str, str]]:
    return [(str(least), str(most)) for least, most in ranges]


def _add_costs(figure: go.Figure, view: Landscape, x: _Axis) -> None:
    for status, (name, color, symbol) in _COSTS.items():
        if costs := [cost for cost in view.costs if cost.status == status]:
            at_least = "at least " if status == "undecided" else ""
            figure.add_scatter(
                x=[x.at(cost.target) for cost in costs],
                y=[cost.expansions for cost in costs],
                name=name,
                customdata=_as_text((cost.target, cost.target) for cost in costs),
                mode="markers",
                cliponaxis=False,
                marker={"color": color, "symbol": symbol, "size": 6},
                hovertext=[
                    f"target {number(view.problem.amount(cost.target))}: "
                    f"{at_least}{counted(cost.expansions, 'expansion')}"
                    for cost in costs
                ],
                hoverinfo="text",
                row=2,
                col=1,
            )


def _mark_target_and_centre(figure: go.Figure, problem: Problem, x: _Axis) -> None:
    def label(text: str, place: float, *, on_right: bool) -> None:
        figure.add_annotation(
            x=place,
            y=1,
            yref="y domain",
            text=f"<b>{text}</b>",
            xanchor="left" if on_right else "right",
            xshift=4 if on_right else -4,
            showarrow=False,
        )

    total, target = sum(problem.items), problem.target
    is_high = 2 * target >= total
    figure.add_vline(
        x.between(0, total), line={"color": GREY, "dash": "dash", "width": 2}, layer="below"
    )
    label("S/2", x.between(0, total), on_right=not is_high)
    if -total <= target <= 2 * total:
        figure.add_vline(x.at(target), line={"color": ORANGE, "width": 2}, layer="below")
        label("E", x.at(target), on_right=is_high)
    elif is_high:  # a line so far out would squeeze the bars into nothing
        label("E →", x.at(total), on_right=False)
    else:
        label("← E", x.at(0), on_right=True)


def _normal_curve(
    problem: Problem, spacing: int, x: _Axis, y: _Axis
) -> tuple[list[float], list[float]]:
    """Subsets per bar if sums were normal, with mean S/2 and variance Σa²/4."""
    total = sum(problem.items)
    spread = math.sqrt(sum((item / total) ** 2 for item in problem.items)) / 2
    log_peak = (
        len(problem.given) * math.log(2) + math.log(spacing) - math.log(total) - math.log(y.unit)
    ) - math.log(spread * math.sqrt(2 * math.pi))
    shares = [i / 400 for i in range(401)]
    heights = [math.exp(log_peak - ((share - 0.5) / spread) ** 2 / 2) for share in shares]
    return [x.at(0) + share * (total / x.unit) for share in shares], heights
