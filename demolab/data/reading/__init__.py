"""Read spreadsheets as students save them. docs/formats.md says what is understood."""
