summary: Nobody may hit. Split any two cards, double for up to four times, and bet on a blackjack or a dealer bust.
cards: As Js
rules:
  - heading: Two equal wagers
    points:
      - approved: The shoe is six decks. Every player bets the same amount on Blackjack and on Blackjack or Bust.
        topics: decks, equal-wagers
      - approved: Blackjack or Bust wins by its paytable on a player's blackjack, or when the dealer busts and the player has not. Otherwise it loses, even when the hand wins or pushes.
        topics: bust-wager
      - house: Blackjack or Bust is settled right away on the player's blackjack, bust or surrender. Otherwise it waits for the dealer's hand.
  - heading: Blackjacks and insurance
    points:
      - approved: A blackjack is paid 2 to 1. Against a dealer blackjack it pushes, and Blackjack or Bust is still paid.
      - reading: Those pays apply with any up-card, though the approved text gives them under an ace.
        topics: blackjack
      - approved: A dealer blackjack takes both wagers from a player who has no blackjack.
      - approved: With an ace up, insurance is offered before the dealer checks for blackjack. It pays 2 to 1.
        topics: offering-insurance
      - house: Insurance is any amount up to half of the Blackjack wager. A player with a blackjack may take it.
        topics: insurance
      - reading: The dealer also checks with a ten-value card up, before anyone acts.
        topics: checking-for-blackjack
  - heading: Playing a hand
    points:
      - approved: There is no hitting. A player stands, splits, doubles or surrenders, so no hand has more than three cards.
        topics: plays
      - approved: Any first two cards may be split, whatever they are. A split hand may be split again only if its two cards have the same value, such as a 10 and a king.
        topics: splits
      - approved: Each split costs one more wager, equal to the Blackjack wager.
        topics: split-cost
      - approved: The card room may limit how many hands a seat splits to, or set no limit.
        topics: max_hands
      - approved: Any two-card hand may double and take one card, split aces and a split 21 too. The double is one to four times the Blackjack wager, within the table maximum. It is never for less.
        topics: doubles
      - approved: A surrender, on the first two cards only, pushes the Blackjack wager and loses Blackjack or Bust.
        topics: surrender
      - approved: A bust loses the hand's wagers and Blackjack or Bust.
      - reading: Each split hand is played out before the next gets its second card. 21 after a split is not a blackjack.
        topics: split-hands
      - reading: A seat has one Blackjack or Bust wager, no matter how often it splits.
        topics: blackjack-or-bust
      - house: After a split, the house chooses whether one busted hand loses Blackjack or Bust, or only all of them.
        topics: any_bust_loses_bust_wager
  - heading: The dealer's hand
    points:
      - approved: Once the players have acted, the dealer draws to 16, and hits or stands on soft 17 as the card room chooses.
        topics: dealers-turn, dealer_hits_soft_17
      - approved: A higher total than the dealer's, or a dealer bust, is paid 1 to 1. A tie pushes, and a lower total loses.
  - heading: Paying
    points:
      - house: Size into an even-money win, color for color. A bet and its double are paid stack by stack, at any odds. Cut other payouts by color.
