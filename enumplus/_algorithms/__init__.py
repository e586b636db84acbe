"""What a page does with any algorithm: its menu of options, the ladder, a target with hits."""
