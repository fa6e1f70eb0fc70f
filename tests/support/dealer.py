"""A scripted dealer, who makes a move with nothing but the keys or nothing but the mouse."""

from dataclasses import replace
from textwrap import dedent

from game.rules import chips
from game.rules.money import dollars
from game.rules.settlements import Spot
from game.rules.table import DEALER
from game.tables.round_files import parse_round
from game.training.dealing.move_text import parse_move
from game.training.dealing.sitting import Level, Setup
from game.training.duties.buttons import MENUS
from game.training.duties.clear import CLEAR, CLEAR_SEAT
from game.training.duties.deal import CARD
from game.training.duties.moves import GO_ON, Move
from game.training.duties.peek import PEEK
from game.training.duties.readings import CALL
from game.training.duties.settle import OUTCOMES, PAY, SIZE, TAKE
from game.training.duties.shuffle import BURN
from game.training.duties.turn import TURN
from game.ui.art.chips import denomination
from game.ui.screens.deal.screen import DealScreen

_PATIENCE = 4_000
JACKPOT = """
    table:
      game: triple-attack
      jackpots: [{paytable: PT-BJS-TA-JP-01, type: progressive, meter: 12345.47, seed: 5000, increment: 0.2}]
    dealer: Ks Ad
    seats: [{bets: {first-attack: 10, jackpot-1: 1}, cards: Qh Qh}]
"""
"""A round that wins a percentage with odd cents."""


def right_move(screen):
    """Even money is sized into, as the guide says. Where the order is free, the wager in hand goes first."""
    due, in_hand = screen.dealing.due, screen.controls.pointer.wager
    if due.settlement and in_hand and in_hand.move and not due.is_passed_by(in_hand) and in_hand.stage is due.stage:
        due = due if in_hand.settlement.needs_floor(due.table) or in_hand.place != due.place else in_hand
    if due.settlement and due.settlement.odds == 1:
        return replace(due.move, verb=SIZE, amount=None)
    return due.move or GO_ON()


def deal_rounds(driver, rounds, make):
    """Deal so many more rounds without an error."""
    screen = driver.screen
    goal = screen.sitting.score.rounds + rounds
    for _ in range(_PATIENCE + 200 * rounds):
        if screen.sitting.score.rounds >= goal or driver.screen is not screen:
            return
        assert not screen.corrections, screen.corrections[0].says
        make(driver, right_move(screen)) if screen.dealing.due else driver.tick(0.1)
    raise AssertionError("the rounds never ended")


def deal_until(driver, wanted):
    """Deal without an error until a duty is due: one for which `wanted(duty)` holds, or whose move starts so."""
    for _ in range(_PATIENCE):
        screen = driver.screen
        assert not screen.corrections, screen.corrections[0].says
        if (due := screen.dealing.due) is None:
            driver.tick(0.1)
        elif str(due.move).startswith(wanted) if isinstance(wanted, str) else wanted(due):
            return due
        else:
            by_keys(driver, right_move(screen))
    raise AssertionError("no such duty came")


def moves_by_keys(driver, text):
    """Moves as a round file writes them, parted by commas."""
    for move in text.split(","):
        driver.settle()
        by_keys(driver, parse_move(move))


def by_keys(driver, move, controls=None):
    controls = controls or driver.screen.controls
    pointer = controls.pointer
    if move.verb is CALL and move.what[0].isdigit():
        driver.press(*move.what[move.what.find("/") :] if "/" in move.what else move.what)
        return
    if spot := _spot_of(controls, move):
        _reach(driver, lambda: pointer.seat == spot.seat, "left")
        _reach(driver, lambda: pointer.spot == spot and (pointer.is_on_chips or not move.amount), "down")
    else:
        _reach(driver, lambda: _button_for(controls, move), "left")
    button = _button_for(controls, move)
    driver.press(*MENUS.get(button.row, ())[1:], *_typed(move.amount), button.key)


def by_mouse(driver, move, controls=None):
    """With clicks alone: on the felt where it has a way, and otherwise in the panel."""
    controls = controls or driver.screen.controls
    if move.verb is CALL and move.what[0].isdigit():
        if int(move.what.rpartition("/")[2]) > 21:
            driver.click("Bust")
        else:
            driver.click_each(*["Felt: soft"] * ("/" in move.what), f"Felt: call {move.what}")
    elif move.verb in (CARD, BURN):
        driver.click_each(*["Felt: shoe"] * (not controls.on_felt.holds_card))
        driver.click({None: "Felt: discards", DEALER: "Felt: dealer"}.get(move.place, f"Felt: seat {move.place}"))
    elif spot := _spot_of(controls, move):
        wager = f"Felt: seat {spot.seat} {spot.wager} {spot.hand}"
        if controls.pointer.spot_in_hand != spot:
            driver.click(wager)
        build(driver, move.amount or 0)
        on_the_felt = {TAKE: "Felt: Take", SIZE: "Felt: Size in", PAY: wager if controls.panel.amount.chips else ""}
        driver.click(on_the_felt.get(move.verb) or _button_for(controls, move).label)
    elif move.verb is TURN:
        driver.click(f"Felt: turn {move.place}" if move.place else "Felt: Turn over")
    elif move.verb is PEEK:
        driver.click("Felt: Check")
    else:
        if not _button_for(controls, move):
            driver.click(f"Felt: seat {move.place}")
        driver.click_each(*MENUS.get(_button_for(controls, move).row, ())[:1])
        build(driver, move.amount or 0)
        driver.click("Felt: discards" if move.verb in (CLEAR, CLEAR_SEAT) else _button_for(controls, move).label)


def settle_with(driver, panel, move, mouse=False):
    """On a wager that a question points out."""
    button = next(each for each in panel.buttons if each.label.lower().startswith(move.verb.form.split()[0]))
    if mouse:
        build(driver, move.amount or 0)
        driver.click(button.label)
    else:
        driver.press(*_typed(move.amount), button.key)


def build(driver, amount):
    """Put an amount together with the mouse: from the rack, or on the keypad if it has odd cents."""
    cut = chips.cut(amount, driver.screen.felt.geometry.table.rack)
    if chips.value_of(cut) == amount:
        for chip, count in cut.items():
            driver.click_each(*[f"{denomination(chip)} chip"] * count)
        return
    driver.click_each(*(f"Key {key}" for key in _typed(amount)))


def _typed(amount):
    return dollars(amount).lstrip("$").replace(",", "") if amount else ""


def _spot_of(controls, move):
    wager = controls.dealing.marker.payouts.wager_named_by(move)
    return Spot.of(wager.settlement) if wager else None


def _reach(driver, is_there, arrow):
    for _ in range(40):
        if is_there():
            return
        driver.press(arrow)
    raise AssertionError("the arrow keys never got there")


def _button_for(controls, move):
    aim = controls.aim._replace(amount=move.amount)
    for button in controls.panel.buttons:
        made = button.press(aim)
        if made == move or (isinstance(made, Move) and made.verb is move.verb and move.verb in OUTCOMES):
            return button
    return None


def sit_down(driver, table, seed=1, rounds=(), **choices):
    """Open Deal at a shipped table, in Practice unless the choices say otherwise."""
    setup = Setup(**{"level": Level.PRACTICE} | choices)
    driver.app.push(DealScreen(driver.app, driver.app.library.table(table), setup, seed, rounds))
    driver.tick()
    return driver.screen


def stage(driver, text, **choices):
    """Open Deal at a round written as its file would be."""
    record = parse_round(dedent(text), driver.app.library)
    return sit_down(driver, record.table.game.id, rounds=[record], **choices)
