"""The course in a running notebook: widgets, and what a saved notebook keeps of them."""
