name: High Card Flush
game: high-card-flush
wagers:
  flush: PT-FLT-HCF-FB-01
  straight-flush: PT-FLT-HCF-SF-01
jackpots:
  - {paytable: PT-BJS-HCF-SF-01, type: progressive, meter: 42800, seed: 10000, increment: 0.25}
