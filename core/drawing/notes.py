"""The notes and the general roughness."""

import math
import textwrap

from ..analysis.result import Result
from ..geometry.features import PLAIN_RZ
from ..tables.steels import TENSILE_PER_BRINELL
from . import symbols
from .as_made import differences_of
from .blocks import NOTE_SIZE, Block, millimetres
from .graphics import Figure
from .joints import drawing_of
from .main_dimensions import usual_radius

NOTE_PITCH, NOTE_LETTERS = 4.6, 88


def note_lines(result: Result) -> list[str]:
    steel, shaft = result.steel, result.shaft
    notes = [] if all(check.ok for check in result.checks) else ["NOT FOR MANUFACTURE: this shaft fails its checks."]
    if differences := differences_of(result):
        places = "; ".join(f"({number}) {each.place}" for number, each in enumerate(differences, 1))
        notes.append(f"NOT CHECKED AS DRAWN: the part differs from the checked shaft, from its left end, at {places}.")
    if steel:
        hardness = 5 * math.ceil(steel.tensile / TENSILE_PER_BRINELL / 5)
        treatment = f"{steel.grade.condition.capitalize()}. " if steel.grade.condition else ""
        strengths = f"Rm ≥ {steel.tensile:.0f} MPa, Re ≥ {steel.yield_strength:.0f} MPa"
        notes.append(f"{treatment}In the finished part {strengths}; about {hardness} HB or more.")
    if shaft.material.hard_surface:
        notes.append("Surface hardened.")
    notes += [note for seat in result.features.hubs for note in drawing_of(seat).notes()]
    if radius := usual_radius(result.features):
        notes.append(f"Fillets not dimensioned: R{millimetres(radius)}.")
    notes.append("Sizes in mm. General tolerances ISO 2768-mK. Break sharp edges.")
    return [
        line
        for number, note in enumerate(notes, 1)
        for line in textwrap.wrap(f"{number}. {note}", NOTE_LETTERS, subsequent_indent="    ")
    ]


def notes(result: Result) -> Block:
    figure = Figure("Notes")
    for row, line in enumerate(note_lines(result)):
        figure.write(4.0 * line.startswith(" "), -NOTE_PITCH * row, line.strip(), NOTE_SIZE)
    return Block("Notes", figures=[figure])


def general_roughness() -> Block:
    figure = symbols.roughness(PLAIN_RZ)
    left = figure.box.right + 1.5
    figure.write(left, 1.5, "(", 6.0)
    figure.line((left + 3, 3.0), (left + 4.7, 0.0), (left + 8.3, 6.5))
    figure.write(left + 8.5, 1.5, ")", 6.0)
    return Block("General roughness", figures=[figure])
