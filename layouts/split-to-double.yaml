name: split-to-double
game: split-to-double
title: Split to Double
colours: {felt: 11704f, lettering: e9c877, rail: 452a1d}
spots:
  blackjack: Blackjack
  blackjack-or-bust: Blackjack or Bust
  21+3-classic: 21+3
  21+3-xtreme: 21+3 Xtreme
  top-3: Top 3
  lucky-ladies: First 2 Cards Equal 20
seats:
  - {across: 10, in: 7}
  - {across: 26, in: 1}
  - {across: 42, in: 0}
  - {across: 58, in: 0}
  - {across: 74, in: 1}
  - {across: 90, in: 7}
