"""A sitting at a player's place: the bets, the bankroll, the coach's marks and what they add up to."""
