timelines:
  question: In week 3, one bird dies, one is lost and one is tagged. Which are at risk in that week?
  options:
    - text: All three
      reply: |
        The newly tagged bird is not: had it died earlier that week, nobody would have known.
    - text: The one that dies and the one that is lost
      reply: Both began the week alive, and with a tag.
      right: true
    - text: |
        Only the one that is tagged: the others are gone
      reply: They are gone by the end of the week. The number at risk is counted at its beginning.
  try:
    - text: Go to week 3. Which of birds 1, 4 and 11 are drawn thick?
      moves: [{week: 3}]
    - text: Step on to week 4, and look at the same three.
      moves: [{week: 4}]
  explanation: |
    A bird is at risk in the week in which it dies or is lost. It is not at risk in the week of its tagging:
    it joins at the end of that week. So bird 11 first counts in week 4, when birds 1 and 4 no longer do.
  point: At risk in a week means alive, and followed, when that week begins.
  notes: Ask what the week's survival rate would be if the dead were left out of those at risk.
  minutes: 5

what-if:
  question: |
    The birds tagged late were certainly alive in week 1. If you count them as at risk from then, where does
    the curve end?
  options:
    - text: |
        In the same place: the deaths are the same
      reply: The deaths are the same, but each is now divided by a larger number at risk.
    - text: Much higher
      reply: The early deaths are shared among too many birds.
      right: true
    - text: |
        Lower: the birds are exposed for longer
      reply: They are counted for longer, but the extra weeks cannot hold a single death.
  try:
    - text: Count the birds tagged late from week 1.
      moves: [{late: backdate}]
    - text: Now leave them out altogether.
      moves: [{late: drop}]
    - text: Count them from their tagging again, and let all 3 lost birds die.
      moves: [{late: keep, dead: 3}]
  explanation: |
    Counted from week 1, the birds tagged late lift the end of the curve to 243% of its height. Only survivors
    could be tagged late, so those extra weeks are free of deaths.

    Leaving them out is no cure. None of the first 10 birds was followed alive to the end, and the curve falls
    to 0.

    If the 3 lost birds really died, it ends at 65% of its height. Limits allow for none of this.
  point: An animal counts only for the time in which its death could have been seen.
  notes: Ask where the birds are that hatched with the late ones, but died before anyone tagged them.
  minutes: 8
