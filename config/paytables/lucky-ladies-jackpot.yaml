# The Lucky Ladies jackpots. Prizes are for a $1 wager, which is not returned.
---
id: PT-BJS-LL-26
wager: lucky-ladies-jackpot
decks: 2-8
lines:
  Queen of Hearts Pair with Dealer Blackjack: 100%
  Queen of Hearts Pair: $200
  Matched 20: $25
  Suited 20: $10
  Any 20: $2
---
id: PT-BJS-LL-27
wager: lucky-ladies-jackpot
decks: 2
lines:
  Queen of Hearts Pair with Dealer Blackjack: 100%
  Queen of Hearts Pair: $200
  Matched 20: $20
  Suited 20: $10
  Any 20: $3
---
id: PT-BJS-LL-28
wager: lucky-ladies-jackpot
decks: 2
lines:
  Queen of Hearts Pair with Dealer Suited Blackjack: 100%
  Queen of Hearts Pair with Dealer Blackjack: 25%
  Queen of Hearts Pair: $250
  Matched 20: $50
  Suited 20: $10
  Any 20: $2
---
id: PT-BJS-LL-29
wager: lucky-ladies-jackpot
decks: 2
lines:
  Queen of Hearts Pair with Dealer Suited Blackjack: 100%
  Queen of Hearts Pair with Dealer Blackjack: $1,000
  Queen of Hearts Pair: $200
  Matched 20: $50
  Suited 20: $10
  Any 20: $2
---
id: PT-BJS-LL-30
wager: lucky-ladies-jackpot
decks: 4-8
lines:
  Queen of Hearts Pair with Dealer Blackjack: 100%
  Queen of Hearts Pair: $250
  Matched 20: $30
  Suited 20: $10
  Any 20: $2
---
id: PT-BJS-LL-31
wager: lucky-ladies-jackpot
decks: 4-8
lines:
  Queen of Hearts Pair with Dealer Blackjack: 100%
  Queen of Hearts Pair: $150
  Matched 20: $20
  Suited 20: $10
  Any 20: $3
---
id: PT-BJS-LL-32
wager: lucky-ladies-jackpot
decks: 4-8
lines:
  Queen of Hearts Pair with Dealer Suited Blackjack: 100%
  Queen of Hearts Pair with Dealer Blackjack: 25%
  Queen of Hearts Pair: $200
  Matched 20: $25
  Suited 20: $10
  Any 20: $2
---
id: PT-BJS-LL-33
wager: lucky-ladies-jackpot
decks: 4-8
lines:
  Queen of Hearts Pair with Dealer Suited Blackjack: 100%
  Queen of Hearts Pair with Dealer Blackjack: $750
  Queen of Hearts Pair: $150
  Matched 20: $25
  Suited 20: $10
  Any 20: $2
---
id: PT-BJS-LL-34
wager: lucky-ladies-jackpot
decks: 4-8
lines:
  Queen of Hearts Pair with Dealer Blackjack, Specific Suit: 100%
  Queen of Hearts Pair with Dealer Suited Blackjack: 25%
  Queen of Hearts Pair with Dealer Blackjack: 10%
  Queen of Hearts Pair: $250
  Matched 20: $25
  Suited 20: $10
  Any 20: $2
---
id: PT-BJS-LL-35
wager: lucky-ladies-jackpot
decks: 4-8
lines:
  Queen of Hearts Pair with Dealer Blackjack, Specific Suit: 100%
  Queen of Hearts Pair with Dealer Suited Blackjack: $3,000
  Queen of Hearts Pair with Dealer Blackjack: $1,000
  Queen of Hearts Pair: $150
  Matched 20: $25
  Suited 20: $10
  Any 20: $2
---
id: PT-BJS-LL-36
wager: lucky-ladies-jackpot
decks: 2
lines:
  Queen of Hearts Pair with Dealer Suited Blackjack: 100%
  Queen of Hearts Pair with Dealer Blackjack: 10%
  Queen of Hearts Pair: $250
  Matched 20: $50
  Suited 20: $10
  Any 20: $2
---
id: PT-BJS-LL-37
wager: lucky-ladies-jackpot
decks: 4-8
lines:
  Queen of Hearts Pair with Dealer Suited Blackjack: 100%
  Queen of Hearts Pair with Dealer Blackjack: 10%
  Queen of Hearts Pair: $250
  Matched 20: $40
  Suited 20: $10
---
id: PT-BJS-LL-38
wager: lucky-ladies-jackpot
decks: 2
lines:
  Queen of Hearts Pair with Dealer Suited Blackjack: 100%
  Queen of Hearts Pair with Dealer Blackjack: 25%
  Queen of Hearts Pair: $250
  Matched 20: $25
  Suited 20: $10
  Any 20: $2
---
id: LL/JP 1
wager: lucky-ladies-jackpot
decks: 1
lines:
  Pair of Queens with Dealer Blackjack: 100%
  Pair of Queens: $25
  Paired 20: $9
---
id: LL/JP 3
wager: lucky-ladies-jackpot
decks: 2
lines:
  Queen of Hearts Pair with Dealer Blackjack, Specific Suit: 100%
  Queen of Hearts Pair with Dealer Suited Blackjack: 25%
  Queen of Hearts Pair with Dealer Blackjack: 10%
  Queen of Hearts Pair: $200
  Matched 20: $25
  Suited 20: $10
---
id: LL/JP 4
wager: lucky-ladies-jackpot
decks: 2
lines:
  Queen of Hearts Pair with Dealer Suited Blackjack: 100%
  Queen of Hearts Pair with Dealer Blackjack: 10%
  Queen of Hearts Pair: $200
  Matched 20: $25
  Suited 20: $10
---
id: LL/JP 5
wager: lucky-ladies-jackpot
decks: 2
lines:
  Queen of Hearts Pair with Dealer Blackjack: 100%
  Queen of Hearts Pair: $200
  Matched 20: $25
  Suited 20: $10
---
id: LL/JP 7
wager: lucky-ladies-jackpot
decks: 4-5
lines:
  Queen of Hearts Pair with Dealer Blackjack, Specific Suit: 100%
  Queen of Hearts Pair with Dealer Suited Blackjack: 25%
  Queen of Hearts Pair with Dealer Blackjack: 10%
  Queen of Hearts Pair: $150
  Matched 20: $10
  Suited 20: $9
---
id: LL/JP 8
wager: lucky-ladies-jackpot
decks: 4-5
lines:
  Queen of Hearts Pair with Dealer Suited Blackjack: 100%
  Queen of Hearts Pair with Dealer Blackjack: 10%
  Queen of Hearts Pair: $150
  Matched 20: $10
  Suited 20: $9
---
id: LL/JP 9
wager: lucky-ladies-jackpot
decks: 4-5
lines:
  Queen of Hearts Pair with Dealer Blackjack: 100%
  Queen of Hearts Pair: $150
  Matched 20: $10
  Suited 20: $9
---
id: LL/JP 11
wager: lucky-ladies-jackpot
decks: 5-8
lines:
  Queen of Hearts Pair with Dealer Blackjack, Specific Suit: 100%
  Queen of Hearts Pair with Dealer Suited Blackjack: 25%
  Queen of Hearts Pair with Dealer Blackjack: 10%
  Pair of Queens with Dealer Blackjack: $125
  Pair of Queens: $25
  Matched 20: $19
  Suited 20: $9
---
id: LL/JP 12
wager: lucky-ladies-jackpot
decks: 5-8
lines:
  Queen of Hearts Pair with Dealer Suited Blackjack: 100%
  Queen of Hearts Pair with Dealer Blackjack: 10%
  Pair of Queens with Dealer Blackjack: $125
  Pair of Queens: $25
  Matched 20: $19
  Suited 20: $9
---
id: LL/JP 13
wager: lucky-ladies-jackpot
decks: 5-8
lines:
  Queen of Hearts Pair with Dealer Blackjack: 100%
  Queen of Hearts Pair: $200
  Pair of Queens with Dealer Blackjack: $125
  Pair of Queens: $25
  Matched 20: $19
  Suited 20: $9
