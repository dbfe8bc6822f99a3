import textwrap

import pytest

from ttyspec.scan import scan_text


@pytest.fixture
def check_marks():
    """Asserts that a snippet's findings are exactly those that its comments mark."""

    def check(source, language, mark):
        lines = [line.partition(mark) for line in textwrap.dedent(source).split("\n")]
        expected = [(number, *said.split()) for number, (_, _, said) in enumerate(lines, 1) if said]
        findings = scan_text("\n".join(code for code, _, _ in lines), language)
        assert [(f.line, f.name, *f.absent, *f.ignored) for f in findings] == expected

    return check
