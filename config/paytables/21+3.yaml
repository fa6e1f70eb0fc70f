# 21+3 Classic, 21+3 Xtreme and Top 3, on the player's first two cards with the up-card.
---
id: PT-FLT-213-03
wager: 21+3-classic
decks: 2-8
lines:
  Straight Flush: 9 to 1
  Three of a Kind: 9 to 1
  Straight: 9 to 1
  Flush: 9 to 1
---
id: PT-FLT-213XT-01
wager: 21+3-xtreme
lines:
  Straight Flush: 30 to 1
  Three of a Kind: 20 to 1
  Straight: 10 to 1
  Flush: 5 to 1
---
id: PT-FLT-213XT-02
wager: 21+3-xtreme
lines:
  Straight Flush: 40 to 1
  Three of a Kind: 30 to 1
  Straight: 10 to 1
  Flush: 5 to 1
---
id: PT-FLT-213XT-03
wager: 21+3-xtreme
decks: 3-8
lines:
  Suited Three of a Kind: 100 to 1
  Straight Flush: 40 to 1
  Three of a Kind: 25 to 1
  Straight: 10 to 1
  Flush: 5 to 1
---
id: PT-FLT-213XT-04
wager: 21+3-xtreme
decks: 3-8
note: The approval misprints this paytable's id as a second PT-FLT-213XT-02.
lines:
  Suited Three of a Kind: 100 to 1
  Straight Flush: 30 to 1
  Three of a Kind: 20 to 1
  Straight: 10 to 1
  Flush: 5 to 1
---
id: PT-FLT-TOP3-01
wager: top-3
decks: 4-8
lines:
  Suited Three of a Kind: 270 to 1
  Straight Flush: 180 to 1
  Three of a Kind: 90 to 1
---
id: PT-FLT-TOP3-02
wager: top-3
decks: 4-8
lines:
  Suited Three of a Kind: 1,000 to 1
  Straight Flush: 100 to 1
  Three of a Kind: 70 to 1
