"""`python -m enumplus` is the `enumplus` command."""

from enumplus._cli import main

if __name__ == "__main__":
    main(prog_name="enumplus")
