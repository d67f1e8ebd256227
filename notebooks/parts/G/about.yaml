summary: Quadrats and capture-recapture, and where a count of animals comes from.
