"""CSDP, as an independent solver."""

import re
import shutil
import subprocess

import pytest

needs_csdp = pytest.mark.skipif(not shutil.which("csdp"), reason="needs Debian's coinor-csdp")


def csdp_optima(path):
    """The primal and the dual optimum of a file in SDPA's format."""
    log = subprocess.run(["csdp", path], capture_output=True, text=True, timeout=120).stdout
    return [float(x) for x in re.findall(r"objective value: *(\S+)", log)]
