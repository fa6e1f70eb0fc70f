# The 21+3 jackpots. Prizes are for a $1 wager, which is not returned.
---
id: PT-BJS-213-01
wager: 21+3-jackpot
decks: 3-8
lines:
  Three Aces or Kings, Suited: 100%
  Suited Three of a Kind: $125
  Straight Flush: $25
  Three of a Kind: $20
  Straight: $7
  Flush: $3
---
id: PT-BJS-213-02
wager: 21+3-jackpot
decks: 3-8
lines:
  Three Aces, Kings or Queens, Suited: 100%
  Suited Three of a Kind: $125
  Straight Flush: $25
  Three of a Kind: $20
  Straight: $6
  Flush: $2
---
id: PT-BJS-213-03
wager: 21+3-jackpot
decks: 3-8
lines:
  Three Aces, Suited: 100%
  Suited Three of a Kind: $125
  Straight Flush: $25
  Three of a Kind: $20
  Straight: $7
  Flush: $3
---
id: PT-BJS-213-04
wager: 21+3-jackpot
decks: 3-8
lines:
  Three Aces or Kings, Suited: 100%
  Suited Three of a Kind: $150
  Straight Flush: $40
  Three of a Kind: $20
  Straight: $7
  Flush: $3
---
id: PT-BJS-213-05
wager: 21+3-jackpot
decks: 3-8
lines:
  Three Aces, Kings or Queens, Suited: 100%
  Suited Three of a Kind: $150
  Straight Flush: $40
  Three of a Kind: $20
  Straight: $7
  Flush: $2
---
id: PT-BJS-213-06
wager: 21+3-jackpot
decks: 3-8
lines:
  Three Aces, Suited: 100%
  Suited Three of a Kind: $150
  Straight Flush: $40
  Three of a Kind: $20
  Straight: $7
  Flush: $3
---
id: PT-BJS-213-07
wager: 21+3-jackpot
decks: 3-8
lines:
  Three Aces or Kings, Specific Suit: 100%
  Three Aces or Kings, Suited: $2,000
  Suited Three of a Kind: $150
  Straight Flush: $40
  Three of a Kind: $20
  Straight: $5
  Flush: $3
---
id: PT-BJS-213-08
wager: 21+3-jackpot
decks: 3-8
lines:
  Three Aces, Kings or Queens, Specific Suit: 100%
  Three Aces, Kings or Queens, Suited: $2,000
  Suited Three of a Kind: $125
  Straight Flush: $40
  Three of a Kind: $20
  Straight: $6
  Flush: $2
---
id: PT-BJS-213-09
wager: 21+3-jackpot
decks: 3-8
lines:
  Three Aces, Specific Suit: 100%
  Three Aces, Suited: $2,000
  Suited Three of a Kind: $150
  Straight Flush: $40
  Three of a Kind: $20
  Straight: $5
  Flush: $3
---
id: PT-BJS-213-10
wager: 21+3-jackpot
decks: 3-8
lines:
  Three Aces or Kings, Specific Suit: 100%
  Three Aces or Kings, Suited: $3,000
  Suited Three of a Kind: $200
  Straight Flush: $30
  Three of a Kind: $20
  Straight: $10
---
id: PT-BJS-213-11
wager: 21+3-jackpot
decks: 3-8
lines:
  Three Aces, Specific Suit: 100%
  Three Aces, Suited: $3,000
  Suited Three of a Kind: $200
  Straight Flush: $30
  Three of a Kind: $20
  Straight: $10
