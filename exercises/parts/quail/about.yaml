summary: Build a survival curve, with its confidence limits, from radio-tagged birds.
label: Module exercise
