"""How to run a program as its author does, and each language’s way to read one."""
