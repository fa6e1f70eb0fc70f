name: Two sensors, unlimited splits
game: split-to-double
rules:
  dealer_hits_soft_17: false
  max_hands: unlimited
wagers:
  blackjack-or-bust: PT-FLT-BJB-03
  21+3-classic: PT-FLT-213-03
  top-3: PT-FLT-TOP3-01
  lucky-ladies: PT-FLT-LL-04
jackpots:
  - {paytable: PT-BJS-213-08, type: house, meter: 15000, suit: diamonds}
  - {paytable: PT-BJS-LL-34, type: house, wager: 5, meter: 50000, suit: clubs}
