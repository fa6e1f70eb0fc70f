# Triple Luck, on the total of the player's first two cards and the up-card.
---
id: PT-FLT-TL-01
wager: triple-luck
lines:
  Suited 7-7-7: 200 to 1
  Suited 6-7-8: 100 to 1
  7-7-7: 50 to 1
  6-7-8: 30 to 1
  Suited 21: 10 to 1
  Total of 21: 3 to 1
  Total of 20: 2 to 1
  Total of 19: 2 to 1
---
id: PT-FLT-TL-02
wager: triple-luck
lines:
  Suited 7-7-7: 250 to 1
  Suited 6-7-8: 100 to 1
  7-7-7: 50 to 1
  6-7-8: 25 to 1
  Suited 21: 15 to 1
  Total of 21: 5 to 1
  Total of 20: 2 to 1
---
id: PT-FLT-TL-03
wager: triple-luck
lines:
  Suited 7-7-7: 200 to 1
  Suited 6-7-8: 100 to 1
  7-7-7: 50 to 1
  6-7-8: 30 to 1
  Suited 21: 15 to 1
  Total of 21: 3 to 1
  Total of 20: 2 to 1
  Total of 19: 1 to 1
---
id: PT-FLT-TL-04
wager: triple-luck
lines:
  Suited 7-7-7: 200 to 1
  Suited 6-7-8: 100 to 1
  7-7-7: 50 to 1
  6-7-8: 30 to 1
  Suited 21: 10 to 1
  Total of 21: 3 to 1
  Total of 20: 2 to 1
  Total of 19: 1 to 1
