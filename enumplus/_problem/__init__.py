"""From what people type, paste and upload to a problem in positive whole numbers."""
