"""Reads what `stty`, `stty -a` and `stty -e` print, and passes over the prose around it."""

from collections.abc import Iterator
from itertools import groupby, pairwise

from ttyspec.model import Spec
from ttyspec.settings.listing_tokens import FOREIGN_WORDS, Token, Vocabulary, tokens, vocabulary
from ttyspec.settings.paste import Line
from ttyspec.settings.spellings import COUNTS, is_opposite, read_character
from ttyspec.settings.types import Dump

# Two words that are neighbours only where a system lacks the name that is printed between them.
_PASSED_OVER = {
    ("erase", "intr"): "VERASE2",
    ("mdmbuf", "cchars:"): "CNO_RTSDTR",
    ("mdmbuf", "discard"): "CNO_RTSDTR",
    ("eol2", "start"): "VSWTC",
    ("onlret", "tab0"): "OFILL",
    ("onlret", "tab3"): "OFILL",
    ("onlret", "isig"): "OFILL",
}
_HEADER = ("speed", "size")
# So many flags in a row are no accident of prose.
_CONVINCING_RUN = 4


def read_listings(lines: list[Line], spec: Spec) -> Iterator[Dump]:
    words = vocabulary(spec)
    listings = _Listings(spec, words)
    for _, row in groupby(tokens(lines, words), key=lambda pair: pair[0]):
        listings.add_row([token for _, token in row])
    for listing in listings.found:
        if any(t.kind in ("flag", "speed") or t.value[:1] in ("^", "<") for t in listing):
            yield _dump(listing, words)


def _is_unmistakable(token: Token) -> bool:
    """Prose has `echo` in it, and source code `time = 0;`."""
    return token.kind != "flag" and (token.kind != "character" or not token.value.isalnum())


class _Listings:
    """Gathers the tokens that are stty's output, and tells one run of stty from the next."""

    def __init__(self, spec: Spec, words: Vocabulary) -> None:
        self.found: list[list[Token]] = [[]]
        self._spec = spec
        self._words = words
        self._seen: set[str] = set()
        self._margin: int | None = None  # words before the output in the row above: a log's prefix

    def add_row(self, row: list[Token]) -> None:
        margin, self._margin = self._margin, None
        position = 0
        in_command = False
        for is_output, group in groupby(row, key=lambda t: t.kind not in ("other", "command")):
            run = list(group)
            start, position = position, position + len(run)
            if not is_output:
                if any(token.kind == "command" for token in run):
                    in_command = True
                    self._begin()
                continue
            if in_command:  # its flags are arguments, up to where its output was joined on
                first = next((i for i, t in enumerate(run) if t.kind != "flag"), len(run))
                run, in_command = run[first:], first == len(run)
            if run and self._is_output(run, alone=len(run) == len(row), follows=start == margin):
                self._add_run(run)
                self._margin = start if self._margin is None else self._margin

    def _is_output(self, run: list[Token], *, alone: bool, follows: bool) -> bool:
        if len(run) >= _CONVINCING_RUN or any(map(_is_unmistakable, run)):
            return True
        is_new = self._seen.isdisjoint(map(self._key, run))
        if len(run) == 1 and (run[0].word, run[0].value) == ("echo", ""):  # also a shell command
            return follows and is_new and self.found[-1][-1].word == "iexten"
        return alone or (follows and is_new)

    def _add_run(self, run: list[Token]) -> None:
        for token in run:
            key = self._key(token)
            if key in self._seen and token is run[-1] and token.word in ("echo", "echok"):
                continue  # a line cut short in `-echoprt` or `echoke`
            if key in self._seen or (token.kind == "speed" and token.word != "ospeed"):
                self._begin()
            self._seen.add(key)
            self.found[-1].append(token)

    def _begin(self) -> None:
        if self.found[-1]:
            self.found.append([])
            self._seen.clear()

    def _key(self, token: Token) -> str:
        name = self._words.flags.get(token.word)
        return (name and self._spec.constants[name].mask) or token.word


def _dump(listing: list[Token], words: Vocabulary) -> Dump:
    dump = Dump("stty", listing[0].line, is_listing=True)
    for token in listing:
        if token.kind == "speed":
            if token.word != "ospeed":
                dump.ispeed = int(token.value)
            if token.word != "ispeed":
                dump.ospeed = int(token.value)
        elif token.kind == "character":
            _add_character(dump, words.characters[token.word], token)
        elif token.word in FOREIGN_WORDS:
            dump.foreign_words.append(token.word)
        elif token.word in words.flags:
            dump.flags[words.flags[token.word]] = bool(token.value) == is_opposite(token.word)
    _add_clues(dump, listing)
    return dump


def _add_character(dump: Dump, name: str, token: Token) -> None:
    text = token.value
    if name in COUNTS:
        value = int(text) if text.isdecimal() and int(text) <= 0xFF else None
    elif "undef" in text:
        dump.cc[name] = None
        return
    else:
        # Markdown eats the backslash of `^\;`, and HTML all of `<undef>`.
        value = None if (name, text) == ("VQUIT", "^") else read_character(text)
    if value is None:
        dump.notes.append(f"The value of {token.word} is damaged or missing, so it is left out.")
    else:
        dump.cc[name] = value


def _add_clues(dump: Dump, listing: list[Token]) -> None:
    kinds = {token.kind for token in listing}
    said = {token.word for token in listing}
    neighbours = list(pairwise(listing))
    is_bsd = "label" in kinds or "reprint" in said
    if "line" in kinds:
        dump.systems = {"linux"}
    elif is_bsd:
        dump.systems = {"darwin", "freebsd"}
    elif any(a.kind in _HEADER and b.kind not in _HEADER for a, b in neighbours):
        dump.unlikely_systems.add("linux")  # whose header ends with `line = 0;`
        if "dsusp" in said:  # so it is not Linux on SPARC, though Solaris has all the same names
            dump.systems = {"darwin", "freebsd"}
    if "oxtabs" in said:
        dump.unlikely_systems.add("freebsd")
    elif is_bsd and said & {"tab0", "tab3", "ocrnl"}:
        dump.unlikely_systems.add("darwin")
    dump.undef_is_zero = "tandem" in said

    # A plain stty starts with the speed and has no window size. Nor has BusyBox's `stty -a` when
    # it cannot get one, but that goes on to list every flag.
    lists_all = "size" in kinds or "cchars:" in said or (not is_bsd and {"parenb", "cread"} <= said)
    dump.abridged = "speed" in kinds and not lists_all and kinds != {"speed"}
    if lists_all:
        dump.form = "stty -a"
    if not dump.abridged:
        pairs = {(a.word, b.word) for a, b in neighbours}
        dump.passed_over = {name for pair, name in _PASSED_OVER.items() if pair in pairs}
