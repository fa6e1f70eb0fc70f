# Blackjack or Bust, the second main wager of Split to Double Blackjack.
---
id: PT-FLT-BJB-01
wager: blackjack-or-bust
lines:
  Super Blackjack: 20 to 1
  Suited Blackjack: 5 to 1
  Blackjack: 2 to 1
  Dealer Bust: 1 to 1
---
id: PT-FLT-BJB-02
wager: blackjack-or-bust
lines:
  Super Blackjack: 20 to 1
  Suited Blackjack: 6 to 1
  Blackjack: 2 to 1
  Dealer Bust: 1 to 1
---
id: PT-FLT-BJB-03
wager: blackjack-or-bust
requires: {dealer_hits_soft_17: false}
lines:
  Super Blackjack: 25 to 1
  Suited Blackjack: 5 to 1
  Blackjack: 2 to 1
  Dealer Bust: 1 to 1
