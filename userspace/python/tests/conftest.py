# SPDX-License-Identifier: GPL-2.0 OR MIT
import pytest

import lcdterm


@pytest.fixture
def lcd():
    with lcdterm.virtual(16, 2) as panel:
        yield panel


def pytest_runtest_logreport(report):
    """A line for each result, in the form that testing/run adds up."""
    if report.failed or report.when == "call":
        sentence = report.nodeid.partition("::test_")[2].replace("_", " ")
        print(f"\n{'ok' if report.passed else 'not ok'} {sentence}")
