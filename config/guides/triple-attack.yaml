summary: Blackjack with no 10s. Players add to their bet twice as the cards come, and every 21 wins on the spot.
cards: 2c 3h As 4d 2s 5h
rules:
  - heading: The shoe and the three attacks
    points:
      - approved: The shoe is eight decks with the 10s taken out. Jacks, queens and kings stay in and count ten. An ace is 1 or 11.
        topics: decks
      - approved: The opening bet is the First Attack, and side wagers are made with it. After one card each, a player may add a Second Attack of up to the same amount.
        topics: attacks
      - approved: The dealer's up-card comes next, and a player may add a Third Attack, again up to the First, with or without a Second.
        topics: up-card
      - approved: Each player then gets a second card and the dealer a hole card. All of a seat's attacks ride on its hand together.
  - heading: Blackjacks and insurance
    points:
      - approved: A blackjack is paid only 1 to 1. Against a dealer blackjack it does not push; it is paid 3 to 1.
      - approved: A dealer blackjack takes all the attacks of a player who has no blackjack.
      - approved: With an ace up, insurance is up to half of the attacks together. It pays 2 to 1, or 5 to 1 when the dealer's blackjack is suited.
        topics: offering-insurance, insurance
      - reading: The dealer checks for blackjack with an ace or a face card up, before anyone acts.
        topics: checking-for-blackjack
  - heading: Playing a hand
    points:
      - approved: A player stands, hits, doubles or splits. There is no surrender.
        topics: plays, surrender
      - approved: A player may double on any number of cards, after a split too, for any amount up to the attacks together. A double takes one card.
        topics: doubles
      - reading: A double may go over the table maximum, because it matches each attack.
        topics: large-doubles
      - approved: Two cards of the same value, such as a king and a jack, may be split, up to four hands. Both hands get their second card right away.
        topics: splits
      - approved: Each split costs the same as the attacks together, with a new wager to match each one.
        topics: split-cost
      - approved: Split aces may hit, double and split again. A table that does not let them hit departs from the approved rules.
        topics: hit_split_aces
      - approved: Any 21 wins automatically. So do six cards without a bust, which is a Six Card Charlie. A bust loses every attack.
        topics: automatic-wins
      - reading: An automatic win is paid 1 to 1 on all that the hand carries, a double included. 21 after a split is such a win, and not a blackjack.
        topics: 21-and-the-charlie
  - heading: The dealer's hand
    points:
      - approved: Once the players have acted, the dealer draws to 16 and on soft 17.
        topics: dealers-turn, dealer_hits_soft_17
      - approved: A dealer 22 pushes every hand still standing. From 23 up it is an ordinary bust.
        topics: dealer-22
      - approved: A higher total than the dealer's, or a dealer bust, is paid 1 to 1. A tie pushes, and a lower total loses.
  - heading: Side wagers
    points:
      - approved: Suited Royals reads the player's first two cards. Triple Match adds the up-card.
      - approved: The jackpot reads the player's first two cards, not the up-card. Its top lines also need a dealer blackjack.
      - approved: Double Match Up compares each of the two cards with the up-card, and Down with the hole card. A match is by rank, so a king does not match a queen.
        topics: double-match
      - approved: When both cards match, each is paid at its own odds, and the two pays are added.
      - approved: One printing of the approved rules has a limit of four games, no more than three of them over $5. The other has none.
        topics: four_spot_limit
      - reading: That limit is on each seat. The attacks count as one game, judged by the First Attack. Each side wager and each sensor counts as one. Insurance does not count.
        topics: counting-games
  - heading: Paying
    points:
      - house: Size into an even-money win, color for color. The attacks and a double are paid stack by stack, at any odds. Cut other payouts by color.
