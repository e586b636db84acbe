"""The Streamlit entry point: `streamlit run app.py`, or `enumplus`."""

from enumplus._ui import frame

frame.navigation().run()
