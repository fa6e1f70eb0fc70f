name: By the dice, house jackpot
game: high-card-flush
rules:
  dealing: dice-counterclockwise
wagers:
  flush: PT-FLT-HCF-FB-05
  straight-flush: PT-FLT-HCF-SF-07
jackpots:
  - {paytable: PT-BJS-HCF-SF-06, type: house, meter: 25000}
