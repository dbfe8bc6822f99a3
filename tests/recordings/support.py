import contextlib
import io

from ttyspec.cli import main


def ttyspec(*words):
    """Runs the command line in this process. Returns its status, output and errors."""
    out, errors = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(errors):
        try:
            status = main(list(map(str, words)))
        except SystemExit as error:
            status = error.code
    return status, out.getvalue(), errors.getvalue()
