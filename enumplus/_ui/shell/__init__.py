"""What all pages share. Workers import `work` alone, which needs no Streamlit."""
