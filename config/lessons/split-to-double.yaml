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
