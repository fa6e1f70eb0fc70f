# Points that several games share. They follow each game's own on its rules page.
rules:
  - heading: 21+3 and Lucky Ladies
    games: split-to-double, triple-luck
    points:
      - approved: The 21+3 wagers and their jackpot are poker hands made of the first two cards and the up-card.
      - approved: Top 3 may be bet only beside 21+3 Classic or 21+3 Xtreme.
        topics: needed-wagers
      - approved: Lucky Ladies and its jackpot read the first two cards. Some top lines also need a dealer blackjack.
      - approved: A jackpot's specific suit is chosen in advance by the card room, and shown on the display.
      - reading: In 21+3 the three cards must be in that suit. In Lucky Ladies the dealer's blackjack must be.
        topics: specific-suit
  - heading: Paytables
    points:
      - approved: Only the highest hand is paid. A hand that makes two lines of a paytable gets only the better one.
        topics: which-line-pays
      - approved: A paytable's odds are "to 1", so a winner keeps the bet and is paid too.
        topics: to-1
      - approved: Side wagers are optional, and the card room chooses which to offer. They do not change how the hand is played.
      - reading: A hand whose line is not on this paytable is paid by the best line that it does make.
        topics: dashes-and-lose
      - reading: A line that this shoe has too few decks to make is left out.
        topics: impossible-lines
  - heading: Jackpots
    points:
      - approved: A jackpot wager is a fixed amount, and its prizes are "for 1", so the chip is never returned.
        topics: the-wager
      - approved: A larger jackpot wager multiplies the dollar prizes, but not the percentages. The prizes shown are already multiplied.
        topics: larger-wagers
      - approved: A percentage prize is that share of the jackpot on display.
      - approved: A progressive meter rises with each wager. Only percentage prizes come off it.
        topics: progressive-meter
      - approved: A house jackpot does not rise. The card room pays it, and the display carries a notice that says so.
        topics: house-jackpot
      - approved: A table has at most two sensors, each a game of its own. Both are progressive, or both are the house's.
        topics: sensors
      - house: Several winners of a progressive are paid in turn from the dealer's right, each from what is left on the meter. An empty meter restarts at its seed.
        topics: several-winners
      - reading: Each winner of a house jackpot is paid from the full display.
        topics: several-house-winners
  - heading: Order and timing
    games: triple-attack, split-to-double, triple-luck
    points:
      - reading: A side wager on the player's cards goes by the first two as dealt. It stands after a split, and whether the hand wins or loses.
        topics: side-wagers
      - house: Side wagers are settled as soon as the cards in view decide them. Queens that pay more against a dealer blackjack wait for the check.
      - house: The dealer draws only while a wager still depends on it.
        topics: a-draw-that-decides-nothing
  - heading: At the table
    points:
      - approved: The card room sets the minimum and maximum bets, within state law.
      - house: Seat 1 is on the dealer's left. Cards go out from there, unless dice choose, and wagers are settled from the dealer's right.
        topics: direction
      - house: Payouts at odds are rounded down to the smallest chip.
        topics: odd-amounts
      - reading: An aggregate limit is posted on one side wager, and is at least 50 times that wager's own maximum. The winners of one deal share it in proportion.
        topics: [a-kind-of-prize, the-maximum, sharing-a-limit]
      - house: The floor is called before a percentage prize or a large payout is paid.
        topics: the-floor
