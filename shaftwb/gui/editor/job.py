"""Runs a search beside the window, so that the window never freezes."""

import threading
from collections.abc import Callable
from typing import Any

from ...core.errors import Cancelled, InputError
from ...core.progress import Progress
from ...host.qt import QtCore

POLL_MS = 15


class _Run(threading.Thread):
    def __init__(self, work: Callable[[Progress], Any]) -> None:
        super().__init__(daemon=True)
        self._work = work
        self.share, self.cancelled = 0.0, False
        self.outcome: Any = None

    def run(self) -> None:
        try:
            self.outcome = self._work(self._report)
        except Exception as error:  # handed to the window's thread, which shows or raises it
            self.outcome = error

    def _report(self, share: float) -> None:
        if self.cancelled:
            raise Cancelled
        self.share = share


class Job(QtCore.QObject):
    """One search at a time; starting another drops the last. `finished` carries its result, or the InputError."""

    finished = QtCore.Signal(object)
    progressed = QtCore.Signal()

    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self._run: _Run | None = None
        self._timer = QtCore.QTimer(self)
        self._timer.timeout.connect(self._poll)

    @property
    def busy(self) -> bool:
        return self._run is not None

    @property
    def share(self) -> float:
        return self._run.share if self._run else 0.0

    def start(self, work: Callable[[Progress], Any], delay_ms: int = 0) -> None:
        """The delay lets typing finish first."""
        self.cancel()
        self._run = _Run(work)
        self._timer.start(delay_ms)
        self.progressed.emit()

    def cancel(self) -> None:
        if self._run:
            self._run.cancelled, self._run = True, None
            self._timer.stop()
            self.progressed.emit()

    def wait(self) -> None:
        """Keeps the window alive meanwhile."""
        while self.busy:
            QtCore.QCoreApplication.processEvents(QtCore.QEventLoop.WaitForMoreEvents)

    def _poll(self) -> None:
        run = self._run
        if run is None:
            return
        if run.ident is None:
            run.start()
            self._timer.start(POLL_MS)
        elif not run.is_alive():
            self._run = None
            self._timer.stop()
            self.progressed.emit()
            if isinstance(run.outcome, Exception) and not isinstance(run.outcome, InputError):
                raise run.outcome
            self.finished.emit(run.outcome)
        self.progressed.emit()
