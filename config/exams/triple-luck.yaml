title: Triple Luck dealer exam
table: triple-luck
seed: 4303
time_limit: 20 minutes
pass_mark: 85%
sections:
  - {drill: pay, questions: 12}
  - {drill: seat, questions: 2}
  - {drill: jackpot, questions: 2}
  - {drill: totals, questions: 3}
  - {drill: draw-or-stand, questions: 2}
  - {drill: limits, questions: 3}
  - {drill: legal, questions: 3}
  - {drill: catch-the-error, questions: 1}
  - {rounds: 2, players: 2}
