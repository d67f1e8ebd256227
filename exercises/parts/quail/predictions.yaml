timelines:
  question: In week 3, one bird dies, one is lost and one is tagged. Which of them are at risk in that week?
  options:
    - text: All three, because each of them carries a tag for at least part of that week
      reply: |
        The newly tagged bird is not at risk yet. If it had died earlier in that week, nobody would have known.
    - text: The one that dies and the one that is lost, because both began the week tagged
      reply: Both were alive, and being followed, when the week began.
      right: true
    - text: Only the one that is tagged, because the other two have left when the week is over
      reply: They have left by the end of the week, but the number at risk is counted at its beginning.
  order: [2, 3, 1]
  try:
    - text: Go to week 3. Which of birds 1, 4 and 11 are drawn with a thick line?
      moves: [{week: 3}]
    - text: Move on to week 4, and look at the same three birds.
      moves: [{week: 4}]
  explanation: |
    A bird is at risk in the week in which it dies or is lost. It is not at risk in the week in which it is
    tagged, because it joins the study at the end of that week. So bird 11 first counts in week 4, when
    birds 1 and 4 no longer do.
  point: A bird is at risk in a week if it is alive, and being followed, when that week begins.
  notes: Ask what the week's survival rate would be if the birds that died were not counted as at risk.
  minutes: 5

what-if:
  question: |
    The birds that were tagged late were certainly alive in week 1. If you count them as at risk from that
    week, where does the curve end?
  options:
    - text: In the same place, because the same birds die in the same weeks
      reply: The deaths are the same, but each is now divided by a larger number at risk.
      no_change: true
    - text: Higher, because the early deaths are divided among more birds
      reply: Those extra birds could not have been seen to die, so the early death rates come out too low.
      right: true
    - text: Lower, because each of those birds is exposed to death for longer
      reply: They are counted for longer, but none of them can have died in the extra weeks.
  order: [3, 1, 2]
  try:
    - text: Treat the birds that were tagged late as if they had been at risk since week 1.
      moves: [{late: backdate}]
    - text: Now leave them out altogether.
      moves: [{late: drop}]
    - text: Count them from their tagging again, and suppose that all 3 lost birds died.
      moves: [{late: keep, dead: 3}]
  numbers:
    backdated: {of: ratio, at: {late: backdate}}
    all_dead: {of: ratio, at: {dead: 3}}
  explanation: |
    If the birds tagged late are counted from week 1, survival to the end comes out at {backdated:.0%} of the
    correct estimate. Only survivors could be tagged late, so their extra weeks contain no deaths, and
    survival is overestimated.

    Leaving those birds out does not help. Only two of the first 10 birds are still at risk in week 16. Both
    die in that week, so the curve falls to 0.

    If the 3 lost birds really died, survival to the end is only {all_dead:.0%} of what we estimated.
    Confidence limits do not allow for any of these biases.
  point: An animal counts only for the time in which its death could have been seen.
  notes: Ask what became of the birds that hatched with the late ones, but died before anyone tagged them.
  minutes: 8
