"""A trace made ready for the player: plain data, with all the wording."""
