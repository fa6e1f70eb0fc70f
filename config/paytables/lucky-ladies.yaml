# Lucky Ladies, on the player's first two cards. PT-FLT-LL-04 differs between the two games.
---
id: PT-FLT-LL-01
wager: lucky-ladies
decks: 2-8
lines:
  Queen of Hearts Pair with Dealer Blackjack: 1,000 to 1
  Queen of Hearts Pair: 200 to 1
  Matched 20: 25 to 1
  Suited 20: 10 to 1
  Any 20: 4 to 1
---
id: PT-FLT-LL-02
wager: lucky-ladies
decks: 4-8
lines:
  Queen of Hearts Pair with Dealer Blackjack: 1,000 to 1
  Queen of Hearts Pair: 150 to 1
  Matched 20: 20 to 1
  Suited 20: 9 to 1
  Any 20: 4 to 1
---
id: PT-FLT-LL-03
wager: lucky-ladies
decks: 6-8
lines:
  Queen of Hearts Pair with Dealer Blackjack: 1,000 to 1
  Queen of Hearts Pair: 125 to 1
  Matched 20: 19 to 1
  Suited 20: 9 to 1
  Any 20: 4 to 1
---
id: PT-FLT-LL-04
wager: lucky-ladies
games: [split-to-double]
decks: 2-8
lines:
  Queen of Hearts Pair with Dealer Blackjack: 100 to 1
  Queen of Hearts Pair: 100 to 1
  Matched 20: 30 to 1
  Suited 20: 10 to 1
  Any 20: 3 to 1
  Any Queen: 1 to 1
---
id: PT-FLT-LL-04
wager: lucky-ladies
games: [triple-luck]
decks: 2-8
lines:
  Queen of Hearts Pair with Dealer Blackjack: 100 to 1
  Queen of Hearts Pair: 100 to 1
  Matched 20: 25 to 1
  Suited 20: 10 to 1
  Any 20: 3 to 1
  Queen of Hearts: 2 to 1
  Any Queen: 1 to 1
---
id: PT-FLT-LL-05
wager: lucky-ladies
decks: 2-8
lines:
  Queen of Hearts Pair with Dealer Blackjack: 1,000 to 1
  Queen of Hearts Pair: 100 to 1
  Suited Pair of Queens: 30 to 1
  Suited Kings, Jacks or 10s: 20 to 1
  Suited 20: 9 to 1
  Pair of Queens: 6 to 1
  Any 20: 4 to 1
