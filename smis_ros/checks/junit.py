"""Results as JUnit XML. It holds no times or host names, so equal results give equal files."""

from __future__ import annotations

from xml.etree import ElementTree

from smis_ros.checks.results import Results
from smis_ros.files.printable import printable


def junit_xml(results: Results) -> str:
    """One test case for each check and recording."""
    name = printable(results.name)
    totals = {
        "name": name,
        "tests": str(len(results.results)),
        "failures": str(results.count("failed")),
        "errors": str(results.count("error")),
    }
    root = ElementTree.Element("testsuites", totals)
    suite = ElementTree.SubElement(root, "testsuite", totals, skipped="0")
    for result in results:
        case = ElementTree.SubElement(
            suite, "testcase", classname=name, name=printable(result.name)
        )
        if result.status != "passed":
            misses = (
                f"expected {o.expected}; seen {o.seen}" for o in result.outcomes if not o.passed
            )
            message = printable(result.error or next(misses, ""))
            tag = "error" if result.status == "error" else "failure"
            ElementTree.SubElement(case, tag, message=message).text = "\n".join(result.details())
        if result.outcomes:
            ElementTree.SubElement(case, "system-out").text = "\n".join(result.details(True))
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(root, "unicode")}\n'
