summary: Seven cards each, and the longer flush wins. Raise or fold; the dealer needs three cards to a 9.
cards: Ah Jh 9h 6h 4h
rules:
  - heading: The hands
    points:
      - approved: One deck is used. Each player bets an Ante, and the players and the dealer get seven cards each, face down.
        topics: decks, seven-cards
      - approved: A hand is its longest flush, in any suit. Between flushes of one length, the highest card decides, then the next, and so on. Aces are high.
        topics: best-flush
      - approved: Cards in a run count for nothing against the dealer, and no suit beats another.
      - house: There are six seats, and the deck is shuffled for every round.
  - heading: Raise or fold
    points:
      - approved: A player who folds loses the Ante. One who stays in makes a Raise.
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
      - reading: A straight flush need not be in the hand's longest suit.
        topics: straight-flushes
      - reading: Bonus and jackpot wagers are paid on a folded hand too.
        topics: a-folded-hand
  - heading: Dealing by the dice
    points:
      - approved: A table may start the deal by three dice. The dealer is position 1, and the count goes around every seat, taken or not, in the table's direction. The first packet goes where it ends.
        topics: dealing
      - approved: All seven positions get a packet. Those at open seats are then discarded.
lesson:
  - heading: The longer flush wins
    text: >-
      Deal seven cards face down to each player from your left, and yourself last. A hand is just its longest suit. Each
      player folds, or raises beside the Ante. Then you turn your hand and set out your best flush. Going from your
      right, turn each hand and settle the Raise and then the Ante, both at 1 to 1.
    round:
      duties: [procedure, dealing, calls, payouts]
      table: {game: high-card-flush}
      dealer: Kd 4c 8d 2s 5d Jh 7c
      seats:
        - {seat: 3, bets: {ante: 10, raise: 10}, cards: 9s 7s 5s 3s Ah 2d Qc}
        - {seat: 4, bets: {ante: 15, raise: 15}, cards: Kh 6h 3h Td 9c 8c Js}
  - heading: You must qualify
    text: >-
      You need a three-card flush that is 9 high or better; any four cards will do. If you fall short, no hands are
      compared. Pay every Ante that is still in, however poor the hand, and push every Raise. A fold has already lost.
    round:
      duties: [calls, payouts]
      table: {game: high-card-flush}
      dealer: 8c As 6c Kh 3c Qd 4d
      seats:
        - {seat: 3, bets: {ante: 20, raise: 20}, cards: Jh 7h 2h 9s 5s Td 2c}
        - {seat: 4, bets: {ante: 10}, cards: 9h 4h Js 3s 8d 5d 7c}
  - heading: Check each raise
    text: >-
      A raise equals the Ante, unless the flush is long. Five cards may raise twice the Ante, and six or seven three
      times. You cannot tell until you turn the hand, so check it then, and cut back a raise that is too large.
    round:
      duties: [bets, payouts]
      table: {game: high-card-flush}
      dealer: Qs Ts 6s 4s 8h 3d 2c
      seats:
        - {seat: 3, bets: {ante: 25, raise: 50}, cards: Kc Jc 8c 6c 3c 5h 9d}
  - heading: Bonuses stand on a fold
    text: >-
      Flush and Straight Flush are paid on the player's own cards, whatever you hold, and even after a fold. So when you
      take a folded Ante, leave the cards if a bonus still rides on them. Three cards in a row in one suit already win
      Straight Flush.
    round:
      duties: [procedure, order, payouts]
      table: {game: high-card-flush, wagers: {flush: PT-FLT-HCF-FB-01, straight-flush: PT-FLT-HCF-SF-01}}
      dealer: Ac Kc 7c 9h 2h 8s Td
      seats:
        - {seat: 3, bets: {ante: 10, raise: 10, flush: 5}, cards: Qh Th 6h 3h 4s Js 8d}
        - {seat: 4, bets: {ante: 10, straight-flush: 5}, cards: 4d 5d 6d 2s 9s Jh 3c}
