"""junit.xml: a suite for each document, a test for each case, and one test for the verdict itself."""

from collections import defaultdict
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from dsb_conformance.model.results import CaseResult
from dsb_conformance.model.text import visible
from dsb_conformance.reports.overview import Overview
from dsb_conformance.reports.terminal import failure_text
from dsb_conformance.verdict.decision import Status


def render(overview: Overview) -> bytes:
    documents: dict[str, list[Element]] = defaultdict(list)
    for result, status in overview.outcomes:
        documents[result.case.document].append(_test(overview, result, status))
    root = Element("testsuites", name="dsb-conformance")
    for name, tests in [("run", [_run_test(overview)]), *documents.items()]:
        suite = SubElement(root, "testsuite", name=visible(name))
        suite.extend(tests)
        _count(suite)
    root[0].insert(0, _properties(overview))
    _count(root)
    indent(root)
    return bytes(tostring(root, encoding="utf-8", xml_declaration=True)) + b"\n"


def _test(overview: Overview, result: CaseResult, status: Status) -> Element:
    case = result.case
    test = Element("testcase", classname=visible(f"{case.document}.{case.rule}"), name=visible(case.id))
    text = failure_text(result, overview.rules) if result.findings else ""
    if status == "failed":
        failed = [each for each in result.findings if overview.verdict.of_finding(case, each) == "failed"]
        first = min(failed, key=lambda finding: finding.rule != case.rule)
        message = f"{first.rule} {first.subject}: expected {first.expected}, got {first.actual}"
        SubElement(test, "failure", type=first.rule, message=visible(message, 300)).text = text
    elif status == "known-failure":
        reason = next(filter(None, (overview.verdict.known.covers(case, each) for each in result.findings)))
        SubElement(test, "skipped", message=visible(f"known failure: {reason}")).text = text
    elif status == "warned":
        SubElement(test, "system-out").text = f"warning\n{text}"
    elif result.left_out:
        SubElement(test, "skipped", message=visible(f"{result.left_out.kind}: {result.left_out.reason}"))
    return test


def _run_test(overview: Overview) -> Element:
    """So that a CI which reads only this file is red whenever the exit code is."""
    test = Element("testcase", classname="run", name="the run is complete and its known failures still fail")
    verdict = overview.verdict
    if verdict.why_incomplete:
        SubElement(test, "error", type="incomplete", message=visible(verdict.why_incomplete, 1000))
    elif verdict.stale:
        failure = SubElement(
            test, "failure", type="stale", message=visible(f"{verdict.known.file} is out of date")
        )
        failure.text = "\n".join(visible(str(stale)) for stale in verdict.stale)
    return test


def _properties(overview: Overview) -> Element:
    properties = Element("properties")
    for name, value in overview.facts.items():
        SubElement(properties, "property", name=name, value=value)
    return properties


def _count(element: Element) -> None:
    tags = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}
    for attribute, tag in tags.items():
        element.set(attribute, str(sum(1 for _ in element.iter(tag))))
