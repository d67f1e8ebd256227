"""The `demolab` command."""
