"""A bad spec gets file, line and cause from the loader, and a complaint from its schema too."""

import json
import re

import pytest

from ttyspec import model
from ttyspec.model.source import load_document, parse_integer
from ttyspec.paths import DATA_ROOT

CONSTANTS, FUNCTIONS = "spec/constants/all.yaml", "spec/functions.yaml"
BEHAVIOURS, BASE, CHILD = "spec/behaviours/all.yaml", "platforms/base.yaml", "platforms/child.yaml"
SCHEMAS = {
    "spec/constants/*.yaml": "constants",
    "spec/functions.yaml": "functions",
    "spec/behaviours/*.yaml": "behaviours",
    "platforms/*.yaml": "platform",
}

# File, text, its replacement, and the line and cause of the message.
BAD_SHAPE = [
    (CONSTANTS, "format: 1", "format: 2", "1: format 2, but this ttyspec reads format 1"),
    (CONSTANTS, "n: Echo.", "ns: Echo.", "3: unknown key 'descriptions' (did you mean description"),
    (CONSTANTS, "description: Echo., ", "", "3: missing key 'description'"),
    (CONSTANTS, "ECHO: {kind: flag", "ECHO: {kind: flg", "3: unknown kind 'flg'"),
    (CONSTANTS, "ECHO: {kind: flag, word: lflag", "ECHO: {kind: flag", "3: missing key 'word'"),
    (CONSTANTS, "mask: CSIZE, description: S", "description: S", "6: missing key 'mask'"),
    (CONSTANTS, "VEOF: {", "VEOF: {word: iflag, ", "9: a constant of kind 'character' has no 'w"),
    (CONSTANTS, "VEOF: {", "VEOF: {baud: 50, ", "9: a constant of kind 'character' has no 'baud'"),
    (CONSTANTS, "baud: 300", "baud: -1", "11: baud must be from 0 to"),
    (CONSTANTS, "  NCCS:", "  import os:", "16: 'import os' is not a C macro's name"),
    (FUNCTIONS, "standing: posix", "standing: gnu", "6: unknown standing 'gnu'"),
    (FUNCTIONS, "EBADF:", "bad:", "7: 'bad' is not an errno name"),
    (FUNCTIONS, "int tcdrain(int fd)", "int", "4: expected the C signature of tcdrain"),
    (BEHAVIOURS, "letters:", "errno:", "9: a variant cannot be called 'errno'"),
    (BEHAVIOURS, "letters:", "Letters:", "9: 'Letters' is not a name in snake_case"),
    (BEHAVIOURS, "      letters:", "#", "7: a behaviour needs at least two variants"),
    (BEHAVIOURS, "bug: true", "bug: yes", "9: expected true or false"),
    (BEHAVIOURS, "[ICANON]", "[ICANON, ICANON]", "5: 'ICANON' is listed twice"),
    (BEHAVIOURS, "about: [ICANON]", "about: ICANON", "5: expected a list"),
    (BASE, "name: base", "name: ../base", "2: '../base' is not a platform name"),
    (BASE, "title: Base\n", "", "1: missing key 'title'"),
    (BASE, "functions: {tcdrain: true}\n", "", "1: missing key 'functions'"),
    (BASE, "{os: base}", "{libc: musl}", "4: missing key 'os'"),
    (BASE, "{os: base}", "{os: base, min_libc: new}", "4: expected a version"),
    (BASE, "constants: source", "constants: measured", "6: only a result file can make a claim"),
    (BASE, "size: 20", "size: 99999999", "8: the size must be from 1 to 1024"),
    (BASE, "little", "middle", "9: unknown byte order 'middle'"),
    (BASE, "[16, 4]", "[16]", "15: expected [offset, size]"),
    (BASE, "c_oflag:", "'c_\"+x':", "12: 'c_\"+x' is not a member's name"),
    (BASE, "0o10", "ten", "17: expected an integer"),
    (BASE, "tcdrain: true", "tcdrain: false", "32: write null, not false, to remove tcdrain"),
    (BASE, "VINTR: ignored", "VINTR: absent", "33: unknown status 'absent'"),
    (BASE, "VINTR: 0x03", "VINTR: 256", "36: a control character must be from 0 to 255"),
    (BASE, "behaviours: {word_erase: whitespace}", "", "1: base picks no variant of word_erase"),
    (CHILD, "status:", "statuses:", "7: unknown key 'statuses' (did you mean status?)"),
    (CHILD, "[letters, whitespace]", "[]", "8: pick at least one of whitespace, letters"),
]

# What no schema can see: other files, other values, or the YAML's own spelling.
BAD_MEANING = [
    (CONSTANTS, "  ICANON:", "  ECHO:", "4: duplicate key 'ECHO' (first on line 3)"),
    (CONSTANTS, "mask: CSIZE", "mask: ECHO", "6: ECHO is not a mask in cflag"),
    (CONSTANTS, "[VEOF]", "[VEOX]", "10: unknown constant 'VEOX' (did you mean VEOF?)"),
    (CONSTANTS, "VEOF: {", "VEOF: {alias_of: VEOF, ", "9: VEOF is itself an alias"),
    (BEHAVIOURS, "[ICANON]", "[ICANNON]", "5: unknown constant or function 'ICANNON'"),
    (BEHAVIOURS, "[whitespace]", "[spaces]", "6: unknown variant 'spaces'"),
    (BEHAVIOURS, "[ECHO, ICANON]", "[ECHO, RAW]", "8: unknown constant 'RAW'"),
    (BEHAVIOURS, "word_erase", "tcdrain", "3: 'tcdrain' is a function's name"),
    (BASE, "0o10", "010", "17: expected an integer, such as 17, 0x11 or 0o21 (no leading zero)"),
    (BASE, "title: Base", "title: [Base", "4: not valid YAML"),
    (BASE, "[4, 4]", "[2, 4]", "12: the members c_iflag and c_oflag overlap"),
    (BASE, "size: 20", "size: 19", "15: c_cc ends past the struct's 19 bytes"),
    (BASE, "    c_oflag: [4, 4]\n", "", "10: every platform needs the member c_oflag"),
    (BASE, "NCCS: 4", "NCCS: 5", "30: NCCS is 5, but c_cc has 4 bytes"),
    (BASE, "VDISABLE: 0", "VDISABLE: -1", "31: _POSIX_VDISABLE must be from 0 to 255"),
    (BASE, "VMIN: 2", "VMIN: 4", "24: VMIN is index 4, but c_cc goes from 0 to 3"),
    (BASE, "VEOF: 1", "VEOF: 0", "23: VINTR and VEOF share index 0 of c_cc"),
    (BASE, "0o10", "0x100000000", "17: ECHO (0x100000000) does not fit the 32 bits of c_lflag"),
    (BASE, "CS7: 0x20", "CS7: 0x40", "20: CS7 (0x40) has bits outside CSIZE (0x30)"),
    (BASE, "CS7: 0x20", "CS7: 0x30", "21: CS7 and CS8 are both 0x30"),
    (BASE, "B300: 7", "B300: 13", "26: B300 and B9600 are both 0xd"),
    (BASE, "[ECHO, CS8]", "[CS7, CS8]", "35: CS7 and CS8 are both values of CSIZE"),
    (BASE, "[ECHO, CS8]", "[VINTR]", "35: unknown flag 'VINTR'"),
    (BASE, "baud: 9600", "baud: 1234", "37: base defines no speed of 1234"),
    (BASE, "{word_erase: whitespace}", "{}", "38: base picks no variant of word_erase (whitespace"),
    (CHILD, "ICANON: 0x100", "ICANON: 0x108", "5: ECHO and ICANON overlap in bits 0x8 of c_lflag"),
    (CHILD, "ICANON: 0x100", "ECHO: 0x2", "5: ECHO and ICANON overlap in bits 0x2 of c_lflag"),
    (CHILD, "VINTR: null", "VINTER: null", "5: unknown constant 'VINTER' (did you mean VINTR"),
    (CHILD, "VINTR: null", "NCCS: null", "5: every platform needs the constant NCCS"),
    (CHILD, "{ECHO: works}", "{VINTR: works}", "7: child does not define VINTR"),
    (CHILD, "VINTR: null", "VINTR: ", "5: 'VINTR' has no value"),
    (CHILD, "inherits: base", "inherits: bass", "4: unknown platform 'bass' (did you mean base?)"),
    (CHILD, "inherits: base", "inherits: child", "4: inheritance cycle: child -> child"),
    (CHILD, "name: child", "name: base", "2: {root}/platforms/base.yaml already defines 'base'"),
    (CHILD, "letters,", "leters,", "8: unknown word_erase variant 'leters' (did you mean letters"),
    (CHILD, "{word_erase:", "{word_eraser:", "8: unknown behaviour 'word_eraser'"),
    (CHILD, "title: Child", "title: !!python/name:os.system x", "3: YAML aliases and tags are"),
    (CHILD, "Child", "[" * 33 + "]" * 33, "3: nested deeper than the limit of 32"),
]


def samples(table):
    return pytest.mark.parametrize(
        ("file", "old", "new", "message"), table, ids=[row[3][:50] for row in table]
    )


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new, 1), "utf-8")


def message_for(root):
    with pytest.raises(model.SpecError) as caught:
        model.load(root)
    return str(caught.value)


def as_an_editor_reads(node):
    """YAML 1.2's types."""
    if isinstance(node.value, dict):
        return {key: as_an_editor_reads(child) for key, child in node.value.items()}
    if isinstance(node.value, list):
        return [as_an_editor_reads(child) for child in node.value]
    if node.quoted or node.is_null:
        return node.value if node.quoted else None
    if re.fullmatch(r"[0-9]+\.[0-9]+", node.value):
        return float(node.value)
    number = parse_integer(node.value)
    return {"true": True, "false": False}.get(node.value, node.value) if number is None else number


def complaints(path, document):
    jsonschema = pytest.importorskip("jsonschema")
    name = next(name for pattern, name in SCHEMAS.items() if path.match(pattern))
    schema = json.loads((DATA_ROOT / "spec" / "schema" / f"{name}.json").read_text())
    validator = jsonschema.Draft202012Validator(schema)
    return [f"{path}: {e.json_path}: {e.message}" for e in validator.iter_errors(document)]


@samples(BAD_SHAPE + BAD_MEANING)
def test_the_loader_names_file_line_and_cause(root, file, old, new, message):
    edit(root / file, old, new)
    assert message_for(root).startswith(f"{root / file}:{message.replace('{root}', str(root))}")


@samples(BAD_SHAPE)
def test_the_schema_rejects_it_too(root, file, old, new, message):
    def current():
        document = model.source.parse((root / file).read_text(), file)
        return complaints(root / file, as_an_editor_reads(document))

    assert current() == []
    edit(root / file, old, new)
    assert current() != []


@pytest.mark.parametrize("pattern", SCHEMAS)
def test_shipped_files_name_their_schema_and_satisfy_it(pattern):
    paths = sorted(DATA_ROOT.glob(pattern))
    assert paths
    for path in paths:
        assert complaints(path, as_an_editor_reads(load_document(path))) == []
        named = re.search(r"^# yaml-language-server: \$schema=(.+)", path.read_text("utf-8"), re.M)
        assert named, path
        expected = DATA_ROOT / "spec" / "schema" / f"{SCHEMAS[pattern]}.json"
        assert (path.parent / named[1]).resolve() == expected.resolve()


@pytest.mark.parametrize(
    ("old", "new", "hint"),
    [
        ("  size", "\tsize", "(indent with spaces, not tabs)"),
        ("format", "```yaml\nformat", "(remove the Markdown fence)"),
        ("format: ", "format:\xa0", "(replace the no-break spaces with plain ones)"),
    ],
)
def test_pasted_text_gets_a_hint(root, old, new, hint):
    edit(root / BASE, old, new)
    assert message_for(root).endswith(hint)


def test_a_name_in_two_files(root):
    other = root / "spec/constants/more.yaml"
    other.write_text("format: 1\nconstants:\n  ECHO: {}\n")
    assert message_for(root) == f"{other}:3: duplicate name 'ECHO' (first at {root / CONSTANTS}:3)"


def test_a_cycle_through_two_files(root):
    edit(root / BASE, "title: Base", "title: Base\ninherits: child")
    assert message_for(root) == f"{root / CHILD}:4: inheritance cycle: base -> child -> base"


def test_a_fault_in_an_inherited_value_names_both_files(root):
    edit(root / CHILD, "VINTR: null", "CS8: null")
    assert message_for(root) == (
        f"{root / BASE}:35: CS8 is set by default, but child does not define it, "
        f"as inherited by {root / CHILD}"
    )
