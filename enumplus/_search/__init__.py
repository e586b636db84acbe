"""The EnumPlus search. It knows nothing of files, drawing or wording."""
