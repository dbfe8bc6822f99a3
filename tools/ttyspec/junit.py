"""A run's results as JUnit XML."""

from xml.etree import ElementTree

from ttyspec.display import printable
from ttyspec.results import CaseResult, Results

_TAGS = {
    "fail": "failure",
    "xpass": "failure",
    "error": "error",
    "skip": "skipped",
    "xfail": "skipped",
}


def junit_xml(results: Results) -> bytes:
    tags = [_TAGS.get(case.outcome) for case in results.cases]
    root = ElementTree.Element("testsuites")
    suite = ElementTree.SubElement(
        root,
        "testsuite",
        name=printable(f"ttyspec: {results.system.label} as {results.platform}"),
        tests=str(len(tags)),
        failures=str(tags.count("failure")),
        errors=str(tags.count("error")),
        skipped=str(tags.count("skipped")),
    )
    for case, tag in zip(results.cases, tags, strict=True):
        element = ElementTree.SubElement(
            suite, "testcase", classname=printable(f"ttyspec.{case.area}"), name=printable(case.id)
        )
        if tag:
            detail = ElementTree.SubElement(element, tag, message=printable(_summary(case)))
            detail.text = "\n".join(case.explanation())
    ElementTree.indent(root)
    xml: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return xml + b"\n"


def _summary(case: CaseResult) -> str:
    if case.outcome == "xpass":
        return "passes, but is listed as a known failure"
    cause = case.message
    if case.failure:
        cause = f"expected {case.failure.expected}, observed {case.failure.observed}"
    return f"known failure: {cause}" if case.outcome == "xfail" else cause
