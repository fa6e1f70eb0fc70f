title: Triple Attack dealer exam
table: triple-attack
seed: 4101
time_limit: 20 minutes
pass_mark: 85%
sections:
  - {drill: pay, questions: 12}
  - {drill: seat, questions: 2}
  - {drill: jackpot, questions: 2}
  - {drill: totals, questions: 3}
  - {drill: win-lose-push, questions: 3}
  - {drill: limits, questions: 3}
  - {drill: legal, questions: 2}
  - {drill: catch-the-error, questions: 1}
  - {rounds: 2, players: 2}
