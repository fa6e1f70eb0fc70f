summary: Seven cards each, and the longer flush wins. Raise or fold; the dealer needs three cards to a 9.
cards: Ah Jh 9h 6h 4h
rules:
  - heading: The hands
    points:
      - approved: One deck is used. Each player bets an Ante, and everyone gets seven cards face down.
      - approved: A hand is its longest flush, in any suit. Between flushes of one length, the highest card decides, then the next, and so on. Aces are high.
      - approved: Cards in a run count for nothing against the dealer.
      - house: There are six seats, and the deck is shuffled for every round.
  - heading: Raise or fold
    points:
      - approved: A player who folds loses the Ante. One who stays in makes a Raise.
      - approved: With four cards or fewer in the flush, the Raise equals the Ante. Five cards may raise twice the Ante, and six or seven three times.
      - house: A raise may be any amount from the Ante to that limit, within the table maximum. One that is too large is cut back at the showdown.
  - heading: The showdown
    points:
      - approved: The dealer qualifies with a three-card flush, 9 high, or anything better. Any four cards are better.
      - approved: If the dealer does not qualify, each Ante still in play is paid 1 to 1 and each Raise pushes.
      - approved: If the dealer qualifies, the better flush wins both wagers at 1 to 1, and a tie pushes both.
      - house: Seats are settled from the dealer's right, each in the order Raise, Ante, Flush, Straight Flush, jackpot.
      - house: Size into a winning Raise and Ante one at a time, color for color. Cut other payouts by color.
  - heading: Bonus wagers
    points:
      - approved: Flush and Straight Flush are paid on the player's own seven cards. In a straight flush an ace may be high or low.
      - house: A run does not wrap round the ace, and need not be in the longest suit. Bonus wagers are paid on a folded hand too.
      - approved: A jackpot prize is "for 1", so the chip is never returned. Only percentage prizes come off a progressive meter.
  - heading: Dealing by the dice
    points:
      - approved: A table may start the deal by three dice. The dealer is position 1, and the count goes round every seat, taken or not, in the table's direction.
      - approved: All seven positions get a packet. Those at open seats are then discarded.
