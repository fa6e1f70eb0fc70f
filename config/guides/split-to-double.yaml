summary: Nobody may hit. Split any two cards, double for up to four times, and back a blackjack or a dealer bust.
cards: As Js
rules:
  - heading: Two equal wagers
    points:
      - approved: The shoe is six decks. Every player bets the same amount on Blackjack and on Blackjack or Bust.
      - approved: Blackjack or Bust wins by its paytable on a player's blackjack, or when the dealer busts and the player has not. Otherwise it loses, even when the hand wins.
      - approved: A blackjack is paid 2 to 1. Against a dealer blackjack it pushes, and Blackjack or Bust is still paid.
      - approved: Insurance is offered with an ace up and pays 2 to 1.
      - house: Insurance is up to half of the Blackjack wager. The dealer also checks for blackjack with a ten-value card up.
  - heading: Playing a hand
    points:
      - approved: There is no hitting. A player stands, splits, doubles or surrenders.
      - approved: Any first two cards may be split, whatever they are. A split hand may be split again only if its two cards have one value.
      - approved: Any two-card hand may double and take one card. The double can match the Blackjack wager or be up to four times it, within the table's limit.
      - approved: A surrender, on the first two cards only, pushes the Blackjack wager and loses Blackjack or Bust.
      - house: Split hands are dealt and played out one at a time. 21 after a split is not a blackjack, and may still double.
      - house: A seat has one Blackjack or Bust wager however often it splits.
  - heading: The dealer's hand
    points:
      - approved: The dealer draws as in ordinary blackjack, hitting or standing on soft 17 as the table is set. A winning hand is paid 1 to 1.
      - house: The dealer draws only while a wager still depends on it.
  - heading: Side wagers
    points:
      - approved: The 21+3 wagers are poker hands made of the first two cards and the up-card. Top 3 may be bet only beside another 21+3 wager.
      - approved: Lucky Ladies is on the first two cards. Its top line also needs a dealer blackjack.
      - house: Ace-nine is a 20, and a matched 20 is two identical cards. A-2-3 and Q-K-A are straights; K-A-2 is not.
      - approved: A jackpot prize is "for 1", so the chip is never returned. Only percentage prizes come off a progressive meter.
      - house: Wagers are settled from the dealer's right, as soon as the cards in view decide them. Payouts are rounded down to the smallest chip.
      - house: Size into an even-money win, color for color. A bet and its double are paid stack by stack, at any odds. Cut other payouts by color.
