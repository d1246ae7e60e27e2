import importlib.util
import string

import pytest
from builders import PROJECT

from shaftwb.host.qt import QtCore

spec = importlib.util.spec_from_file_location("update_translations", PROJECT / "scripts" / "update_translations.py")
script = importlib.util.module_from_spec(spec)
spec.loader.exec_module(script)
each_language = pytest.mark.parametrize("path", list(script.FOLDER.glob("*.ts")), ids=lambda path: path.stem)


def placeholders(template):
    return sorted(part[1:3] for part in string.Formatter().parse(template) if part[1] is not None)


@each_language
def test_every_text_is_translated_with_its_placeholders(path):
    known = script.translations(path)
    assert sorted(known) == script.texts(), "run scripts/update_translations.py"
    assert [
        source for (_, source), text in known.items() if not text or placeholders(text) != placeholders(source)
    ] == []


@each_language
def test_the_compiled_file_is_up_to_date(path):
    translator = QtCore.QTranslator()
    assert translator.load(str(path.with_suffix(".qm")))
    assert all(
        translator.translate(*key) == text for key, text in script.translations(path).items() if key[1].isascii()
    )
