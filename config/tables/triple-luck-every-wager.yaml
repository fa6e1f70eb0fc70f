name: Every wager, two progressives
game: triple-luck
decks: 8
rules:
  surrender: true
  resplit_aces: true
wagers:
  triple-luck: PT-FLT-TL-02
  lucky-ladies: PT-FLT-LL-05
  21+3-classic: PT-FLT-213-03
  21+3-xtreme: PT-FLT-213XT-03
  top-3: PT-FLT-TOP3-02
  bust-bonus: PT-FLT-BB-01
jackpots:
  - {paytable: PT-BJS-213-09, type: progressive, meter: 31200, seed: 10000, increment: 0.25, suit: hearts}
  - {paytable: LL/JP 11, type: progressive, meter: 16750, seed: 5000, increment: 0.20, suit: spades}
