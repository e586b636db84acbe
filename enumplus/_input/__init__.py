"""From what people type, paste and upload to items and a target."""
