"""The notes, the gear table and the general roughness."""

import math
import textwrap

from ..analysis.result import Result
from ..geometry.features import PLAIN_RZ
from ..geometry.seats import root_diameter, teeth_of
from ..model.parts import Gear
from ..tables.steels import TENSILE_PER_BRINELL
from . import symbols
from .as_made import differences_of
from .blocks import Block, millimetres
from .graphics import Box, Figure, text_width
from .main_dimensions import usual_radius

NOTE_SIZE, NOTE_PITCH, NOTE_LETTERS = 3.0, 4.6, 88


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
    notes += [f"Tooth flanks {gear.hardness}." for gear in shaft.gears if gear.mount == "integral" and gear.hardness]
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


def gear_table(gear: Gear, number: int) -> Block:
    teeth = teeth_of(gear)
    is_whole = abs(teeth - round(teeth)) < 0.02
    rows = [
        ("Normal module", f"{gear.module:g}"),
        ("Teeth", f"{teeth:.0f}" if is_whole else f"{teeth:.2f}: not whole"),
        ("Pressure angle", f"{gear.pressure_angle:g}°"),
        ("Helix angle", f"{round(gear.helix_angle, 4):g}°" + (f" {gear.hand}" if gear.helix_angle else "")),
        ("Profile shift", "0"),
        ("Basic rack", "ISO 53"),
        ("Pitch diameter", millimetres(gear.pitch_diameter)),
        ("Root diameter", millimetres(root_diameter(gear))),
    ]
    figure, split = Figure("Gear table"), 32.0
    right = split + max(text_width(value, NOTE_SIZE) for _, value in rows) + 4
    for row, (name, value) in enumerate(rows):
        figure.frame(Box(0.0, -5.5 * row - 5.5, right, -5.5 * row))
        figure.write(1.5, -5.5 * row - 3.9, name, NOTE_SIZE)
        figure.write(split + 1.5, -5.5 * row - 3.9, value, NOTE_SIZE)
    figure.line((split, 0.0), (split, -5.5 * len(rows)))
    figure.frame(Box(0.0, -5.5 * len(rows), right, 0.0), "thick")
    return Block(f"Gear table {number}", figures=[figure])
