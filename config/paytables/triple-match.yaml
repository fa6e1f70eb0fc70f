# Triple Match, on the player's first two cards with the up-card.
---
id: PT-FLT-TA-TM-01
wager: triple-match
lines:
  Suited Three of a Kind: 150 to 1
  Three of a Kind: 20 to 1
  Suited Pair: 4 to 1
  Pair: 2 to 1
---
id: PT-FLT-TA-TM-02
wager: triple-match
lines:
  Suited Three of a Kind: 50 to 1
  Three of a Kind: 8 to 1
  Suited Pair: 6 to 1
  Pair: 2 to 1
