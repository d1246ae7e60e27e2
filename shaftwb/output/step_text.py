"""Puts users' names into a STEP file as ISO 10303-21 asks, whichever kernel wrote it.

The kernels pass non-ASCII text through as it comes, so they are given stand-ins, which are replaced here.
"""

import re
from collections.abc import Sequence


def stand_in(index: int) -> str:
    return f"ShaftWBName{index}x"


def step_string(text: str) -> str:
    def wide(match: re.Match[str]) -> str:
        return "\\X2\\" + match[0].encode("utf-16-be", "replace").hex().upper() + "\\X0\\"

    # Quotes and backslashes have escapes of their own, but some readers split a line wrongly after them.
    return re.sub(r"[^ -&(-\[\]-~]+", wide, text)


def with_names(step: bytes, names: Sequence[str]) -> bytes:
    """A product that the kernel named after itself takes the first name."""
    step = re.sub(rb"'Open CASCADE STEP translator [\d. ]+'", f"'{stand_in(0)}'".encode(), step)
    return re.sub(rb"ShaftWBName(\d+)x", lambda match: step_string(names[int(match[1])]).encode("ascii"), step)
