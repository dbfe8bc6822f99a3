"""The real platforms with five cases and made-up runs, so that every count is known."""

import shutil

import pytest

from ttyspec import model
from ttyspec.evidence import fingerprint
from ttyspec.paths import DATA_ROOT
from ttyspec.report import Facts
from ttyspec.results import CaseResult, Failure, ObservedStep, Results, System, write_results

CASES = r"""format: 1
area: editing
cases:
  - id: t.werase
    title: Where WERASE stops
    covers: [VWERASE, word_erase]
    steps:
      - type: "a/b\x17\n"
      - screen: anything
      - read: {alphanumeric: "a/\n", whitespace: "\n"}
  - id: t.werase-alike
    title: WERASE removes a plain word
    covers: [word_erase]
    steps: [{type: "a\x17\n"}, {read: "\n"}]
  - id: t.echo
    title: ECHO shows a key
    covers: [ECHO]
    posix: true
    steps: [{type: "a"}, {screen: "a"}]
  - id: t.iuclc
    title: IUCLC maps a capital
    covers: [IUCLC]
    steps: [{set: IUCLC}, {type: "A\n"}, {read: "a\n"}]
  - id: t.parity
    title: Whether a lost PARENB is reported
    covers: [tcsetattr_check]
    steps:
      - {set: PARENB, result: {succeeds: ok, otherwise: {errno: EINVAL}}}
"""
HAZARDS = """format: 1
hazards:
  word_erase:
    title: Words differ
    harm: Harm.
    advice: Advice.
    case: t.werase
    links: [https://example.org/1]
"""
MANUAL_ERRORS = """format: 1
manuals: {old: An old page}
errors:
  echo:
    title: ECHO echoes
    about: [ECHO]
    manuals: [old]
    claim: It does not.
    finding: It does.
    shown_by: {linux: [t.echo]}
"""
IDENTITIES = {
    "linux": {"os": "linux", "machine": "x86_64", "libc": "glibc", "libc_version": "2.36"},
    "freebsd": {"os": "freebsd", "release": "14.2"},
    "macos": {"os": "darwin"},
}
HOSTILE = (
    "</script><script>window.attacked=1</script><img src=x onerror=window.attacked=1><!--"
    " \x1b]0;title\x07\x1b[2J\x9b\u202e\n# heading\n| a | b |\r`x` *y* _z_ [l](javascript:x)"
    " https://example.org www.example.org &amp; {{ 7*7 }} \\"
)


@pytest.fixture(scope="session")
def hostile():
    return HOSTILE


@pytest.fixture(scope="session")
def small_root(tmp_path_factory):
    root = tmp_path_factory.mktemp("small")
    shutil.copytree(DATA_ROOT / "spec", root / "spec", ignore=shutil.ignore_patterns("cases"))
    (root / "platforms" / "results").mkdir(parents=True)
    for path in (DATA_ROOT / "platforms").glob("*.yaml"):
        shutil.copy(path, root / "platforms")
    (root / "spec" / "cases").mkdir()
    (root / "spec" / "cases" / "all.yaml").write_text(CASES)
    (root / "spec" / "hazards.yaml").write_text(HAZARDS)
    (root / "spec" / "manual-errors.yaml").write_text(MANUAL_ERRORS)
    return root


@pytest.fixture(scope="session")
def make_run(small_root):
    """A run from outcomes by case id. The system is the platform unless `like` names another."""
    spec = model.load(small_root)

    def result(case_id, outcome, platform):
        case = spec.cases.get(case_id)
        made = CaseResult(case_id, outcome, area="mine", title=f"Title of {case_id}")
        if case_id.startswith("constant."):
            made.kind = "constant"
        if case and platform in spec.platforms and outcome != "skip":
            made.fingerprint = fingerprint(case, spec.platforms[platform])
        if case_id == "t.parity":
            made.variants = {"tcsetattr_check": "succeeds"}
        if outcome in ("fail", "xfail"):
            made.steps = [ObservedStep('type "a\\x17"', "2"), ObservedStep("read", '"b\\x04"')]
            made.failure = Failure('"a\\n"', '"b\\x04"', {"word_erase": "whitespace"})
        return made

    def make(outcomes, platform="linux", kind="system", like=None, label=None, complete=True):
        system = System(label or f"{platform} {kind}", kind, **IDENTITIES[like or platform])
        cases = [result(case_id, outcome, platform) for case_id, outcome in outcomes.items()]
        return Results(system, platform, "2026-01-02", "0.1.0", complete, cases)

    return make


@pytest.fixture(scope="session")
def small(small_root, make_run):
    """Linux is measured, macOS has a run of its source, and FreeBSD only of an emulator."""
    on_bsd = dict.fromkeys(["t.werase", "t.werase-alike", "t.echo", "t.parity"], "pass")
    runs = {
        "linux--glibc": make_run({**on_bsd, "t.iuclc": "pass"}),
        "macos--xnu": make_run({**on_bsd, "t.iuclc": "skip"}, "macos", "source"),
        "freebsd--emulator": make_run({**on_bsd, "t.echo": "fail"}, "freebsd", "emulator"),
    }
    for name, run in runs.items():
        write_results(small_root / "platforms" / "results" / f"{name}.json", run)
    return Facts(model.load(small_root))


@pytest.fixture
def root_copy(small, tmp_path):
    return shutil.copytree(small.spec.root, tmp_path / "root")


@pytest.fixture(scope="session")
def real():
    return Facts()


@pytest.fixture(scope="session")
def hostile_run():
    """The same hostile text in every place where a result file can have text."""
    text = HOSTILE
    steps = [ObservedStep(text, text), ObservedStep(text, text)]
    failure = Failure(text, text, {text: text, "__proto__": "x", "word_erase": text})
    cases = [
        CaseResult(text, "fail", area=text, title=text, steps=steps, failure=failure),
        CaseResult("t.echo", "error", title=text, steps=steps, message=text),
        CaseResult("t.werase", "skip", message=text),
        CaseResult("__proto__", "pass", area="__proto__"),
        CaseResult("constructor", "xfail", area="constructor", failure=Failure("", '"', {})),
    ]
    return Results(System(text, "system", *[text] * 6), text, text, text, True, cases)
