"""The explorers, one module a lesson. Each lists its own in `EXPLORERS`."""
