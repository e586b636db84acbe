"""The Streamlit side of the app. Workers import `work` alone, which needs no Streamlit."""
