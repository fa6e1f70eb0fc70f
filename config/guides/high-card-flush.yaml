summary: Seven cards each, and the longer flush wins. Raise or fold; the dealer needs three cards to a 9.
cards: Ah Jh 9h 6h 4h
rules:
  - heading: The hands
    points:
      - approved: One deck is used. Each player bets an Ante, and the players and the dealer get seven cards each, face down.
        topics: decks, seven-cards
      - approved: A hand is its longest flush, in any suit. Between flushes of the same length, the highest card decides, then the next, and so on. Aces are high.
        topics: best-flush
      - approved: A run of cards does not count against the dealer, and no suit beats another.
      - house: There are six seats, and the deck is shuffled for every round.
  - heading: Raise or fold
    points:
      - approved: A player who folds loses the Ante. A player who stays in makes a Raise.
        topics: folding
      - approved: With four cards or fewer in the flush, the Raise equals the Ante. Five cards may raise twice the Ante, and six or seven three times.
        topics: raise-multiples
      - reading: A raise may be any amount from the Ante to that limit, within the table maximum.
        topics: the-raise
      - house: A raise that is too large is cut back when the hand is turned.
        topics: an-oversize-raise
  - heading: The showdown
    points:
      - approved: The dealer's cards are turned once every player has folded or raised.
        topics: dealers-turn
      - approved: The dealer qualifies with a three-card flush, 9 high, or anything better. Any flush of four cards or more is better.
        topics: qualifying
      - approved: If the dealer does not qualify, each Ante still in play is paid 1 to 1 and each Raise pushes.
      - approved: If the dealer qualifies, a better flush wins both wagers at 1 to 1. A worse one loses both, and a tie pushes both.
      - house: Each seat is settled in the order Raise, Ante, Flush, Straight Flush, jackpot.
      - house: Size into a winning Raise and Ante one at a time, color for color. Cut other payouts by color.
  - heading: Bonus wagers
    points:
      - approved: Flush, Straight Flush and the jackpot read the player's own seven cards. The dealer's hand does not matter to them.
      - approved: In a straight flush an ace may be high or low. Of two straight flushes in one hand, only the better is paid.
      - reading: A straight flush does not have to be in the hand's longest suit.
        topics: straight-flushes
      - reading: Bonus and jackpot wagers are paid on a folded hand too.
        topics: a-folded-hand
  - heading: Dealing by the dice
    points:
      - approved: A table may start the deal by three dice. The dealer is position 1, and the count goes around every seat, taken or not, in the table's direction. The first packet goes where it ends.
        topics: dealing
      - approved: All seven positions get a packet. Those at open seats are then discarded.
