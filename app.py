"""The Streamlit entry point: `streamlit run app.py`, or `enumplus`."""

from enumplus._ui.shell import frame

frame.navigation().run()
