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
