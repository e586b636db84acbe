"""`method="auto"`: reduce an instance to a few numbers, and finish with a method good there."""
