"""Takes a pasted diff apart into the text before and the text after."""

import re
from collections import Counter
from itertools import groupby, pairwise

from ttyspec.settings.paste import Line

Sides = tuple[list[Line], list[Line]]

_HUNK = re.compile(r"@@ -\d+(,\d+)? \+\d+(,\d+)? @@")
_FILE_HEADER = re.compile(r"(---|\+\+\+|\*\*\*)(\s|$)|diff |index |\\ No newline|```|~~~")
_NORMAL_HUNK = re.compile(r"\d+(,\d+)?[acd]\d+(,\d+)?$")
_CONTEXT_HUNK = re.compile(r"(\*\*\*|---) \d+(,\d+)? (\*\*\*\*|----)$")
_CHANGE = re.compile(r"(@@ -|\+\+\+ |\*\*\* \d|< |\+(?!\+| stty))")
_QUOTING = re.compile(r"[\s#>*/]{0,40}")
_FULL_LINES_IF_FOLDED = 3
_LONGEST_LINE = 1000
_GUTTER = re.compile(r"(?<=\S)\s+(\|)\s\s+\S")


def sides(lines: list[Line]) -> Sides | None:
    """Before and after, or None if this is no diff."""
    bare = _unquoted(lines)
    texts = [line.text for line in bare]
    if any(_CONTEXT_HUNK.match(text) for text in texts):
        return _context(bare)
    if any(_HUNK.match(text) for text in texts) or _has_replaced_line(texts):
        return _unified(bare)
    marks = {text[:2] for text in texts}
    if marks & {"< ", "<\t"} and (marks & {"> ", ">\t"} or any(map(_NORMAL_HUNK.match, texts))):
        return _by_mark(bare, "<", ">")
    return _side_by_side(lines)


def _unquoted(lines: list[Line]) -> list[Line]:
    """Without the indentation or quoting that the whole diff was given."""
    for line in lines:
        text = _QUOTING.sub("", line.text, count=1)
        if _CHANGE.match(text):
            prefix = line.text.removesuffix(text)
            return [Line(number, text.removeprefix(prefix)) for number, text in lines]
    return lines


def _has_replaced_line(texts: list[str]) -> bool:
    # A shell's trace of commands also starts lines with a plus, and stty's output with a minus.
    return any(
        old.startswith("-") and new.startswith("+") and _share_a_word(old[1:], new[1:])
        for (_, olds), (_, news) in pairwise(
            (mark, list(run)) for mark, run in groupby(texts, key=lambda text: text[:1])
        )
        for old, new in [(" ".join(olds), " ".join(news))]
        if "stty" not in new and (old[1:2] == " ") >= (new[1:2] == " ")
    )


def _share_a_word(old: str, new: str) -> bool:
    return not set(re.findall(r"\w+", old)).isdisjoint(re.findall(r"\w+", new))


def _unified(lines: list[Line]) -> Sides:
    start = next((i for i, line in enumerate(lines) if _HUNK.match(line.text)), 0)
    body = [
        line
        for line in lines[start:]
        if not _HUNK.match(line.text) and not _FILE_HEADER.match(line.text)
    ]
    has_context = any(line.text.startswith(" ") for line in body)
    return _by_mark(_unwrapped(body) if has_context else _with_context_marks(body), "-", "+")


def _unwrapped(lines: list[Line]) -> list[Line]:
    """Join on the wrapped ends of lines that happen to begin like a diff's own lines."""
    lengths = Counter(len(line.text) for line in lines)
    width = max(lengths, default=0)
    is_folded = lengths[width] >= _FULL_LINES_IF_FOLDED
    if not is_folded and all(line.text.startswith(("-", "+", " ")) for line in lines):
        return lines
    added = {_first_word(text) for _, text in lines if text.startswith("+")}
    whole = lines[:1]
    for (_, above), line in pairwise(lines):
        word = line.text.split()[0] if line.text.strip() else ""
        is_full = is_folded and len(above) == width
        # A line that was really removed begins with the same word as the one that replaces it.
        is_flag = line.text.startswith("-") and _first_word(line.text) not in added
        if is_flag and len(above) + len(word) >= width and len(whole[-1].text) < _LONGEST_LINE:
            whole[-1] = Line(whole[-1].number, whole[-1].text + " " * (not is_full) + line.text)
        elif is_full and line.text.startswith(" ") and len(whole[-1].text) < _LONGEST_LINE:
            whole[-1] = Line(whole[-1].number, whole[-1].text + line.text)
        else:
            whole.append(line)
    return whole


def _first_word(text: str) -> str:
    return "".join(re.findall(r"\w+", text[:40])[:1])


def _with_context_marks(lines: list[Line]) -> list[Line]:
    """Put back the spaces that a web page dropped, without which `-parenb` looks removed."""
    runs = [(mark, list(run)) for mark, run in groupby(lines, key=lambda line: line.text[:1])]
    marked = []
    for (mark, run), (next_mark, next_run) in pairwise([*runs, ("", [])]):
        replaced = len(next_run) if (mark, next_mark) == ("-", "+") else 0
        unchanged = 0 if mark == "+" else max(len(run) - replaced, 0)
        marked += [Line(number, f" {text}") for number, text in run[:unchanged]] + run[unchanged:]
    return marked


def _by_mark(lines: list[Line], removed: str, added: str) -> Sides:
    before: list[Line] = []
    after: list[Line] = []
    mark = " "
    for number, text in lines:
        if text.strip() == "---" or _NORMAL_HUNK.match(text):
            continue
        # A line without a mark is the wrapped end of the line above.
        if text.startswith((removed, added, " ")) and not text.startswith(("<undef", ">;")):
            mark, text = text[0], text[1:]
        if mark != added:
            before.append(Line(number, text))
        if mark != removed:
            after.append(Line(number, text))
    return before, after


def _context(lines: list[Line]) -> Sides:
    halves: dict[str, list[Line]] = {"***": [], "---": []}
    half: list[Line] = []
    for number, text in lines:
        if hunk := _CONTEXT_HUNK.match(text):
            half = halves[hunk[1]]
        else:
            half.append(Line(number, re.sub(r"^[-+!] ", "", text)))
    return halves["***"], halves["---"]


def _side_by_side(lines: list[Line]) -> Sides | None:
    wide = [Line(number, text.expandtabs()) for number, text in lines if len(text) < _LONGEST_LINE]
    gutters = Counter(
        match.start(1)
        for _, text in wide
        if (match := _GUTTER.search(text)) and _share_a_word(*text.split("|", 1))
    )
    if not gutters:
        return None
    column = gutters.most_common(1)[0][0]
    return (
        [Line(number, _uncut(text[:column], column)) for number, text in wide],
        [Line(number, _uncut(text[column + 1 :].lstrip(), column)) for number, text in wide],
    )


def _uncut(text: str, width: int) -> str:
    """diff cuts a long line where its column ends, which can make `-echo` of `-echoprt`."""
    text = text.rstrip()
    return text.rpartition(" ")[0] if len(text) >= width - 3 else text
