"""A trace or a run made ready for the player: plain data, with all the wording."""
