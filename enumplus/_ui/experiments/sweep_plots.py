"""The Experiments page's figures."""

from collections.abc import Sequence

import plotly.graph_objects as go

from enumplus._experiments.catalogue import Panel
from enumplus._experiments.summary import Point, Row, curves
from enumplus._ui.experiments.map_plot import map_figure
from enumplus._ui.shell.plots import GREY, SERIES, SYMBOLS


def panel_figure(panel: Panel, rows: Sequence[Row]) -> go.Figure:
    figure = map_figure(rows) if panel.name == "map" else _curves_figure(panel, rows)
    return figure.update_xaxes(title=panel.x).update_yaxes(title=panel.y)


def _curves_figure(panel: Panel, rows: Sequence[Row]) -> go.Figure:
    figure = go.Figure()
    found = curves(rows, panel.name)
    for (name, points), color, symbol in zip(found.items(), SERIES, SYMBOLS, strict=False):
        spread = {
            "array": [point.high - point.median for point in points],
            "arrayminus": [point.median - point.low for point in points],
        }
        figure.add_scatter(
            x=[point.x for point in points],
            y=[point.mean if panel.is_share else point.median for point in points],
            error_y=None if panel.is_share else spread,
            name=name,
            mode="lines+markers",
            marker={"color": color, "symbol": symbol, "size": 8},
            hovertext=[_described(point, panel) for point in points],
            hoverinfo="text+x",
        )
    cut_short = [point for points in found.values() for point in points if point.over_budget]
    if cut_short:
        figure.add_scatter(
            x=[point.x for point in cut_short],
            y=[point.mean if panel.is_share else point.median for point in cut_short],
            text=[f"{point.over_budget}/{point.runs}" for point in cut_short],
            name="runs over budget",
            mode="markers+text",
            textposition="middle right",
            cliponaxis=False,
            marker={"color": GREY, "symbol": "triangle-up-open", "size": 20},
            hoverinfo="skip",
        )
    xs = sorted({point.x for points in found.values() for point in points})
    for (name, curve), dash in zip(panel.references.items(), ("dash", "dot"), strict=False):
        figure.add_scatter(
            x=xs,
            y=list(map(curve, xs)),
            name=name,
            mode="lines",
            line={"color": GREY, "dash": dash},
        )
    if panel.log_x:
        ticks = [0.5, 1, 2, 4, 16, 64, 256, 1024, 4096, 16384, 65536]
        figure.update_xaxes(type="log", tickvals=ticks, ticktext=[f"{tick:,}" for tick in ticks])
    medians = [point.median for points in found.values() for point in points]
    if panel.is_share:
        figure.update_yaxes(tickformat=".0%", range=[-0.05, 1.05])
    elif not panel.log_y:
        figure.update_yaxes(rangemode="tozero")
    elif medians and max(medians) < 20 * min(medians):
        figure.update_yaxes(type="log", dtick="D2", tickformat=",")  # ticks at 1, 2 and 5
    else:
        figure.update_yaxes(type="log", dtick=1)
    return figure.update_layout(showlegend=True)


def _described(point: Point, panel: Panel) -> str:
    value = f"{point.mean:.0%}" if panel.is_share else f"median {point}"
    return f"{value} of {point.runs} runs; {point.over_budget} over budget"
