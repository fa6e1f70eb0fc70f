summary: Nobody may hit. Split any two cards, double for up to four times, and back a blackjack or a dealer bust.
cards: As Js
rules:
  - heading: Two equal wagers
    points:
      - approved: The shoe is six decks. Every player bets the same amount on Blackjack and on Blackjack or Bust.
        topics: decks, equal-wagers
      - approved: Blackjack or Bust wins by its paytable on a player's blackjack, or when the dealer busts and the player has not. Otherwise it loses, even when the hand wins or pushes.
        topics: bust-wager
      - house: Blackjack or Bust is settled at once on the player's blackjack, bust or surrender. Otherwise it waits for the dealer's hand.
  - heading: Blackjacks and insurance
    points:
      - approved: A blackjack is paid 2 to 1. Against a dealer blackjack it pushes, and Blackjack or Bust is still paid.
      - reading: Those pays hold with any up-card, though the approved text gives them under an ace.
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
      - approved: Any first two cards may be split, whatever they are. A split hand may be split again only if its two cards have one value, such as a 10 and a king.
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
      - reading: A seat has one Blackjack or Bust wager however often it splits.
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
lesson:
  - heading: Two wagers, and blackjack pays 2 to 1
    text: >-
      Every player makes two equal bets. Blackjack is the usual one, but a blackjack pays it 2 to 1. Blackjack or Bust
      wins only on a player's blackjack or your bust. If the player simply beats you, it still loses.
    round:
      duties: [bets, payouts]
      table: {game: split-to-double}
      dealer: 8c Td
      seats:
        - {seat: 3, bets: {blackjack: 10, blackjack-or-bust: 10}, cards: Ah Kh}
        - {seat: 4, bets: {blackjack: 15, blackjack-or-bust: 15}, cards: Qs Jd, plays: [stand]}
  - heading: No hitting, so split and double
    text: >-
      Refuse any tap for a hit. Players improve a hand by splitting, and any first two cards may be split. Each two-card
      hand may then double, for one to four times the bet. When a doubled hand wins, size into both stacks.
    round:
      duties: [signals, payouts]
      table: {game: split-to-double}
      dealer: 5d Qc 8s
      seats:
        - {seat: 3, bets: {blackjack: 10, blackjack-or-bust: 10}, cards: 6s Kd 5h 9c 9d, plays: [split, double 40, stand]}
  - heading: Surrender works differently
    text: >-
      A player who surrenders does not lose half. Push the Blackjack wager back whole, and take all of Blackjack or
      Bust. A player who busts on a double loses both.
    round:
      duties: [signals, payouts]
      table: {game: split-to-double}
      dealer: Kc 9h
      seats:
        - {seat: 3, bets: {blackjack: 25, blackjack-or-bust: 25}, cards: Ts 5d, plays: [surrender]}
        - {seat: 4, bets: {blackjack: 10, blackjack-or-bust: 10}, cards: 7c 5s Jh, plays: [double]}
  - heading: Side wagers come first
    text: >-
      Once the first cards are out, settle the side wagers from your right before anyone acts. 21+3 reads the player's
      two cards with your up-card as a poker hand. Lucky Ladies wants a 20. The pays are printed on the felt.
    round:
      duties: [procedure, order, payouts]
      shuffled: no
      table: {game: split-to-double, wagers: {21+3-xtreme: PT-FLT-213XT-01, lucky-ladies: PT-FLT-LL-03}}
      dealer: 9d Ts
      seats:
        - {seat: 3, bets: {blackjack: 10, blackjack-or-bust: 10, lucky-ladies: 2}, cards: Kc Jc, plays: [stand]}
        - {seat: 4, bets: {blackjack: 10, blackjack-or-bust: 10, 21+3-xtreme: 5}, cards: 8h Tc, plays: [stand]}
