"""The checked questions, one module a lesson or exercise."""
