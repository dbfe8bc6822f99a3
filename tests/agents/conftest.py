import shutil
import subprocess

import pytest

from ttyspec_conformance.connection import Connection, python_agent_command

from .support import C_AGENT, WARNINGS


@pytest.fixture(scope="session")
def c_agent(tmp_path_factory):
    if not shutil.which("cc"):
        pytest.skip("needs cc")
    program = tmp_path_factory.mktemp("c-agent") / "agent"
    subprocess.run(["cc", *WARNINGS, "-o", program, C_AGENT], check=True)
    return [str(program)]


@pytest.fixture(params=["python", "c"])
def command(request):
    """The command that starts each agent."""
    return (
        python_agent_command() if request.param == "python" else request.getfixturevalue("c_agent")
    )


@pytest.fixture
def agent(command):
    with Connection(command) as connection:
        yield connection
