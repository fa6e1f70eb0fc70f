name: Triple Attack Blackjack
game: triple-attack
wagers:
  suited-royals: PT-FLT-TA-SR-01
  double-match-up: PT-FLT-TA-DM-01
  double-match-down: PT-FLT-TA-DM-01
  triple-match: PT-FLT-TA-TM-01
jackpots:
  - {paytable: PT-BJS-TA-JP-01, type: progressive, meter: 18250, seed: 10000, increment: 0.20}
