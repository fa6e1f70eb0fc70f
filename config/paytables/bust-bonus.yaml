# Bust Bonus, paid by the up-card when the dealer busts. Suited means all of the dealer's cards.
---
id: PT-FLT-BB-01
wager: bust-bonus
lines:
  Three 8s, Suited: 75 to 1
  Three 8s: 25 to 1
  Ace Up, Suited: 50 to 1
  Ace Up: 3 to 1
  2 Up, Suited: 25 to 1
  2 Up: 1 to 1
  3 Up, Suited: 15 to 1
  3 Up: 1 to 1
  4 Up, Suited: 10 to 1
  4 Up: 1 to 1
  5 Up, Suited: 5 to 1
  5 Up: 1 to 1
  6 Up, Suited: 3 to 1
  6 Up: 1 to 1
  7 Up, Suited: 15 to 1
  7 Up: 2 to 1
  8 Up, Suited: 10 to 1
  8 Up: 2 to 1
  9 Up, Suited: 20 to 1
  9 Up: 2 to 1
  10 Up, Suited: 20 to 1
  10 Up: 2 to 1
