"""Products of traces: their canonical forms, their text and their lists by length."""
