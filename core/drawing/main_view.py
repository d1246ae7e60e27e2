"""The main view. Diameters and lengths go below it; keyways, fillets, tolerances and roughness above."""

from collections.abc import Iterable, Mapping

from ..basics.shapes import Edge, Point, slot
from ..geometry.features import PLAIN_RZ, Features
from ..geometry.outline import outer_contour
from ..model.shaft import segment_at
from . import main_dimensions, symbols
from .as_made import NEAR, Survivors
from .blocks import LIFT, Block, Dimension
from .faces import runs
from .graphics import Box, Figure, polyline
from .joints import drawing_of
from .placement import ROW, Callout, Span, clear_of, clearest, in_rows, stack
from .tolerances import DATUMS, bearing_runout, hub_runout

CUT_MARK = 8.0  # the room of a cutting plane's mark beside the shaft


def _edges(features: Features) -> list[Edge]:
    contour = outer_contour(features)
    across: dict[float, float] = {}
    for edge in contour:
        if not edge.centre and edge.start[1] != edge.end[1]:  # a face, a chamfer or a ramp ends in a circle
            for x, radius in (edge.start, edge.end):
                across[round(x, 9)] = max(radius, across.get(round(x, 9), 0.0))
    edges = [*contour, *map(Edge.mirrored, contour), *(Edge((x, radius), (x, -radius)) for x, radius in across.items())]
    for seat in features.hubs:
        edges += drawing_of(seat).edges()
    for hole in features.holes:
        edges += slot(hole.x - hole.diameter / 2, hole.x + hole.diameter / 2, hole.diameter)
    return edges


class MainView:
    def __init__(
        self,
        features: Features,
        scale: float,
        cuts: Mapping[str, float],
        details: list[tuple[str, Point]],
        made: Survivors | None = None,
    ) -> None:
        """`cuts` are the sections' letters and their x; `details` the letters of the details and their places."""
        self.features, self.scale, self.made = features, scale, made
        self.block = Block("Main view", scale, made.shape.view() if made else _edges(features))
        reach = max(abs(y) for _, y in polyline(self.block.edges)) if made else 0.0
        self.radius = scale * max(features.largest_diameter / 2, reach)
        self._callouts: list[Callout] = []
        self._taken: list[Span] = []  # above the shaft, where no further leader may pass
        self._lines()

        marks = [self._cut_mark(letter, x) for letter, x in cuts.items()]
        positions = self._still_true(main_dimensions.feature_positions(features))
        above = in_rows(positions, scale, self.radius + CUT_MARK + 3, ROW)
        self._taken += [*marks, *((dimension.box.left, dimension.box.right) for dimension in above)]
        self._taken += [(scale * x - 0.3, scale * x + 0.3) for dimension in above for x, _ in dimension.points]
        diameter_lines = self._below(marks)

        self._fillets()
        for letter, place in details:
            self._detail_mark(letter, place)
        self._centre_holes()
        self._datums(diameter_lines)
        self._surfaces(diameter_lines)
        self._mark_differences()
        above = clear_of(above, [callout.x for callout in self._callouts], scale)
        self.block.dimensions[:0] = above
        obstacles = [self._line_box(dimension) for dimension in above]
        obstacles += [Box(left, 0.0, right, self.radius + CUT_MARK) for left, right in marks]
        obstacles += [Box(scale * a, 0.0, scale * b, self._surface((a + b) / 2)) for _, a, b in runs(features)]
        stack(self._callouts, obstacles, scale * features.shaft.length / 2)

    def _still_true(self, lengths: Iterable[Dimension]) -> list[Dimension]:
        return [length for length in lengths if self.made is None or self.made.has_length(length)]

    def _mark_differences(self) -> None:
        """A thick chain line beside the surface, as ISO 128 marks a limited area."""
        for number, difference in enumerate(self.made.differences if self.made else (), 1):
            left, right = self.scale * difference.start, self.scale * difference.end
            beneath = (y for x, y in polyline(self.block.edges, self.scale) if left - 0.1 <= x <= right + 0.1)
            y = max([self._surface(difference.start + NEAR), self._surface(difference.end - NEAR), *beneath]) + 1.2
            x = clearest(
                (left + min(1.0, (right - left) / 2), right - min(1.0, (right - left) / 2)), (-1, 1), self._taken
            )
            self._call(symbols.on_a_shelf("Not checked", f"Not checked ({number})"), x, (x, y))
            self.block.figures[-1].line((left, y), (right, y), style="marked")

    def _surface(self, x: float) -> float:
        return self.scale * self.features.shaft.segments[segment_at(self.features.shaft, x)].diameter / 2

    def _line_box(self, dimension: Dimension) -> Box:
        ends = [self.scale * x for x, _ in dimension.points]
        return Box(min(*ends, dimension.box.left), 0.0, max(*ends, dimension.box.right), dimension.box.top)

    def _figure(self, name: str) -> Figure:
        self.block.figures.append(Figure(name))
        return self.block.figures[-1]

    def _lines(self) -> None:
        scale = self.scale
        self._figure("Centre line").line((-4.0, 0.0), (scale * self.features.shaft.length + 4, 0.0), style="centre")
        for hole in self.features.holes:
            reach = scale * hole.diameter / 2 + 2
            self._figure("Centre line").line((scale * hole.x, -reach), (scale * hole.x, reach), style="centre")
        for seat in self.features.hubs:
            self.block.figures += drawing_of(seat).lines(scale)

    def _cut_mark(self, letter: str, x: float) -> Span:
        figure, at = self._figure(f"Cut {letter}"), self.scale * x
        for side in (1, -1):
            near, far = side * (self._surface(x) + 1.5), side * (self._surface(x) + CUT_MARK - 1)
            figure.line((at, near), (at, far), style="thick")
            figure.leader((at - 6, far - side), (at, far - side))
            figure.write(at - 4, (near + far) / 2 - 1.3 - side * 1.0, letter, centred=True)
        return at - 6.5, at + 0.5

    def _below(self, marks: list[Span]) -> dict[Span, float]:
        """Returns where each stretch has the line of its diameter."""
        scale, lengths = self.scale, self._still_true(main_dimensions.lengths(self.features))
        lengths += self.made.new_length(self.features.shaft.length) if self.made else ()
        extension_lines = sorted({scale * x for dimension in lengths for x, _ in dimension.points})
        blocked, lines, lowest = list(marks), {}, -self.radius

        def urgency(diameter: tuple[Dimension, float, float]) -> tuple[bool, float]:
            """A bearing's comes first: its datum stands on its line, which must not stray from the seat."""
            _, start, end = diameter
            return not any(start <= seat.x <= end for seat in self.features.bearings), end - start

        for dimension, start, end in sorted(main_dimensions.diameters(self.features), key=urgency):
            if self.made and not self.made.has_diameter(dimension.value, start, end):
                continue
            along, across = dimension.size
            reach, inset = (-LIFT - across / 2 - 0.5, 1.0), min(1.5, scale * (end - start) / 2)
            x = clearest((scale * start + inset, scale * end - inset), reach, blocked, extension_lines, stray=80)
            blocked.append((x + reach[0], x + reach[1]))
            lines[start, end] = x
            self.block.dimensions.append(dimension.at(x - LIFT, -self.radius - 4 - along / 2))
            lowest = min(lowest, self.block.dimensions[-1].box.bottom)
        self.block.dimensions += in_rows(lengths, scale, lowest - ROW, -ROW)
        return lines

    def _call(self, symbol: Figure, x: float, *leader: Point, lowest: float | None = None, arrow: bool = True) -> None:
        """Puts a symbol on a leader that comes down at x and goes on through the points."""
        size, figure = symbol.box, self._figure(symbol.name)

        def draw(left: float, foot: float) -> None:
            figure.add(symbol, left, foot)
            shelf = max(point[0] for stroke in symbol.strokes for point in stroke.points if point[1] == 0)
            (figure.leader if arrow else figure.line)((min(x, left + shelf), foot), (x, foot), *leader)

        self._taken.append((x - 1, x + 1))
        self._callouts.append(Callout(x, lowest or leader[0][1] + 5, size.right, size.top, draw))

    def _fillets(self) -> None:
        usual = main_dimensions.usual_radius(self.features)
        for corner in self.features.corners:
            if corner.undercut or corner.radius == usual:
                continue
            if self.made and not self.made.has_arc(main_dimensions.fillet(corner)):
                continue
            dimension, x = main_dimensions.fillet(corner), self.scale * (corner.x - corner.side * corner.radius)
            width, height = dimension.size

            def draw(left: float, foot: float, dimension: Dimension = dimension) -> None:
                self.block.dimensions.append(dimension.at(left + (dimension.size[0] + 4) / 2, foot + LIFT))

            self._taken.append((x - 1, x + 1))
            self._callouts.append(Callout(x, self.scale * corner.outer_diameter / 2 + 3, width + 4, height + 1.5, draw))

    def _detail_mark(self, letter: str, place: Point) -> None:
        x, y = self.scale * place[0], self.scale * place[1]
        self._call(symbols.on_a_shelf(f"Detail {letter}", letter), x, (x, y + 3), arrow=False)
        self.block.figures[-1].circle(x, y, 3.0)

    def _centre_holes(self) -> None:
        holes = [end.centre_hole for end in self.features.ends]
        for n, x in enumerate((0.0, self.features.shaft.length)):
            if self.made and (hole := holes[n]):  # a hole in the end face may have taken its place
                holes[n] = hole if self.made.has_diameter(hole.drill, x - 2 * hole.cone, x + 2 * hole.cone) else None
        for hole, x, away in zip(holes, (0.0, self.features.shaft.length), (-1, 1), strict=True):
            if hole and (away < 0 or hole != holes[0]):
                text = f"{'2× ' if holes[0] == holes[1] else ''}ISO 6411-A{hole.drill:g}/{hole.cone:g}"
                at = self.scale * x
                beside = clearest(sorted_span(at + away * 5, at + away * 25), (-1, 1), self._taken)
                self._call(
                    symbols.on_a_shelf("Centre hole", text),
                    beside,
                    (beside, 5.0),
                    (at, 0.0),
                    lowest=self._surface(x) + 4,
                )

    def _datums(self, diameter_lines: dict[Span, float]) -> None:
        """In line with the diameter, which makes the datum the seat's axis."""
        seats = sorted(self.features.bearings, key=lambda seat: seat.x)
        for letter, seat in zip(DATUMS.split("-"), (seats[0], seats[-1]), strict=True):
            lines = (x for (start, end), x in diameter_lines.items() if start <= seat.x <= end)
            x, y = next(lines, self.scale * seat.x), self._surface(seat.x)
            self._call(symbols.datum(letter), x, (x, y), arrow=False)
            self.block.figures[-1].line((x - 1.6, y), (x + 1.6, y), (x, y + 2.6), style="filled")
            self._taken.append((x - 2, x + 2))

    def _surfaces(self, diameter_lines: dict[Span, float]) -> None:
        features, scale, shaft = self.features, self.scale, self.features.shaft
        self._taken += [(x - 1.5, x + 1.5) for x in diameter_lines.values()]
        runout = {seat.segment: hub_runout for seat in features.hubs if seat.joint.centres_on_seat}
        runout |= dict.fromkeys(features.seals, hub_runout) | {
            seat.segment: bearing_runout for seat in features.bearings
        }
        for corner in features.corners:
            if self.made and not self.made.has_face(corner.x):
                continue
            faces = (s.end if corner.side > 0 else s.start for s in features.seats if s.segment == corner.segment)
            if corner.segment in runout and any(abs(face - corner.x) <= 1 for face in faces):
                self._shoulder(corner.x, corner.side, corner.outer_diameter, runout[corner.segment](corner.diameter))
        for row, segment in enumerate(shaft.segments):
            rz, symbol = features.roughness[row], None
            if row in runout:
                symbol = symbols.tolerance_frame("Run-out", runout[row](segment.diameter), DATUMS)
                if rz != PLAIN_RZ:
                    symbol.add(symbols.roughness(rz), 3.0, symbols.CELL)
            elif rz != PLAIN_RZ:
                symbol = symbols.shelved(symbols.roughness(rz))
            start, end = main_dimensions.working_length(features, row, *shaft.edges[row : row + 2])
            if symbol and (self.made is None or self.made.has_diameter(segment.diameter, start, end)):
                inset = min(1.5, scale * (end - start) / 2)
                x = clearest((scale * start + inset, scale * end - inset), (-1, 1), self._taken)
                self._call(symbol, x, (x, scale * segment.diameter / 2))

    def _shoulder(self, x: float, side: int, outer_diameter: float, tolerance: float) -> None:
        """The arrow meets an extension of the face."""
        at, y = self.scale * x, self.scale * outer_diameter / 2 + 2.0
        beside = clearest(sorted_span(at - side * 4, at - side * 9), (-1, 1), self._taken)
        self._call(symbols.tolerance_frame("Run-out", tolerance, DATUMS), beside, (beside, y), (at, y))
        self.block.figures[-1].line((at, y - 2.0), (at, y + 1.5))


def sorted_span(first: float, second: float) -> Span:
    return min(first, second), max(first, second)
