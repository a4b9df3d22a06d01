"""Compiling and its cache, threads, memory, progress, files and arrays."""
