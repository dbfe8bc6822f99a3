"""The files that `ttyspec report` writes, and what it does with bad input."""

import json
import re
from html.parser import HTMLParser
from pathlib import Path

import pytest

from ttyspec.cli import main
from ttyspec.errors import UserError
from ttyspec.generator import reports
from ttyspec.report import write_report
from ttyspec.report.scores import tidy
from ttyspec.report.templating import markdown_code, markdown_text, markdown_value
from ttyspec.results import dump_results, write_results


class Rendered(HTMLParser):
    """Markdown as GitHub would show it."""

    def __init__(self, markdown):
        super().__init__()
        self.tags, self.text = [], ""
        parser = pytest.importorskip("markdown_it").MarkdownIt("commonmark")
        self.feed(parser.enable(["table", "strikethrough"]).render(markdown))

    def handle_starttag(self, tag, attrs):
        self.tags.append(tag)

    def handle_data(self, data):
        self.text += data


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.fixture(scope="module")
def site(tmp_path_factory, real, hostile_run):
    folder = tmp_path_factory.mktemp("site")
    write_results(folder / "hostile.json", hostile_run)
    return write_report(folder / "out", [folder / "hostile.json"], real).parent


def test_the_command_writes_every_form(tmp_path, capsys):
    assert main(["report", "--out", str(tmp_path / "a" / "b")]) == 0
    assert set(contents(tmp_path / "a" / "b")) == {
        *("index.html", "compat.json", "compat.schema.json", "badge.svg", "summary.md"),
        *("index.md", "matrix.md", "behaviours.md", "layouts.md", "scoreboard.md"),
        "manual-errors.md",
    }
    assert (tmp_path / "a" / "b" / "index.html").as_uri() in capsys.readouterr().out


def test_compat_json_satisfies_its_schema_and_has_no_key_that_it_lacks(
    tmp_path, small, hostile_run
):
    jsonschema = pytest.importorskip("jsonschema")
    write_results(tmp_path / "run.json", hostile_run)
    write_report(tmp_path, [tmp_path / "run.json"], small)
    compat = json.loads((tmp_path / "compat.json").read_text())

    def closed(part):
        return {**part, "additionalProperties": False} if "required" in part else part

    schema = json.loads((tmp_path / compat.pop("$schema")).read_text(), object_hook=closed)
    jsonschema.Draft202012Validator.check_schema(schema)
    jsonschema.Draft202012Validator(schema).validate(compat)
    assert compat["entries"]["TCSANOW"]["support"]["linux-mips64el"]["value"] == 0x540E


def test_building_twice_gives_the_same_bytes_and_spares_other_files(tmp_path, small):
    (tmp_path / "README.md").write_text("mine")
    write_report(tmp_path, facts=small)
    first = contents(tmp_path)
    write_report(tmp_path, facts=small)
    assert contents(tmp_path) == first
    assert first["README.md"] == b"mine"


def test_the_generated_markdown_is_the_reports(tmp_path, small):
    write_report(tmp_path, facts=small)
    generated = reports.render(small.spec)
    assert len(generated) == 6
    for name, text in generated.items():
        assert (tmp_path / name.removeprefix("reports/")).read_text("utf-8") == text


def test_no_file_names_a_path_of_this_machine(site, real):
    for name, data in contents(site).items():
        assert str(real.spec.root).encode() not in data, name
        assert str(site.parent).encode() not in data, name


def test_markdown_links_and_tables_are_whole(site):
    for page in site.glob("*.md"):
        text = page.read_text("utf-8")
        for file, anchor in re.findall(r"\]\(([\w-]+\.md)#?(\w*)\)", text):
            assert not anchor or f"\n### {anchor}\n" in (site / file).read_text("utf-8")
            assert (site / file).exists()
        for table in re.findall(r"(?:^\|.*\n)+", text, re.MULTILINE):
            widths = {len(re.findall(r"(?<!\\)\|", row)) for row in table.splitlines()}
            assert len(widths) == 1, table


@pytest.mark.parametrize("page", ["summary.md", "scoreboard.md"])
def test_hostile_text_stays_text_in_markdown(site, hostile, page):
    text = (site / page).read_text("utf-8")
    rendered = Rendered(text)
    assert [tag for tag in rendered.tags if not re.fullmatch(r"h\d|p|code|t\w+", tag)] == []
    assert hostile.split(" \x1b")[0] in rendered.text
    assert tidy(hostile, 1000) in rendered.text
    assert text.replace("\n", "").isprintable()


@pytest.mark.parametrize(
    "text",
    [
        "- a",
        "1. a",
        "# a",
        "---",
        "a | b",
        "\\|",
        "`a`",
        "<b>",
        "&lt;",
        "_a_ a_b",
        "~~a~~",
        "![](a)",
    ],
)
def test_markdown_filters_show_text_as_it_is(text):
    for markdown in (markdown_text(text), markdown_code(text)):
        assert Rendered(markdown).text.strip() == text
        assert Rendered(f"| {markdown} |\n|---|").text.strip() == text


def test_markdown_spells_out_a_run_of_spaces():
    assert markdown_value('"a   b c" * 20') == '`"a␣␣␣b c" * 20`'


def test_the_summary_stays_short(tmp_path, small, make_run):
    write_results(tmp_path / "run.json", make_run({f"a.n{n}": "fail" for n in range(500)}))
    write_report(tmp_path, [tmp_path / "run.json"], small)
    summary = (tmp_path / "summary.md").read_text("utf-8")
    assert "| 0 | 500 | 5 |" in summary
    assert "And 495 more." in summary
    assert len(summary.splitlines()) < 25


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda text: text[: len(text) // 2], "the file is cut short"),
        (lambda text: "", "the file is empty"),
        (lambda text: "<testsuites/>", "not JSON"),
        (lambda text: '{"tests": []}', "not a ttyspec result file"),
        (lambda text: text.replace('"format": 1', '"format": 99'), "format 99 is newer"),
        (lambda text: text.replace('"pass"', '"fine"'), "case 1: unknown outcome 'fine'"),
    ],
)
def test_a_bad_result_file_is_named_and_nothing_is_written(
    tmp_path, capsys, make_run, spoil, cause
):
    text = dump_results(make_run({"t.echo": "pass"}))
    (tmp_path / "good.json").write_text(text)
    (tmp_path / "bad.json").write_text(spoil(text))
    files = [str(tmp_path / name) for name in ("good.json", "bad.json")]
    for command in (["report", *files, "--out", str(tmp_path / "out")], ["compare", *files]):
        assert main(command) == 2
        message = capsys.readouterr().err
        assert message.startswith(f"ttyspec: {files[1]}:")
        assert cause in message
    assert not (tmp_path / "out").exists()


def test_a_full_disk_leaves_the_old_report(tmp_path, small, make_run, monkeypatch):
    write_results(tmp_path / "run.json", make_run({"t.echo": "fail"}))
    folder = write_report(tmp_path / "out", facts=small).parent
    before, write_bytes = contents(folder), Path.write_bytes

    def fail_at_the_page(path, data):
        if path.name == "index.html":
            raise OSError(28, "No space left on device")
        return write_bytes(path, data)

    monkeypatch.setattr(Path, "write_bytes", fail_at_the_page)
    with pytest.raises(UserError, match="out: cannot write the report: No space left"):
        write_report(folder, [tmp_path / "run.json"], small)
    assert contents(folder) == before


def test_something_in_the_way_is_named(tmp_path, small):
    (tmp_path / "file").write_text("mine")
    with pytest.raises(UserError, match=r"file: .* it is not a folder"):
        write_report(tmp_path / "file", facts=small)
    (tmp_path / "index.html").mkdir()
    with pytest.raises(UserError, match=r"index\.html: cannot write: it is a folder"):
        write_report(tmp_path, facts=small)
    assert {path.name for path in tmp_path.iterdir()} == {"file", "index.html"}


def test_the_python_example_in_the_docs_runs():
    page = (Path(__file__).parents[2] / "docs" / "report.md").read_text("utf-8")
    [example] = re.findall(r"```python\n(.*?)```", page, re.DOTALL)
    assert "assert" in example
    exec(example, {})
