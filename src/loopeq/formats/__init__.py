"""Files: stored tables, readers of users' files, and exports."""
