name: Four spots, house jackpot
game: triple-attack
rules:
  four_spot_limit: true
wagers:
  suited-royals: PT-FLT-TA-SR-03
  double-match-up: PT-FLT-TA-DM-02
  double-match-down: PT-FLT-TA-DM-02
  triple-match: PT-FLT-TA-TM-02
jackpots:
  - {paytable: PT-BJS-TA-JP-02, type: house, meter: 10000}
