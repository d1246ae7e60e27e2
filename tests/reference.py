"""The tables of docs/files.md, from the declarations of the inputs. Run this file to rewrite them."""

from builders import PROJECT

from shaftwb.core.analysis.section import SectionFile
from shaftwb.core.basics.fields import REQUIRED, specs, table_specs, value_specs
from shaftwb.core.kinds.elements.hub import Hub
from shaftwb.core.model.reducer import Reducer
from shaftwb.core.model.shaft import Shaft

START = "## A shaft\n"
PAGE = PROJECT / "docs" / "files.md"


def literal(value):
    if isinstance(value, tuple):
        return ", ".join(map(literal, value))
    return "" if value is None else f"{value:g}" if isinstance(value, float) else str(value).lower()


def key_table(inputs):
    yield from ("| Key | Values | Default | Meaning |", "|---|---|---|---|")
    for spec in (spec for spec in inputs if spec.key != "chosen"):
        limits = f"{spec.low:g} to {spec.high:g} {spec.unit}".strip() if spec.high else ""
        values = ", ".join(spec.choices) or limits or ("true, false" if spec.kind == "flag" else "text")
        default = spec.default if isinstance(spec.default, str) else literal(spec.default)
        default = "required" if spec.default is REQUIRED else default
        meaning = f"{spec.label}. {spec.help}".strip()
        yield f"| `{spec.key}` | {'list: ' * (spec.kind in ('numbers', 'texts'))}{values} | {default} | {meaning} |"
    yield ""


def kind_of_file(title, model, seen):
    yield from (f"## {title}", "", *key_table(value_specs(model)))
    shared = [f"`[{table.key}]`" for table in table_specs(model) if seen.get(table.row) == table.key]
    if shared:
        yield from (f"As for a shaft: {', '.join(shared)}.", "")
    for table in (table for table in table_specs(model) if seen.get(table.row) != table.key):
        yield from (
            f"### [[{table.key}]], at most {table.most}" if table.kind == "tables" else f"### [{table.key}]",
            "",
        )
        inputs = value_specs(table.row)
        if table.row in seen:
            yield from (f"The keys of `[{seen[table.row]}]`.", "")
        elif issubclass(table.row, Hub) and table.key != "coupling":
            own = [spec for spec in inputs if spec != specs(Hub).get(spec.key)]
            yield from ("The keys of `[[coupling]]`, and:", "", *key_table(own))
        else:
            yield from key_table(inputs)
        seen.setdefault(table.row, table.key)


def tables():
    seen = {}
    kinds = (("A shaft", Shaft), ("A reducer", Reducer), ("A section", SectionFile))
    return "\n".join(line for title, model in kinds for line in kind_of_file(title, model, seen))


if __name__ == "__main__":
    PAGE.write_text(PAGE.read_text(encoding="utf-8").partition(START)[0] + tables(), encoding="utf-8")
