"""The rules core: cards, money, the shoe, wagers and the round of each game. No input, output or drawing."""
