# Suited Royals, on the player's first two cards.
---
id: PT-FLT-TA-SR-01
wager: suited-royals
lines:
  King-Queen Suited: 40 to 1
  Two Suited Face Cards: 10 to 1
  Two-Card Flush: 2 to 1
---
id: PT-FLT-TA-SR-02
wager: suited-royals
lines:
  King-Queen Suited: 30 to 1
  Two Suited Face Cards: 12 to 1
  Two-Card Flush: 2 to 1
---
id: PT-FLT-TA-SR-03
wager: suited-royals
lines:
  King-Queen Suited: 40 to 1
  Two Suited Face Cards: 12 to 1
  Two-Card Flush: 2 to 1
