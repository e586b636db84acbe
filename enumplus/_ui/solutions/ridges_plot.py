"""How W grows, level by level."""

from collections.abc import Sequence

import plotly.graph_objects as go

from enumplus._solutions.landscape import Ridge
from enumplus._text import number
from enumplus._ui.shell.plots import BLUE, GREY, ORANGE
from enumplus._ui.solutions.bars import bars_of


def ridges_figure(ridges: Sequence[Ridge]) -> go.Figure:
    """Each W_k on a line of its own, with the first descent running down them."""
    figure, residuals = go.Figure(), []
    for row, (_, problem, histogram) in enumerate(ridges):
        bars, peak, total = bars_of(problem, histogram), max(histogram.counts), sum(problem.items)
        figure.add_bar(
            x=[(bar.least + bar.most) / (2 * total) for bar in bars],
            y=[0.75 * (bar.subsets / peak) for bar in bars],
            base=row,
            width=max(0.006, 0.85 * (histogram.width / total) * (histogram.kind != "exact")),
            marker={"color": BLUE, "line_width": 0},
            hovertext=[bar.text for bar in bars],
            hoverinfo="text",
            showlegend=False,
        )
        residuals.append(max(-0.04, min(1.04, max(-total, min(2 * total, problem.target)) / total)))
    figure.add_scatter(
        x=residuals,
        y=list(range(len(ridges))),
        name="the heuristic’s first descent",
        mode="lines+markers",
        line_color=ORANGE,
        marker_size=10,
        hovertext=[f"level {r.k}: residual {number(r.problem.given_target)}" for r in ridges],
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
    has_negatives = any(ridge.problem.raised_by for ridge in ridges)
    least, most = ("least sum", "greatest sum") if has_negatives else ("0", "S<sub>k</sub>")
    figure.update_xaxes(
        tickvals=[0, 0.5, 1], ticktext=[least, "S<sub>k</sub>/2", most], range=[-0.06, 1.06]
    )
    return figure.update_layout(barmode="overlay")
