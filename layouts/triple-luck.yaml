name: triple-luck
game: triple-luck
title: Triple Luck
colours: {felt: 17568f, lettering: f0dda4, rail: 3a2519}
spots:
  blackjack: Blackjack
  triple-luck: Triple Luck
  21+3-classic: 21+3
  21+3-xtreme: 21+3 Xtreme
  top-3: Top 3
  lucky-ladies: First 2 Cards Equal 20
  bust-bonus: Bust Bonus
seats:
  - {across: 10, in: 7}
  - {across: 26, in: 1}
  - {across: 42, in: 0}
  - {across: 58, in: 0}
  - {across: 74, in: 1}
  - {across: 90, in: 7}
