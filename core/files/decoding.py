"""Bytes to text and TOML, as editors on any system save them."""

import codecs
import os
import re
import tomllib
from collections.abc import Mapping

from ..basics.types import Json
from ..errors import InputError
from ..text import say
from .code_pages import code_page_of

LARGEST_FILE, _USUAL_SIZE = 1_000_000, 8192  # bytes
Source = str | os.PathLike[str] | Mapping[str, object]

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: str | os.PathLike[str], largest: int = LARGEST_FILE) -> bytes:
    try:
        with open(path, "rb") as file:
            content = file.read(_USUAL_SIZE)  # asking for the limit at once would cost as much as parsing
            if len(content) == _USUAL_SIZE:
                content += file.read(largest)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise InputError.at("", say("The file cannot be read: {0}. Check its name.", reason)) from None
    if len(content) > largest:
        raise InputError.at("", say("The file is larger than the limit of {0:g} MB.", largest / 1e6))
    return content


def decode(content: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if encoding is None and content.count(0) > len(content) / 5:
        encoding = "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        lenient = content.decode("utf-8", "replace")
        if encoding is None and len(re.findall(r"[^\x00-\x7f\ufffd]", lenient)) > lenient.count("\ufffd"):
            line = content.count(b"\n", 0, error.start) + 1
            raise InputError.at("", say("Line {0} is not in UTF-8, as the rest is. Type it again.", line)) from None
        try:
            text = content.decode(encoding or code_page_of(content))
        except UnicodeDecodeError:
            raise InputError.at("", say("This is not a text file. Save it as UTF-8.")) from None
    return re.sub(r"\r+\n?", "\n", text.lstrip("\ufeff").rstrip("\x1a"))


def parse_toml(text: str) -> Json:
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError):
        pass
    # TOML wants quotes around a key with spaces, and refuses no-break spaces; people type both.
    text = re.sub(r"(?m)^[ \t\xa0]+|[ \t\xa0]+$", "", text)
    text = re.sub(r"(?m)(^|[{,] ?)([A-Za-z]+(?: +[A-Za-z]+)*)[ \t\xa0]*=[ \t\xa0]*", _join_key, text)
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        line = re.search(r"line (\d+)", str(error))
        shown = text.split("\n")[int(line[1]) - 1][:80] if line else ""
        message = say(
            'This is not valid TOML: {0}. {1} Put text, units and decimal commas in straight quotes: power = "7,5 kW".',
            str(error)[:200],
            say("The line reads: {0}", repr(shown)) if shown else "",
        )
        raise InputError.at("", message) from None


def _join_key(match: re.Match[str]) -> str:
    before = match.string[match.string.rfind("\n", 0, match.start()) + 1 : match.start()]
    if before.count('"') % 2 or before.count("'") % 2:
        return match[0]  # inside the user's own text
    return f"{match[1]}{'_'.join(match[2].split())} = "


def load(source: Source) -> Mapping[str, object]:
    """The tables of a file, or the mapping itself."""
    if isinstance(source, Mapping):
        return source
    if not isinstance(source, str | os.PathLike):
        raise InputError.at("", say("Give the path of a file, or a mapping of its tables."))
    if os.fspath(source).lower().endswith((".csv", ".xlsx")):
        raise InputError.at("", say("This is another kind of file. Use it with: shaftwb {0}", "batch"))
    return parse_toml(decode(read_bytes(source)))
