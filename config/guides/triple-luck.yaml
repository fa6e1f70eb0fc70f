summary: Ordinary blackjack with a row of bonus wagers, led by one on a three-card total of 19, 20 or 21.
cards: 7d 7d 7d
rules:
  - heading: The base game
    points:
      - approved: This is standard blackjack, dealt from one to eight decks, with optional bonus wagers beside the Blackjack wager.
      - house: What a blackjack pays, soft 17, doubling, splitting and surrender are the house's choices. This table's are listed beside this page.
      - house: Insurance is up to half of the wager and pays 2 to 1. A dealer who shows an ace or any card worth ten checks for blackjack.
      - house: A double may be for less. A hand stands by itself on 21, and 21 after a split is not a blackjack.
      - house: The dealer draws only while a wager still depends on it.
  - heading: Triple Luck
    points:
      - approved: Add the player's first two cards to the up-card. The wager wins on the totals in its paytable, and 7-7-7 and 6-7-8 pay more.
      - house: An ace counts 1 or 11, whichever pays more.
  - heading: Bust Bonus
    points:
      - approved: It is bet after the first cards are out, and wins when the dealer busts. The up-card sets the odds.
      - approved: A seat's cards stay on the felt until its Bust Bonus is settled, even after a bust or a blackjack.
      - house: It is offered before anyone acts, and never after a dealer blackjack. Suited means every one of the dealer's cards. The dealer draws for it even when no hand is left.
  - heading: The other side wagers
    points:
      - approved: The 21+3 wagers are poker hands made of the first two cards and the up-card. Top 3 may be bet only beside another 21+3 wager.
      - approved: Lucky Ladies is on the first two cards. Its top line also needs a dealer blackjack.
      - house: Ace-nine is a 20, and a matched 20 is two identical cards. A-2-3 and Q-K-A are straights; K-A-2 is not.
      - approved: A jackpot prize is "for 1", so the chip is never returned. Only percentage prizes come off a progressive meter.
      - house: Wagers are settled from the dealer's right, as soon as the cards in view decide them. Payouts are rounded down to the smallest chip.
      - house: Size into an even-money win, color for color. A bet and its double are paid stack by stack, at any odds. Cut other payouts by color.
