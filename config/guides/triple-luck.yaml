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
      - house: Two cards of one value may be split. Each split costs one more wager, equal to the Blackjack wager.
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
      - approved: It is bet after the first cards are out and before the hole card is turned. It wins when the dealer busts, and the up-card sets the odds.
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
lesson:
  - heading: The Triple Luck total
    text: >-
      The blackjack is the game that you know. What is new comes straight after the deal. Add each player's two cards to
      your up-card: 19, 20 and 21 win the Triple Luck wager, and 6-7-8 or 7-7-7 win more. Settle these from your right
      before anyone acts.
    round:
      duties: [procedure, order, payouts]
      shuffled: no
      table: {game: triple-luck, wagers: {triple-luck: PT-FLT-TL-01}}
      dealer: 7c Kd
      seats:
        - {seat: 3, bets: {blackjack: 10, triple-luck: 2}, cards: 6h 8s 4d, plays: [hit, stand]}
        - {seat: 4, bets: {blackjack: 10, triple-luck: 5}, cards: Ks 9d, plays: [stand]}
  - heading: Bust Bonus is bet late
    text: >-
      Open Bust Bonus after the deal, before anyone acts. It wins if you bust, at odds set by your up-card. While it is
      live, leave that player's cards on the felt even after a bust, and draw your hand out even if nobody is left.
    round:
      duties: [procedure, drawing, payouts]
      table: {game: triple-luck, wagers: {bust-bonus: PT-FLT-BB-01}}
      dealer: 9s 6d Jc
      seats:
        - {seat: 3, bets: {blackjack: 10, bust-bonus: 5}, cards: Th 5c 8d, plays: [hit]}
  - heading: Queens wait, and jackpots are "for 1"
    text: >-
      Lucky Ladies pays a 20 in the first two cards. Two queens of hearts pay more if you have blackjack, so with an ace
      or a ten up they wait until you have checked. A jackpot chip is collected before the deal and never comes back.
      Call the floor before you pay a percentage of the meter or any large amount.
    round:
      duties: [payouts]
      table:
        game: triple-luck
        wagers: {lucky-ladies: PT-FLT-LL-03}
        jackpots: [{paytable: PT-BJS-LL-32, type: progressive, meter: 19999.60, seed: 10000, increment: 0.20}]
      dealer: Kc As
      seats:
        - {seat: 3, bets: {blackjack: 10, lucky-ladies: 1, jackpot-1: 1}, cards: Qh Qh}
        - {seat: 4, bets: {blackjack: 10, lucky-ladies: 5, jackpot-1: 1}, cards: Ad 9d}
