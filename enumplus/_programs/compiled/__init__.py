"""Starting and watching programs that run outside Python: C, C++, Java, and any command."""
