name: Triple Luck
game: triple-luck
wagers:
  triple-luck: PT-FLT-TL-01
  lucky-ladies: PT-FLT-LL-03
  bust-bonus: PT-FLT-BB-01
jackpots:
  - {paytable: PT-BJS-LL-32, type: progressive, meter: 21400, seed: 10000, increment: 0.20}
