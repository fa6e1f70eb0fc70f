summary: Blackjack with no 10s. Players add to their bet twice as the cards come, and every 21 wins on the spot.
cards: 2c 3h As 4d 2s 5h
rules:
  - heading: The shoe and the three attacks
    points:
      - approved: The shoe is eight decks with the 10s taken out. Jacks, queens and kings stay in and count ten.
      - approved: The opening bet is the First Attack. After one card each, a player may add a Second Attack of up to the same amount.
      - approved: The dealer's up-card comes next, and a player may add a Third Attack, again up to the First, with or without a Second.
      - approved: Each player then gets a second card and the dealer a hole card. All of a seat's attacks ride on its hand together.
  - heading: Blackjacks and insurance
    points:
      - approved: A blackjack is paid only 1 to 1. Against a dealer blackjack it does not push; it is paid 3 to 1.
      - approved: With an ace up, insurance is up to half of the attacks together. It pays 2 to 1, or 5 to 1 when the dealer's blackjack is suited.
      - house: The dealer checks for blackjack with an ace or a face card up, before anyone acts.
  - heading: Playing a hand
    points:
      - approved: A player may double on any number of cards, after a split too, for any amount up to the attacks together.
      - approved: Two cards of one value may be split, up to four hands, aces included. Both hands get their second card straight away.
      - approved: Any 21 wins at once. So do six cards that have not bust, which is a Six Card Charlie.
      - house: An automatic win is paid 1 to 1 on all that the hand carries, a double included. There is no surrender.
  - heading: The dealer's hand
    points:
      - approved: The dealer draws to 16 and on soft 17.
      - approved: A dealer 22 pushes every hand still standing. From 23 up it is an ordinary bust.
      - house: The dealer draws only while a wager still depends on it.
  - heading: Side wagers
    points:
      - approved: Suited Royals is on the first two cards. Triple Match adds the up-card.
      - approved: Double Match Up compares each of the two cards with the up-card, and Down with the hole card. When both cards match, both are paid.
      - house: A match is by rank, so a king does not match a queen. A suited pair is two identical cards.
      - approved: A jackpot prize is "for 1", so the chip is never returned. Only percentage prizes come off a progressive meter.
      - house: Where a table has the four-spot limit, a seat may not play a fifth game, nor bet over $5 on all four. The attacks count as one game and insurance as none.
      - house: Wagers are settled from the dealer's right, as soon as the cards in view decide them. Payouts are rounded down to the smallest chip.
      - house: Size into an even-money win, color for color. The attacks and a double are paid stack by stack, at any odds. Cut other payouts by color.
