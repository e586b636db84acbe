"""The map of winners: a mark for the fastest in each cell, above how far EnumPlus is behind."""

from collections.abc import Sequence

import plotly.graph_objects as go

from enumplus._experiments.summary import Row
from enumplus._experiments.winners import ENTRANTS, OURS, Race, races
from enumplus._text import counted
from enumplus._ui.shell.plots import GREY, SERIES, SYMBOLS

_NOBODY = "all over budget"
_TIE_GAP = 0.3


def map_figure(rows: Sequence[Row]) -> go.Figure:
    figure, found = go.Figure(), races(rows)
    ns, bits = (sorted({cell[side] for cell in found}) for side in (0, 1))
    places = [(ns.index(n), bits.index(m), race) for (n, m), race in found.items()]
    names = [*(rival.name for rival in ENTRANTS), _NOBODY]
    for name, color, symbol in zip(names, (*SERIES, GREY), (*SYMBOLS, "x-open"), strict=True):
        won = [
            (x + _TIE_GAP * (tied.index(name) - (len(tied) - 1) / 2), y, _described(race))
            for x, y, race in places
            if name in (tied := race.winners() or [_NOBODY])
        ]
        # An empty trace would drop out of the legend, and hide that it took part.
        xs, ys, texts = zip(*won, strict=True) if won else ([None],) * 3
        figure.add_scatter(
            x=xs,
            y=ys,
            name=name,
            mode="markers",
            marker={"color": color, "symbol": symbol, "size": 13},
            hovertext=texts,
            hoverinfo="text",
        )
    figure.add_scatter(
        x=[x for x, _, _ in places],
        y=[y - 0.42 for _, y, _ in places],
        text=[_behind(race) for _, _, race in places],
        mode="text",
        textfont_size=12,
        hoverinfo="skip",
        showlegend=False,
    )
    for update, values in ((figure.update_xaxes, ns), (figure.update_yaxes, bits)):
        update(
            tickvals=list(range(len(values))),
            ticktext=values,
            range=[-0.7, len(values) - 0.6],
            showgrid=False,
            zeroline=False,
        )
    return figure


def _behind(race: Race) -> str:
    if not race.winners():
        return ""
    ratio = race.time(OURS) / race.time(race.winners()[0])
    return f"{'≥' if race.work[OURS].is_lower_bound else ''}{ratio:.{int(ratio < 10)}f}×"


def _described(race: Race) -> str:
    return "<br>".join(
        f"{name}: {race.work[name]} {unit}s, the time of {counted(round(race.time(name)), 'node')}"
        for name, unit, _ in ENTRANTS
    )
