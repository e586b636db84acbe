"""What all plots share."""

from typing import Any

import plotly.graph_objects as go
import streamlit as st

# Okabe and Ito's colours, which stay apart for colour-blind readers on light and dark.
BLUE, ORANGE, GREEN, PINK, SKY, RED, GREY = (
    "#2b8cc9",
    "#e69f00",
    "#009e73",
    "#cc79a7",
    "#56b4e9",
    "#d55e00",
    "#8793a1",
)
SERIES = (BLUE, ORANGE, GREEN, PINK, SKY, RED)
SYMBOLS = ("circle", "square", "diamond", "cross", "triangle-down", "star")


def show_plot(figure: go.Figure, alt: str, height: int, **settings: Any) -> Any:
    """Draw a figure in the app's manner, and return its selection if it has one."""
    figure.update_layout(
        height=height,
        margin={"l": 10, "r": 10, "t": 30, "b": 10},
        legend={"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom", "font_size": 14},
        font_size=14,
    )
    figure.update_xaxes(tickfont_size=14, title_font_size=15, exponentformat="power")
    figure.update_yaxes(tickfont_size=14, title_font_size=15, exponentformat="power")
    return st.plotly_chart(figure, alt=alt, config={"displayModeBar": False}, **settings)
