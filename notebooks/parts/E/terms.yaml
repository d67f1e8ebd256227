csv:
  term: CSV
  meaning: |
    A plain text file that holds one table, with commas or semicolons between its cells. Any spreadsheet can
    save one.
