"""What the report says of each name, behaviour and case, and how it says that it knows."""

from ttyspec import model
from ttyspec.report import Facts
from ttyspec.report.platforms import Span


def test_the_matrix_has_every_name_on_every_platform(real):
    assert real.entries.keys() == {*real.spec.constants, *real.spec.functions}
    assert {tuple(e.support) for e in real.entries.values()} == {tuple(real.spec.platforms)}


def test_a_cell_has_status_value_and_default(small):
    def cell(name, platform):
        found = small.entries[name].support[platform]
        return found.status, found.value, found.text, found.fresh

    assert cell("IMAXBEL", "linux") == ("ignored", 0x2000, "0x2000", "off")
    assert cell("IMAXBEL", "macos") == ("works", 0x2000, "0x2000", "on")
    assert cell("IUCLC", "macos") == ("absent", None, "", None)
    assert cell("CS8", "linux") == ("works", 0x30, "0x30", "on")
    assert cell("VINTR", "freebsd") == ("works", 8, "8", "^C")
    assert cell("B9600", "linux") == ("works", 13, "0xd", None)
    assert cell("B9600", "macos") == ("works", 9600, "9600", None)
    assert cell("cfsetspeed", "linux")[2] == ""
    assert cell("cfsetspeed", "4.4bsd")[2].startswith("void cfsetspeed(")


def test_outcomes_are_the_written_results_grouped_by_platform(small):
    case = small.cases["t.werase"]
    linux, bsd = case.outcomes
    assert [(step.label, results) for step, results in case.rows()] == [
        ("Keys typed", (None,)),
        ("Screen shows", ("anything",)),
        ("Program reads", ('"a/\\n"', '"\\n"')),
    ]
    assert all(name.startswith("linux") for name in linux.platforms)
    assert list(bsd.platforms) == ["freebsd", "freebsd-12", "macos", "4.4bsd"]


def test_only_a_run_on_the_real_system_is_measured(small):
    levels = {k: v for o in small.cases["t.werase"].outcomes for k, v in o.platforms.items()}
    assert levels["linux"] == "measured"
    assert levels["macos"] == "source"
    assert levels["freebsd"] == "predicted"  # its emulator passed, which shows nothing
    assert levels["linux-musl"] == "predicted"
    measured = [p for p, c in small.entries["VWERASE"].support.items() if c.evidence == "measured"]
    assert measured == ["linux"]


def test_a_platform_that_cannot_play_a_case_has_no_outcome(small):
    assert small.cases["t.iuclc"].outcome_on("macos") is None
    assert small.cases["t.iuclc"].outcome_on("linux").results == (None, None, '"a\\n"')


def test_a_platform_with_several_variants_shows_each(small):
    assert len(small.behaviours["tcsetattr_check"].variants_on("linux")) > 1
    results = small.cases["t.parity"].outcome_on("linux").results
    assert results == ("EINVAL or ok",)
    # It allows the same variants in another order, which is no other outcome.
    assert small.cases["t.parity"].outcome_on("linux-glibc2.42").results == results


def test_of_several_variants_only_the_one_that_a_run_met_is_measured(small):
    variants = small.behaviours["tcsetattr_check"].variants_on("linux")
    assert [v.name for v in variants if v.platforms["linux"] == "measured"] == ["succeeds"]


def test_the_case_that_tells_variants_apart_comes_first(small):
    assert small.behaviours["word_erase"].cases == ("t.werase", "t.werase-alike")


def test_pictures_follow_the_spec(small):
    linux, macos = small.platforms["linux"], small.platforms["macos"]
    assert linux.members[-4:-2] == (Span(17, 32, ("c_cc",)), Span(49, 3, ()))
    assert macos.members[0] == Span(0, 8, ("c_iflag",))
    assert Span(4, 2, ("CSIZE",)) in linux.words["cflag"]
    assert Span(12, 1, ("CBAUDEX", "CBAUD")) in linux.words["cflag"]
    assert Span(2, 1, ("OXTABS", "TABDLY")) in macos.words["oflag"]
    assert Span(8, 1, ("ICANON",)) in macos.words["lflag"]
    assert Span(4, 1, ("VEOF", "VMIN")) in [
        Span(s.start, s.size, tuple(sorted(s.names)))
        for s in small.platforms["linux-sparc64"].slots
    ]


def test_every_bit_of_every_flag_is_in_a_picture(small):
    for name, profile in small.platforms.items():
        drawn = {}
        for span in (span for spans in profile.words.values() for span in spans):
            for flag in span.names:
                drawn[flag] = drawn.get(flag, 0) | ((1 << span.size) - 1) << span.start
        values = small.spec.platforms[name].constants
        assert drawn == {flag: values[flag] for flag in drawn}
        flags = (c for c in small.spec.constants.values() if c.kind == "flag" and not c.alias_of)
        assert {flag.name for flag in flags if values.get(flag.name)} <= drawn.keys()


def test_a_new_platform_file_gets_a_column(root_copy):
    (root_copy / "platforms" / "mine.yaml").write_text(
        "format: 1\nname: mine\ntitle: Mine\ninherits: linux\n"
        "status: {ECHO: ignored}\nbehaviours: {word_erase: whitespace}\n"
    )
    facts = Facts(model.load(root_copy))
    assert facts.entries["ECHO"].support["mine"].status == "ignored"
    assert facts.cases["t.werase"].outcome_on("mine") == facts.cases["t.werase"].outcome_on("macos")
