"""What a lesson says of the controls. The guide beside them adds the key and the gesture for each move."""

THE_GUIDE = (
    "The panel under the table names each move. Press the gold button or the key on it, or work on the felt: click "
    "one thing and then where it goes, such as the shoe and then a seat. Nothing here is scored."
)
CALLING = "To call, type the total with no Enter, or click it on the felt."
CALLING_SOFT = "For a soft 17, type 7/17, or click Soft first."
TURNS = "A stand needs nothing: go on to the next hand. Practice does not say whose turn is next, so keep track."
POINTING = (
    "Point at a wager before you settle it. Click it, or use ← and → for the seat and ↑ and ↓ for its wagers. "
    "Pointing is never an error."
)
PAYING = (
    "To pay an amount, point at the wager, type the amount and press Enter. Or click the bet, then chips in the rack, "
    "then the bet again. A payout never includes the stake."
)
REFUSING = "Point at the seat, with a click or ← and →, and press Refuse. A good bet needs nothing."
SETTING = (
    "A player's hand turns up unsorted. To set it, click a card of its longest suit, or press that suit's key. That "
    "is never graded, and you may change it."
)
ON_YOUR_OWN = (
    "This is how Practice works: nothing is named or pointed at, and a wrong move is corrected. If you are stuck, "
    "press Hint in the top bar."
)
