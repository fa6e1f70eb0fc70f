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
