"""Tells which Windows code page a file is in, where it is not Unicode."""

import locale
import re

from ..errors import InputError
from ..text import say

# Whole texts in the everyday characters of each: kana and first-level kanji; GB 2312; Hangul; Big5.
_EAST_ASIAN = {
    "cp932": rb"(?:[\x00-\x7f]|[\x81-\x84\x88-\x9f][\x40-\xfc])*",
    "cp936": rb"(?:[\x00-\x7f]|[\xa1-\xa3\xb0-\xf7][\xa1-\xfe])*",
    "cp949": rb"(?:[\x00-\x7f]|[\xa1-\xa3\xb0-\xc8][\xa1-\xfe])*",
    "cp950": rb"(?:[\x00-\x7f]|[\xa1\xa4-\xc6][\x40-\x7e\xa1-\xfe])*",
}
_UNITS = {
    "кВт",
    "кН",
    "мВт",
    "мПа",
    "МПа",
    "ГПа",
    "кПа",
    "МВт",
    "кНм",
    "Нм",
    "Вт",
    "мм",
    "см",
    "кг",
    "мкм",
    "кгс",
    "хв",
}


def _european_page(content: bytes) -> str:
    """Cyrillic comes in runs of high bytes, or as the Х of a steel or the Н of a unit; accents come singly."""
    letters = len(re.findall(rb"[\xc0-\xff]", content))
    cyrillic = re.findall(rb"(?<![A-Za-z\xc0-\xff])(?:[\xc0-\xff]{2,}|(?<=\d)\xd5|[\xcd\xec\xf7])(?![A-Za-z])", content)
    return "cp1251" if 2 * sum(map(len, cyrillic)) > letters else "cp1252"


def _is_nonsense(word: str, page: str) -> bool:
    """A run of characters beyond ASCII that no European would write."""
    if re.search("[\ufffdƒ‚†‡ˆ‰‹›˜¤¦¨¬¯´¶¸ЂЃѓЉЊЌЋЏђљњќћџ]", word):
        return True
    if page == "cp1252":
        return len(word) > 3 or (len(word) > 1 and any(c.isalpha() for c in word[1:]) and not word.isalpha())
    parts = [part for part in re.split("[·°№«»–—…\xa0]", word) if part not in _UNITS]
    return any(len(part) > 1 and not (part.isalpha() and (part[1:].islower() or part.isupper())) for part in parts)


def code_page_of(content: bytes) -> str:
    """Raises InputError where it could be more than one, and that matters."""
    page = _european_page(content)
    words = re.findall(r"[^\x00-\x7f]+", content.decode(page, "replace"))
    fitting = [name for name, pattern in _EAST_ASIAN.items() if re.fullmatch(pattern, content)]
    if (own := locale.getencoding().lower()) in fitting:
        return own
    if not fitting or not any(_is_nonsense(word, page) for word in words):
        return page
    if fitting == ["cp936", "cp950"]:  # about half of all Big5 characters would not fit GB 2312
        fitting = fitting[:1] if len(re.findall(rb"[\x80-\xff]", content)) >= 12 else fitting
    outside_comments = re.search(rb"(?m)^[^#\n]*[\x80-\xff]", content)
    if len(fitting) > 1 and outside_comments:
        line = content.count(b"\n", 0, outside_comments.start()) + 1
        message = say(
            "Line {0} could be in more than one Chinese, Japanese or Korean code page. Save it as UTF-8.", line
        )
        raise InputError.at("", message)
    return fitting[0]
