name: Double deck, 6 to 5
game: triple-luck
decks: 2
limits: {min: 10, max: 300, side_min: 1, side_max: 25}
rules:
  blackjack_pays: 6:5
  double_on: 9-11
wagers:
  triple-luck: PT-FLT-TL-03
  lucky-ladies: PT-FLT-LL-01
  21+3-xtreme: PT-FLT-213XT-02
