"""The Solutions page's figures. Plotly takes floats, so exact values travel as hover text."""

import math
from collections.abc import Sequence

import plotly.graph_objects as go
from plotly.subplots import make_subplots

from enumplus._counting.histograms import Histogram
from enumplus._solutions.landscape import Landscape, Ridge
from enumplus._ui.shell.plots import BLUE, GREEN, GREY, ORANGE, PINK

KINDS = {"exact": "exact", "binned": "exact, in bins", "estimate": "an estimate"}

_FLOAT_DIGITS = 200
_COSTS = {
    "found": ("found", GREEN, "circle"),
    "none": ("no subset", GREY, "square"),
    "undecided": ("over budget: at least this", ORANGE, "triangle-up"),
}


def _unit(largest: int) -> tuple[int, str]:
    """A power of ten that brings numbers within a float's range, and how to label it."""
    digits = max(0, len(str(largest)) - _FLOAT_DIGITS)
    return 10**digits, f" (× 10<sup>{digits}</sup>)" if digits else ""


def _centres(bars: Histogram, unit: int) -> list[float]:
    return [(2 * start + bars.width - 1) / (2 * unit) for start in bars.starts]


def _sums(starts: Sequence[int], width: int = 1) -> list[tuple[str, str]]:
    return [(str(start), str(start + width - 1)) for start in starts]


def _bar_text(bars: Histogram, start: int, count: int) -> str:
    sums = f"sum {start}" if bars.width == 1 else f"sums {start} to {start + bars.width - 1}"
    digits = str(count)
    if bars.kind == "estimate" or len(digits) > 60:
        return f"{sums}: about {digits[0]}.{digits[1:2] or 0} × 10<sup>{len(digits) - 1}</sup>"
    return f"{sums}: {count:,}"


def landscape_figure(view: Landscape, *, log: bool) -> go.Figure:
    """W above the cost of each target. Each point's custom data is its least and greatest sum."""
    items, bars = view.problem.items, view.histogram
    total = sum(items)
    (unit, x_note), (y_unit, y_note) = (
        _unit(max(total, abs(view.problem.target))),
        _unit(max(bars.counts)),
    )
    heights = [count / y_unit for count in bars.counts]
    figure = make_subplots(2, 1, shared_xaxes=True, row_heights=[0.66, 0.34], vertical_spacing=0.05)
    figure.add_bar(
        x=_centres(bars, unit),
        y=heights,
        width=max(0.85 * (bars.width / unit), total / unit / 400),
        name=f"W, {KINDS[bars.kind]}",
        customdata=_sums(bars.starts, bars.width),
        marker={"color": BLUE, "line_width": 0},
        hovertext=[_bar_text(bars, *bar) for bar in zip(bars.starts, bars.counts, strict=True)],
        hoverinfo="text",
    )
    xs, ys = _normal_curve(items, bars.width, unit, y_unit)
    figure.add_scatter(
        x=xs, y=ys, name="normal curve", line_color=PINK, mode="lines", hoverinfo="skip"
    )
    if view.nearest:
        figure.add_scatter(
            x=[near / unit for near in view.nearest],
            y=[1 / y_unit] * len(view.nearest),
            name="nearest sums",
            customdata=_sums(view.nearest),
            mode="markers",
            marker={"color": GREEN, "symbol": "diamond", "size": 11},
            hovertext=[f"nearest sum {near}" for near in view.nearest],
            hoverinfo="text",
        )
    for status, (name, color, symbol) in _COSTS.items():
        if costs := [cost for cost in view.costs if cost.status == status]:
            figure.add_scatter(
                x=[cost.target / unit for cost in costs],
                y=[cost.expansions for cost in costs],
                name=name,
                customdata=_sums([cost.target for cost in costs]),
                mode="markers",
                marker={"color": color, "symbol": symbol, "size": 6},
                hovertext=[f"target {c.target}: {c.expansions:,} expansions" for c in costs],
                hoverinfo="text",
                row=2,
                col=1,
            )
    target, centre = view.problem.target / unit, total / (2 * unit)
    for label, x, color, dash, side in (
        ("E", target, ORANGE, "solid", target >= centre),
        ("S/2", centre, GREY, "dash", target < centre),
    ):
        figure.add_vline(x, line={"color": color, "dash": dash, "width": 2})
        anchor = "left" if side else "right"
        figure.add_annotation(
            x=x,
            y=1,
            yref="y domain",
            text=f"<b>{label}</b>",
            xanchor=anchor,
            xshift=4 if side else -4,
            showarrow=False,
        )

    peak, least = max(*heights, *ys), min(height for height in heights if height)
    limits = [math.log10(least / 2), math.log10(2 * peak)] if log else [0, 1.15 * peak]
    figure.update_yaxes(
        title=f"subsets{y_note}", type="log" if log else "linear", range=limits, row=1
    )
    if peak < 5 and not log:
        figure.update_yaxes(dtick=1, row=1)
    figure.update_yaxes(title="expansions", rangemode="tozero", row=2)
    sampled = (
        ""
        if len(view.costs) == total + 1
        else f"; the cost is sampled at {len(view.costs)} targets"
    )
    return figure.update_xaxes(title=f"sum{x_note}{sampled}", row=2)


def _normal_curve(
    items: Sequence[int], width: int, unit: int, y_unit: int
) -> tuple[list[float], list[float]]:
    """Subsets per bar if sums were normal, with mean S/2 and variance Σa²/4."""
    total = sum(items)
    spread = math.sqrt(sum((item / total) ** 2 for item in items)) / 2
    log_peak = (
        len(items) * math.log(2) + math.log(width) - math.log(total) - math.log(y_unit)
    ) - math.log(spread * math.sqrt(2 * math.pi))
    shares = [i / 400 for i in range(401)]
    heights = [math.exp(log_peak - ((share - 0.5) / spread) ** 2 / 2) for share in shares]
    return [share * (total / unit) for share in shares], heights


def ridges_figure(ridges: Sequence[Ridge]) -> go.Figure:
    """Each W_k on a line of its own, from 0 to S_k, with the first descent running down them."""
    figure = go.Figure()
    for row, ridge in enumerate(ridges):
        bars, peak = ridge.histogram, max(ridge.histogram.counts)
        figure.add_bar(
            x=_centres(bars, ridge.total),
            y=[0.75 * (count / peak) for count in bars.counts],
            base=row,
            width=max(0.006, 0.85 * (bars.width / ridge.total) * (bars.kind != "exact")),
            marker={"color": BLUE, "line_width": 0},
            hovertext=[_bar_text(bars, *bar) for bar in zip(bars.starts, bars.counts, strict=True)],
            hoverinfo="text",
            showlegend=False,
        )
    clamped = [max(-r.total, min(2 * r.total, r.residual)) / r.total for r in ridges]
    figure.add_scatter(
        x=[max(-0.04, min(1.04, share)) for share in clamped],
        y=list(range(len(ridges))),
        name="the heuristic’s first descent",
        mode="lines+markers",
        line_color=ORANGE,
        marker_size=10,
        hovertext=[f"level {ridge.k}: residual {ridge.residual}" for ridge in ridges],
        hoverinfo="text",
        showlegend=True,
    )
    figure.add_vline(0.5, line={"color": GREY, "dash": "dash"})
    labels = [
        f"k = {r.k}" + (", estimate" if r.histogram.kind == "estimate" else "") for r in ridges
    ]
    figure.update_yaxes(
        tickvals=list(range(len(ridges))), ticktext=labels, range=[-0.3, len(ridges)]
    )
    figure.update_xaxes(
        tickvals=[0, 0.5, 1],
        ticktext=["0", "S<sub>k</sub>/2", "S<sub>k</sub>"],
        range=[-0.06, 1.06],
    )
    return figure.update_layout(barmode="overlay")
