name: high-card-flush
game: high-card-flush
title: High Card Flush
colours: {felt: 7d2236, lettering: f1d592, rail: 27201f}
spots:
  ante: Ante
  raise: Raise
  flush: Flush
  straight-flush: Straight Flush
seats:
  - {across: 10, in: 7}
  - {across: 26, in: 1}
  - {across: 42, in: 0}
  - {across: 58, in: 0}
  - {across: 74, in: 1}
  - {across: 90, in: 7}
