title: Split to Double dealer exam
table: split-to-double
seed: 4202
time_limit: 30 minutes
pass_mark: 85%
rounds_pass_mark: 95%
money_errors: 1
catch_pass_mark: 75%
fresh_questions: always
traps: yes
withhold_answers: yes
sections:
  - {drill: pay, questions: 12}
  - {drill: seat, questions: 2}
  - {drill: recall, questions: 4}
  - {drill: jackpot, questions: 2}
  - {drill: draw-or-stand, questions: 2}
  - {drill: win-lose-push, questions: 1}
  - {drill: limits, questions: 3}
  - {drill: legal, questions: 3}
  - {drill: catch-the-error, questions: 4}
  - {rounds: 3, players: 2}
