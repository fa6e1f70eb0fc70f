name: triple-attack
game: triple-attack
title: Triple Attack
colours: {felt: 4d3080, lettering: ecd089, rail: 2e2320}
spots:
  first-attack: First Attack
  second-attack: Second Attack
  third-attack: Third Attack
  suited-royals: Suited Royals
  double-match-up: Match Up
  double-match-down: Match Down
  triple-match: Triple Match
seats:
  - {across: 10, in: 7}
  - {across: 26, in: 1}
  - {across: 42, in: 0}
  - {across: 58, in: 0}
  - {across: 74, in: 1}
  - {across: 90, in: 7}
