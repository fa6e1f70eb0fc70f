summary: Ordinary blackjack with a row of bonus wagers, led by one on a three-card total of 19, 20 or 21.
cards: 7d 7d 7d
rules:
  - heading: The base game
    points:
      - approved: This is standard blackjack, dealt from one to eight decks. Every player makes a Blackjack wager, and may add bonus wagers beside it.
        topics: decks
      - house: What a blackjack pays, soft 17, doubling, splitting and surrender are the house's choices. This table's are listed under its paytables.
      - house: Insurance is up to half of the wager and pays 2 to 1. A dealer who shows an ace or any card worth ten checks for blackjack.
        topics: insurance, checking-for-blackjack
      - house: Two cards of the same value may be split. Each split costs one more wager, equal to the Blackjack wager.
        topics: split-cost
      - house: Each split hand is played out before the next gets its second card. 21 after a split is not a blackjack.
        topics: split-hands
      - house: A double takes one card, and may be for less. A hand stands by itself on 21.
  - heading: Triple Luck
    points:
      - approved: Add the player's first two cards to the up-card. The wager wins on the totals in its paytable, and 7-7-7 and 6-7-8 pay more.
      - approved: Side wagers that the deal decides are settled first, before insurance, the check for blackjack or any play.
        topics: side-wagers-first
      - reading: An ace counts 1 or 11, whichever pays more.
        topics: aces-in-the-triple-luck-total
  - heading: Bust Bonus
    points:
      - approved: The player bets it after the first cards are out and before the hole card is turned. It wins when the dealer busts, and the up-card sets the odds.
        topics: waiting-wagers
      - approved: A bust with three 8s has a line of its own, which is paid instead of the line for an 8 up.
        topics: three-8s
      - approved: A seat's cards stay on the felt until its Bust Bonus is settled, even after a bust or a blackjack.
        topics: a-live-bust-bonus
      - reading: The dealer draws for it even when no hand is left.
        topics: drawing-for-bust-bonus
      - house: It is offered before anyone acts, and never after a dealer blackjack.
        topics: when-bust-bonus-is-bet
  - heading: Paying
    points:
      - house: Size into an even-money win, color for color. A bet and its double are paid stack by stack, at any odds. Cut other payouts by color.
