"""Every kind of prop's picture, and the cell that it asks for."""

from game.training.duties.props import Prop
from game.ui.felt.pictures import cash, cheats, misdeals, tokes, words
from game.ui.felt.pictures.picture import Picture
from game.ui.felt.pieces import Scene
from game.ui.felt.room import Cell

PICTURES: dict[type[Prop], Picture] = {
    **cash.PICTURES,
    **words.PICTURES,
    **misdeals.PICTURES,
    **cheats.PICTURES,
    **tokes.PICTURES,
}


def cell_for(scene: Scene, prop: Prop, home: float) -> Cell:
    width = PICTURES[type(prop)].width(prop)
    return Cell(home, width, lambda box: scene.props.append((prop, box)), least=width * 0.7)
