"""Reading a Python file: its outline, and the code to run for each start."""
