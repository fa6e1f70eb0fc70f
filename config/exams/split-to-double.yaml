title: Split to Double dealer exam
table: split-to-double
seed: 4202
time_limit: 20 minutes
pass_mark: 85%
sections:
  - {drill: pay, questions: 12}
  - {drill: seat, questions: 2}
  - {drill: jackpot, questions: 2}
  - {drill: draw-or-stand, questions: 2}
  - {drill: win-lose-push, questions: 2}
  - {drill: limits, questions: 3}
  - {drill: legal, questions: 4}
  - {drill: catch-the-error, questions: 1}
  - {rounds: 2, players: 2}
