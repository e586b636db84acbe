"""Tables: how one is filled, what its cells mean, its first wrong cell, and its picture."""
