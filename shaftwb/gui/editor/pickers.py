"""Searchable lists of bearings and steels, with the designer's own on top."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from ...core.basics.fields import Spec
from ...core.basics.refs import Ref
from ...core.errors import InputError
from ...core.files.library import BEARING_FIGURES, STEEL_FIGURES, Library, read_library
from ...core.files.writer import to_toml
from ...core.geometry.main_sizes import with_bearing
from ...core.model.editing import hold, row_at, with_row
from ...core.model.shaft import segment_at
from ...core.tables.bearings import BearingData, all_bearings
from ...core.tables.steels import all_grades, spelling
from ...host.qt import Qt, QtWidgets, shown, tr
from ...output.formatting import figure
from ...output.saving import save_files
from ..widgets import button, plain_label, run_dialog
from .session import Session


class Offer(NamedTuple):
    cells: tuple[str, ...]
    values: dict[str, Any]  # what picking it sets
    listed: BearingData | None = None


class Picker(QtWidgets.QDialog):
    def __init__(
        self, title: str, headings: list[str], offers: Callable[[], list[Offer]], keep: Callable[[], None]
    ) -> None:
        super().__init__(QtWidgets.QApplication.activeWindow())
        self.setWindowTitle(title)
        self.resize(680, 440)
        self._offers, self._keep = offers, keep
        self.shown: list[Offer] = []
        self.search = QtWidgets.QLineEdit()
        self.search.setObjectName("Search")
        self.search.setPlaceholderText(tr("Search, by any words of a row"))
        self.search.setClearButtonEnabled(True)
        self.list = QtWidgets.QTreeWidget()
        self.list.setRootIsDecorated(False)
        self.list.setHeaderLabels(headings)
        self.message = plain_label(wrap=True)
        buttons = QtWidgets.QDialogButtonBox(QtWidgets.QDialogButtonBox.Ok | QtWidgets.QDialogButtonBox.Cancel)
        tip = tr("Keeps the figures that are typed in the editor in your profile, for other shafts.")
        buttons.addButton(
            button("Keep", tr("Keep the present one as my own"), tip, self._keep_own),
            QtWidgets.QDialogButtonBox.ActionRole,
        )
        layout = QtWidgets.QVBoxLayout(self)
        for widget in (self.search, self.list, self.message, buttons):
            layout.addWidget(widget)
        self.search.textChanged.connect(lambda *_: self.fill())
        self.list.itemDoubleClicked.connect(lambda *_: self.accept())
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)

    def fill(self) -> None:
        words = self.search.text().casefold().split()
        self.shown = [offer for offer in self._offers() if all(_matches(word, offer) for word in words)]
        self.list.clear()
        self.list.addTopLevelItems([QtWidgets.QTreeWidgetItem(list(offer.cells)) for offer in self.shown])
        self.list.setCurrentItem(self.list.topLevelItem(0))
        for column in range(self.list.columnCount()):
            self.list.resizeColumnToContents(column)

    def _keep_own(self) -> None:
        try:
            self._keep()
        except InputError as error:
            self.message.setText(shown(error.problems[0].text))
        self.fill()

    def picked(self, search: str = "") -> Offer | None:
        self.search.setText(search)
        self.search.selectAll()
        self.fill()
        self.search.setFocus(Qt.OtherFocusReason)
        accepted = run_dialog(self)
        row = self.list.indexOfTopLevelItem(self.list.currentItem()) if self.shown else -1
        self.deleteLater()
        return self.shown[row] if accepted and row >= 0 else None


def _matches(word: str, offer: Offer) -> bool:
    if word.startswith("⌀"):
        return word in offer.cells
    same_steel = bool(spelling(word)) and spelling(word) in spelling(offer.cells[0])
    return same_steel or word in " ".join(offer.cells).casefold()


def _bearing_cells(name: str, kind: str, bore: float | None, data: Any, source: str) -> tuple[str, ...]:
    ratings = (figure(rating and rating / 1000) for rating in (data.dynamic_rating, data.static_rating))
    return (name, tr(kind), f"⌀{figure(bore)}", figure(data.outer_diameter), figure(data.width), *ratings, source)


class Pickers:
    def __init__(self, session: Session, library: Path) -> None:
        self._session, self._path = session, library
        self._picker: Picker | None = None

    def button_for(self, ref: Ref, spec: Spec) -> Any:
        action = {("bearing", "designation"): self.pick_bearing, ("material", "name"): self.pick_steel}.get(
            (ref.table, spec.key)
        )
        return action and button("Pick", "…", tr("Pick from a list."), lambda: action(ref))

    def _library(self) -> Library:
        try:
            return read_library(self._path)
        except InputError as error:  # the catalogue still serves
            if self._picker:
                self._picker.message.setText(shown(error.problems[0].text))
            return Library()

    def _keep(self, change: Callable[[Library], Library]) -> None:
        save_files({self._path: to_toml(change(read_library(self._path)))})

    def pick_bearing(self, ref: Ref) -> None:
        shaft = self._session.shaft
        bearing = row_at(shaft, ref)
        bore = (
            shaft.segments[segment_at(shaft, bearing.x)].diameter if shaft.segments and bearing.x is not None else None
        )

        def offers() -> list[Offer]:
            own = [
                Offer(
                    _bearing_cells(b.designation or "", b.type or "", b.seat_diameter, b, tr("my own")),
                    {key: getattr(b, key) for key in (*BEARING_FIGURES, "seat_diameter")},
                )
                for b in self._library().bearings
            ]
            blank = dict.fromkeys((*BEARING_FIGURES, "seat_diameter"))
            listed = sorted(all_bearings(), key=lambda data: data.catalog != shaft.catalog)
            return own + [
                Offer(_bearing_cells(d.name, d.type, d.bore, d, d.source), blank | {"designation": d.name}, d)
                for d in listed
            ]

        headings = [tr("Designation"), tr("Type"), "d", "D", "B", tr("C, kN"), tr("C0, kN"), tr("Source")]
        self._picker = Picker(
            tr("Bearings"), headings, offers, lambda: self._keep(lambda own: own.with_bearing(bearing, bore))
        )
        is_listed = any(data.bore == bore for data in all_bearings())
        if offer := self._picker.picked(f"⌀{figure(bore)} " if is_listed else ""):
            if offer.listed and bore and not self._session.problems:
                shaft = with_bearing(shaft, ref.row, offer.listed)  # its seat follows
            self._apply(with_row(shaft, ref, hold(row_at(shaft, ref), **offer.values)))

    def pick_steel(self, ref: Ref) -> None:
        shaft = self._session.shaft

        def offers() -> list[Offer]:
            own = [
                Offer(
                    (
                        steel.name or "",
                        figure(steel.yield_strength),
                        figure(steel.tensile),
                        tr(steel.group or ""),
                        tr("my own"),
                    ),
                    {key: getattr(steel, key) for key in STEEL_FIGURES},
                )
                for steel in self._library().steels
            ]
            return own + [
                Offer(
                    (g.name, figure(g.yield_strength), figure(g.tensile), tr(g.condition), g.source),
                    dict.fromkeys(STEEL_FIGURES) | {"name": g.name},
                )
                for g in all_grades()
            ]

        headings = [tr("Steel"), tr("Yield, MPa"), tr("Tensile, MPa"), tr("Condition"), tr("Source")]
        self._picker = Picker(
            tr("Steels"), headings, offers, lambda: self._keep(lambda own: own.with_steel(shaft.material))
        )
        if offer := self._picker.picked():
            self._apply(with_row(shaft, ref, hold(shaft.material, **offer.values)))

    def _apply(self, shaft: Any) -> None:
        self._session.apply(self._session.draft._replace(shaft=shaft))
