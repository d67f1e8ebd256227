"""What the notebooks show: explorers, pictures and answer checks."""
