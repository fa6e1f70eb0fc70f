"""A scripted dealer, who makes a move with nothing but the keys or nothing but the mouse."""

from textwrap import dedent

from game.rules import chips
from game.rules.money import dollars
from game.rules.settlements import Outcome
from game.rules.steps import Settle
from game.rules.table import DEALER
from game.tables.round_files import parse_round
from game.training.dealing.moves import Move, Verb
from game.training.dealing.sitting import Level, Setup
from game.training.dealing.tasks import Station
from game.ui.art.chips import denomination
from game.ui.deal.screen import DealScreen
from game.ui.table import pads
from game.ui.table.stations import procedure_keys

_OUTCOMES = {Outcome.TAKE: ("Take", "t"), Outcome.TAKE_HALF: ("Half", "a"), Outcome.PUSH: ("Push", "u")}
_OTHERS = (
    pads.key("Floor", Verb.CALL_FLOOR, "f"),
    pads.key("Bust", Verb.CALL_BUST, "b"),
    pads.key("Blackjack", Verb.CALL_BLACKJACK, "j"),
    pads.key("Charlie", Verb.CALL_CHARLIE, "c"),
)


def right_move(screen):
    task = screen.task
    if isinstance(task.step, Settle) and task.step.due[0].needs_floor(screen.round.table) and not task.floor_called:
        return Move(Verb.CALL_FLOOR)
    return task.right


def deal_rounds(driver, rounds, make):
    """Deal so many more rounds without an error."""
    screen = driver.screen
    goal = screen.sitting.tally.rounds + rounds
    while screen.sitting.tally.rounds < goal and driver.screen is screen:
        if screen.task:
            make(driver, right_move(screen))
        else:
            driver.tick(0.1)


def deal_until(driver, wanted):
    """Deal without an error until a task comes for which `wanted(task)` holds."""
    for _ in range(20_000):
        if driver.screen.task is None:
            driver.tick(0.1)
        elif wanted(driver.screen.task):
            return driver.screen.task
        else:
            by_keys(driver, right_move(driver.screen))
    raise AssertionError("no such task came")


def by_keys(driver, move):
    station = driver.screen.task.station
    if move.verb is Verb.SETTLE:
        if station is Station.RUN:
            _reach(driver, lambda spot: spot.seat == move.spot.seat, "left")
            _reach(driver, lambda spot: spot == move.spot, "down")
        outcome, pay = move.settling
        driver.press(*([*_typed(pay), "return"] if outcome is Outcome.PAY else _OUTCOMES[outcome][1]))
    elif move.verb is Verb.CALL_TOTAL:
        driver.press(*str(move.number), "s" if move.soft else "return")
    elif move.verb is Verb.CUT_BACK:
        driver.press(*_typed(move.number), "return")
    elif move.verb is Verb.ALLOW:
        driver.press("space")
    elif move.verb in (Verb.DEAL, Verb.REFUSE) and move.place is not None:
        driver.press(str(move.place) if move.place else "d")
    elif move.verb is Verb.TURN_OVER and move.place != DEALER:
        _reach(driver, lambda spot: spot.seat == move.place, "left")
        driver.press("v")
    else:
        driver.press(_button_for(driver, move).keys[0])


def by_mouse(driver, move):
    station = driver.screen.task.station
    if move.verb is Verb.SETTLE:
        if station is Station.RUN:
            driver.click(f"Felt: seat {move.spot.seat} {move.spot.wager} {move.spot.hand}")
        outcome, pay = move.settling
        build(driver, pay)
        driver.click("Pay" if outcome is Outcome.PAY else _OUTCOMES[outcome][0])
    elif move.verb is Verb.CALL_TOTAL:
        driver.click(f"{move.number - 10}/{move.number}" if move.soft else str(move.number))
    elif move.verb is Verb.CUT_BACK:
        build(driver, move.number)
        driver.click("Cut it back")
    elif move.verb is Verb.ALLOW:
        driver.click("Raise is good" if station is Station.RAISE else "All good")
    elif move.verb in (Verb.DEAL, Verb.REFUSE) and station in (Station.RUN, Station.BETS):
        driver.click(f"Felt: seat {move.place}" if move.place else "Felt: dealer")
    elif move.verb is Verb.TURN_OVER:
        driver.click(f"Felt: hand of seat {move.place}" if move.place else "Felt: dealer's hand")
    else:
        driver.click(_button_for(driver, move).label)


def build(driver, amount):
    """Put an amount together with the mouse: from the rack, or on the keypad if it has odd cents."""
    cut = chips.cut(amount)
    if chips.value_of(cut) == amount:
        for chip, count in cut.items():
            for _ in range(count):
                driver.click(f"{denomination(chip)} chip")
        return
    driver.click("Rack or keypad")
    for key in _typed(amount).replace(",", ""):
        driver.click(f"Key {key}")
    driver.click("Rack or keypad")


def _typed(amount):
    return dollars(amount).lstrip("$")


def _reach(driver, wanted, arrow):
    for _ in range(40):
        spot = driver.screen.stations.cursor.spot
        if spot and wanted(spot):
            return
        driver.press(arrow)
    raise AssertionError("the arrow keys never reached the wager")


def _button_for(driver, move):
    station = driver.screen.task.station
    own = {Station.CARDS: pads.CLEAR_OR_LEAVE, Station.DRAW: pads.DRAW_OR_STAND, Station.SIGNAL: pads.SIGNALS}
    keys = (*own.get(station, ()), *procedure_keys(driver.screen.round.table, None), *pads.SUITS, *pads.QUALIFIER)
    return next(key for key in (*keys, *_OTHERS) if key.move == move)


def sit_down(driver, table, seed=1, rounds=(), **choices):
    """Open Deal at a shipped table, in Practice unless the choices say otherwise."""
    setup = Setup(**{"level": Level.PRACTICE} | choices)
    driver.app.push(DealScreen(driver.app, driver.app.library.table(table), setup, seed, rounds))
    driver.tick()
    return driver.screen


def stage(driver, text, **choices):
    """Open Deal at a round written as its file would be."""
    noted = parse_round(dedent(text), driver.app.library)
    return sit_down(driver, noted.table.game.id, rounds=[noted], **choices)
