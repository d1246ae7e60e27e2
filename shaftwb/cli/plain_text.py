"""For a console or a file whose code page lacks our signs: each is spelled out, so that no meaning is lost."""

import codecs
import unicodedata

PLAINER = "shaftwb-plainer"  # the name of the error handler
_SIGNS = {
    "≤": "<=",
    "≥": ">=",
    "⌀": "D",
    "−": "-",
    "–": "-",
    "—": "-",
    "×": "x",
    "·": "*",
    "→": "->",
    "√": "sqrt",
    "∞": "inf",
    "°": " deg",
    "±": "+-",
    "≈": "~",
    "′": "'",
    "µ": "u",
    "Σ": "sum",
    "∫": "integral",
    "…": "...",
    "⁻": "-",
}


def _spelled(character: str) -> str:
    if character in _SIGNS:
        return _SIGNS[character]
    name, bare = unicodedata.name(character, ""), unicodedata.normalize("NFKD", character)
    if name.startswith("GREEK"):
        return name.split()[-1].lower()
    if bare[0].isascii():  # a superscript, or a letter with an accent
        return "^" * name.startswith("SUPERSCRIPT") + bare.encode("ascii", "ignore").decode()
    return character.encode("ascii", "backslashreplace").decode()


def _plainer(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_spelled, error.object[error.start : error.end])), error.end


codecs.register_error(PLAINER, _plainer)
