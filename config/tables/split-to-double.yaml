name: Split to Double Blackjack
game: split-to-double
wagers:
  blackjack-or-bust: PT-FLT-BJB-01
  21+3-xtreme: PT-FLT-213XT-01
  lucky-ladies: PT-FLT-LL-03
jackpots:
  - {paytable: PT-BJS-213-07, type: progressive, meter: 12500, seed: 5000, increment: 0.25, suit: spades}
