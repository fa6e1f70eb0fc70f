# The jackpot of Triple Attack Blackjack. Prizes are for a $1 wager, which is not returned.
---
id: PT-BJS-TA-JP-01
wager: queens-jackpot
lines:
  Queen of Hearts Pair with Dealer Blackjack in Hearts: 100%
  Queen of Hearts Pair with Dealer Suited Blackjack: 25%
  Queen of Hearts Pair with Dealer Blackjack: 10%
  Queen of Hearts Pair: $125
  Matched 20: $19
  Suited 20: $9
  Any 20: $4
---
id: PT-BJS-TA-JP-02
wager: queens-jackpot
lines:
  Queen of Hearts Pair with Dealer Blackjack in Hearts: 100%
  Queen of Hearts Pair with Dealer Suited Blackjack: 50%
  Queen of Hearts Pair with Dealer Blackjack: 25%
  Queen of Hearts Pair: $125
  Matched 20: $19
  Suited 20: $9
  Any 20: $4
---
id: PT-BJS-TA-JP-03
wager: queens-jackpot
lines:
  Queen of Hearts Pair with Dealer Blackjack in Hearts: 100%
  Queen of Hearts Pair with Dealer Suited Blackjack: 50%
  Queen of Hearts Pair with Dealer Blackjack: 10%
  Queen of Hearts Pair: $125
  Matched 20: $19
  Suited 20: $9
  Any 20: $4
---
id: PT-BJS-TA-JP-04
wager: queens-jackpot
lines:
  Queen of Hearts Pair with Dealer Blackjack in Hearts: 100%
  Queen of Hearts Pair with Dealer Suited Blackjack: 100%
  Queen of Hearts Pair with Dealer Blackjack: 100%
  Queen of Hearts Pair: $125
  Matched 20: $19
  Suited 20: $9
  Any 20: $4
