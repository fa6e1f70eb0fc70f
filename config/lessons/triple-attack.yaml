lesson:
  - heading: Three chances to bet
    text: >-
      Betting opens three times. Deal one card to each player and open the Second Attack. Deal your up-card and open the
      Third. Only then does everyone get a second card. Neither later attack may be more than the First, and all three
      are paid together.
    round:
      duties: [procedure, dealing, bets, payouts]
      shuffled: no
      table: {game: triple-attack}
      dealer: 7c Kd
      seats:
        - {seat: 3, bets: {first-attack: 10, second-attack: 10, third-attack: 5}, cards: Ks 9h, plays: [stand]}
  - heading: Every 21 wins, and so do six cards
    text: >-
      A blackjack pays just 1 to 1 here, so lose the habit of 3 to 2. Any other 21 wins at once too, and so does a Six
      Card Charlie: six cards without a bust. Call each one and pay it before you go on to the next player.
    round:
      duties: [calls, payouts]
      table: {game: triple-attack}
      dealer: 9c Kd
      seats:
        - {seat: 2, bets: {first-attack: 10, second-attack: 10}, cards: As Qh}
        - {seat: 4, bets: {first-attack: 15}, cards: 5d 3c 2h 2s 3d 4c, plays: [hit, hit, hit, hit]}
  - heading: Your 22 is a push
    text: >-
      When you draw to exactly 22, nobody is paid: every hand that is still standing pushes. Only 23 or more is a bust.
      Watch for doubles as well. They are allowed on any number of cards.
    round:
      duties: [signals, drawing, payouts]
      table: {game: triple-attack}
      dealer: 6h Jc 6s
      seats:
        - {seat: 3, bets: {first-attack: 20}, cards: 4s 2d 5c 8h, plays: [hit, double]}
        - {seat: 4, bets: {first-attack: 25}, cards: Kh Qd, plays: [stand]}
  - heading: When you have blackjack
    text: >-
      A player's blackjack against yours is paid 3 to 1. Insurance pays 2 to 1, or 5 to 1 if your two cards are of one
      suit. And on Double Match, each of the player's two cards is paid by itself, so look at both.
    round:
      duties: [payouts]
      table: {game: triple-attack, wagers: {double-match-up: PT-FLT-TA-DM-01}}
      dealer: Ad Qd
      seats:
        - {seat: 3, bets: {first-attack: 10, insurance: 5}, cards: Ks Ac}
        - {seat: 4, bets: {first-attack: 10, double-match-up: 2}, cards: Ad As}
