# The jackpots of High Card Flush. Prizes are for a $1 wager, which is not returned.
---
id: PT-BJS-HCF-SF-01
wager: straight-flush-jackpot
lines:
  7-Card Straight Flush: 100%
  6-Card Straight Flush: 10%
  5-Card Straight Flush: $250
  4-Card Straight Flush: $40
  3-Card Straight Flush: $3
---
id: PT-BJS-HCF-SF-02
wager: straight-flush-jackpot
lines:
  7-Card Straight Flush: 100%
  6-Card Straight Flush: 10%
  5-Card Straight Flush: $900
  4-Card Straight Flush: $50
---
id: PT-BJS-HCF-SF-03
wager: straight-flush-jackpot
lines:
  7-Card Straight Flush: 100%
  6-Card Straight Flush: 100%
  5-Card Straight Flush: $200
  4-Card Straight Flush: $40
  3-Card Straight Flush: $3
---
id: PT-BJS-HCF-SF-05
wager: straight-flush-jackpot
lines:
  7-Card or Ace-High 6-Card Straight Flush: 100%
  6-Card Straight Flush: 10%
  5-Card Straight Flush: $800
  4-Card Straight Flush: $50
---
id: PT-BJS-HCF-SF-06
wager: straight-flush-jackpot
lines:
  7-Card or Ace-High 6-Card Straight Flush: 100%
  6-Card Straight Flush: 10%
  5-Card Straight Flush: $500
  4-Card Straight Flush: $40
  3-Card Straight Flush: $3
---
id: PT-BJS-HCF-SF-07
wager: straight-flush-jackpot
lines:
  7-Card or Ace-High 6-Card Straight Flush: 100%
  6-Card Straight Flush: 10%
  5-Card Straight Flush: $300
  4-Card Straight Flush: $50
  3-Card Straight Flush: $3
