"""What a move did, in the past tense, so that a verdict can name it."""

from game.rules.money import dollars
from game.rules.round import Round
from game.rules.table import DEALER
from game.rules.totals import total_text
from game.training.dealing.moves import Move, Verb
from game.training.dealing.tasks import Station, Task
from game.training.dealing.wording import spot_name

_PLAIN = {
    Verb.SHUFFLE: "shuffled",
    Verb.BURN: "burned a card",
    Verb.CLOSE_BETS: 'called "no more bets"',
    Verb.LOCK_SENSORS: "locked the sensors",
    Verb.ROLL_DICE: "rolled the dice",
    Verb.OPEN_ATTACK: "opened an attack",
    Verb.OPEN_INSURANCE: "opened insurance",
    Verb.OPEN_BUST_BONUS: "opened Bust Bonus",
    Verb.PEEK: "checked for blackjack",
    Verb.GO_ON: "went on with the round",
    Verb.STAND: "stood",
    Verb.CLEAR: "cleared the cards",
    Verb.LEAVE: "left the cards",
    Verb.CALL_BUST: "called a bust",
    Verb.CALL_BLACKJACK: "called blackjack",
    Verb.CALL_CHARLIE: "called a Charlie",
    Verb.CALL_QUALIFIES: "called that you qualify",
    Verb.CALL_NOT_QUALIFIED: "called that you do not qualify",
}


def deed(round: Round, task: Task, move: Move) -> str:
    """'You burned a card.'"""
    return f"You {_done(round, task, move)}."


def _done(round: Round, task: Task, move: Move) -> str:
    match move.verb:
        case Verb.DEAL if move.place == DEALER:
            return "drew a card" if task.station is Station.DRAW else "dealt to yourself"
        case Verb.DEAL:
            is_open = move.place not in round.seats and not round.dice
            return f"dealt to seat {move.place}{', which is open' if is_open else ''}"
        case Verb.TURN_OVER if move.place == DEALER:
            return "turned over your hole card" if round.table.is_blackjack else "turned over your hand"
        case Verb.TURN_OVER:
            return f"turned over seat {move.place}'s hand"
        case Verb.SETTLE if move.spot and move.spot.seat in round.seats:
            return f"reached for {spot_name(round, move.spot).replace('Seat', 'seat', 1)}"
        case Verb.ALLOW:
            return "let the raise stand" if task.station is Station.RAISE else "passed the bets"
        case Verb.REFUSE:
            return "refused the signal" if move.place is None else f"refused seat {move.place}'s bet"
        case Verb.CUT_BACK:
            return f"made the raise {dollars(move.number)}"
        case Verb.ANSWER_SIGNAL:
            return f"allowed the {move.action}"
        case Verb.CALL_TOTAL:
            return f"called {total_text(move.number, move.soft)}"
        case Verb.SET_FLUSH:
            return f"set out your {move.suit}"
    return _PLAIN.get(move.verb, "made a move that is not due")
