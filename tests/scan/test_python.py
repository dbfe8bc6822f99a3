"""Python snippets. A line that ends in `#! NAME platform...` must be reported so, and no other."""

import pytest

from ttyspec.errors import UserError
from ttyspec.scan import scan_text

SNIPPETS = {
    "import styles": """
        import termios, tty
        import termios as T
        from termios import (
            ECHO,
            CBAUD as MASK,                 #! CBAUD freebsd macos
        )
        other = T
        late = __import__("termios")
        termios.IUCLC                      #! IUCLC freebsd macos
        other.TCSASOFT                     #! TCSASOFT linux
        tty.B460800                        #! B460800 macos
        late.IMAXBEL                       #! IMAXBEL linux
        f"{T.CBAUD:x} CIBAUD"              #! CBAUD freebsd macos
        getattr(termios, "CBAUD")          #! CBAUD freebsd macos
    """,
    "star import": """
        from termios import *
        def f(CBAUD):
            return CBAUD | IUCLC           #! IUCLC freebsd macos
        try:
            OLCUC
        except NameError:
            OLCUC = 0
        x = OLCUC
        y = CIBAUD if "CIBAUD" in globals() else 0
    """,
    "lookalikes": '''
        """termios.CBAUD"""
        import termios  # termios.CBAUD
        CBAUD = config.CBAUD + termios.CBAUDRATE + f(IUCLC=1) + IUCLC
        termios.tcgetwinsize(0)
        def f(termios):
            return termios.CBAUD
    ''',
    "hasattr and getattr": """
        import termios
        if hasattr(termios, "CBAUD"):
            termios.CBAUD | termios.TCSASOFT   #! TCSASOFT linux
        else:
            termios.CBAUD                  #! CBAUD freebsd macos
        x = termios.IUCLC if hasattr(termios, "IUCLC") else 0
        x = hasattr(termios, "IMAXBEL") and termios.IMAXBEL
        x = getattr(termios, "IUCLC", 0)
        if getattr(termios, "IUCLC", None) is not None and "B460800" in dir(termios):
            termios.IUCLC | termios.B460800
        if all(hasattr(termios, name) for name in ("OLCUC", "ECHO")):
            termios.OLCUC
        if hasattr(termios, "ECHO") or unknown:
            termios.IUCLC                  #! IUCLC freebsd macos
        if not hasattr(termios, "CMSPAR"):
            termios.CMSPAR = 0
        termios.CMSPAR
    """,
    "try": """
        import contextlib
        try:
            import termios
        except ImportError:
            termios = None
        try:
            tabs = termios.XTABS
        except (KeyError, AttributeError):
            tabs = termios.OXTABS | termios.IUCLC  #! IUCLC freebsd macos
        try:
            from termios import CBAUD
            supported = True
        except ImportError:
            supported = False
        if supported:
            termios.CIBAUD
        try:
            termios.IUCLC                  #! IUCLC freebsd macos
        except (termios.error, ImportError):
            pass
        try:
            termios.IUCLC                  #! IUCLC freebsd macos
        except Exception:
            raise
        with contextlib.suppress(AttributeError):
            termios.IUCLC
        try:
            def later():
                return termios.IUCLC       #! IUCLC freebsd macos
        except AttributeError:
            pass
    """,
    "platform checks": """
        import os, platform, sys, termios
        from sys import platform as name
        if sys.platform.startswith("linux"):
            termios.CBAUD | termios.XCASE
        elif sys.platform == "darwin":
            termios.TCSASOFT | termios.B460800     #! B460800 macos
        else:
            termios.VERASE2
        if platform.system() in ("Darwin", "FreeBSD"):
            termios.VSTATUS
        if os.uname().sysname == "Linux" or os.uname()[0].lower() == "sunos":
            termios.CBAUD
        if "bsd" in name or name[:6] == "darwin":
            termios.VSTATUS
        if sys.platform != "darwin":
            termios.B460800 | termios.IUCLC        #! IUCLC freebsd
        if os.name == "posix" and sys.platform != "win32":
            termios.IMAXBEL                #! IMAXBEL linux
        match sys.platform:
            case "linux" | "linux2":
                termios.CBAUD
            case _:
                termios.CBAUD              #! CBAUD freebsd macos
    """,
    "through variables and functions": """
        import sys, termios
        from .compat import IS_MACOS
        def early():
            if on_penguin:
                termios.CBAUD
            if penguin() and ready():
                termios.CBAUD
            if IS_MACOS:
                termios.VSTATUS
        plat = sys.platform.lower()
        on_penguin = plat[:5] == "linux"
        def penguin():
            return plat == "linux"
        class Port:
            def __init__(self):
                self.fast = hasattr(termios, "B460800")
            def speed(self):
                return termios.B460800 if self.fast else termios.IUCLC  #! IUCLC macos
    """,
    "early exits": """
        import sys, termios, unittest
        def f():
            if not sys.platform.startswith("linux"):
                return
            termios.CBAUD | termios.TCSASOFT       #! TCSASOFT linux
        def g():
            for port in ports:
                if not hasattr(termios, "CBAUD"):
                    continue
                termios.CBAUD
            termios.CBAUD                  #! CBAUD freebsd macos
        def h(x):
            if x and sys.platform != "linux":
                raise OSError
            termios.CBAUD                  #! CBAUD freebsd macos
            assert sys.platform == "linux"
            termios.CBAUD
        def i():
            with lock:
                if sys.platform != "linux":
                    sys.exit("Linux only")
            termios.CBAUD
        @unittest.skipUnless(sys.platform == "linux", "Linux only")
        def test():
            termios.CBAUD
    """,
    "a flag that changes later is not a check": """
        import termios
        verbose = False
        def use(port):
            if verbose:
                termios.CBAUD              #! CBAUD freebsd macos
            if port.rtscts:
                termios.CBAUD              #! CBAUD freebsd macos
        def enable():
            global verbose
            verbose = True
        class Port:
            rtscts = False
            def __init__(self):
                self.mark = None
            def configure(self):
                if self.mark:
                    termios.CMSPAR         #! CMSPAR freebsd macos
    """,
    "imported inside a function": """
        def f():
            try:
                import msvcrt
            except ImportError:
                import termios
            return termios.CBAUD           #! CBAUD freebsd macos
    """,
    "the module refuses to load": """
        import sys, termios
        def f():
            return termios.CBAUD
        if sys.platform != "linux":
            raise ImportError
    """,
    "Python 2": """
        import termios
        try:
            print "mask: %d" % termios.CBAUD, 0777, 1L     #! CBAUD freebsd macos
            print >>log, 1 <> 2
        except termios.error, e:
            raise IOError, termios.IUCLC   #! IUCLC freebsd macos
    """,
    "newer Python": """
        import termios
        type Pair[T] = tuple[T, T]
        def f[T: list[int]](win: T):
            try:
                return win and termios.CBAUD       #! CBAUD freebsd macos
            except KeyError, OSError:
                pass
    """,
    "waiver": "import termios; termios.CBAUD  # ttyspec: ignore",
}


@pytest.mark.parametrize("source", SNIPPETS.values(), ids=SNIPPETS)
def test_snippet(source, check_marks):
    check_marks(source, "python", "#!")


def test_python_spells_the_switch_character_both_ways():
    (finding,) = scan_text("import termios\ntermios.VSWTCH", "python")
    assert finding.absent == ("freebsd", "macos")


def test_a_syntax_error_is_not_a_clean_file():
    with pytest.raises(UserError, match=":2: this Python cannot parse it"):
        scan_text("import termios\nx = = termios.CBAUD", "python")


def test_deep_nesting_is_refused():
    with pytest.raises(UserError, match="nested too deeply"):
        scan_text("import termios\ntermios.CBAUD" + ".x" * 2000, "python")
