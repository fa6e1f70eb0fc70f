title: High Card Flush dealer exam
table: high-card-flush
seed: 4404
time_limit: 20 minutes
pass_mark: 85%
sections:
  - {drill: pay, questions: 12}
  - {drill: seat, questions: 2}
  - {drill: jackpot, questions: 2}
  - {drill: flush, questions: 4}
  - {drill: win-lose-push, questions: 3}
  - {drill: limits, questions: 3}
  - {drill: legal, questions: 1}
  - {drill: catch-the-error, questions: 1}
  - {rounds: 2, players: 2}
