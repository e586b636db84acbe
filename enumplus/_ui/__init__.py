"""The Streamlit side of the app: a folder for each page, beside the shell that they share."""
