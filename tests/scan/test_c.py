"""C snippets. A line that ends in `//! NAME platform...` must be reported so, and no other."""

import pytest

from ttyspec.scan import scan_text

SNIPPETS = {
    "plain uses": """
        t.c_cflag &= ~CBAUD;                   //! CBAUD freebsd macos
        tcsetattr(fd, TCSANOW|TCSASOFT, &t);   //! TCSASOFT linux
        cfmakesane(&t);                        //! cfmakesane linux macos
        case 460800: return B460800;           //! B460800 macos
        t.c_iflag |= IMAXBEL | ECHO;           //! IMAXBEL linux
        x = a ? B460800 : B9600;               //! B460800 macos
        if (x) ::cfmakesane(&t);               //! cfmakesane linux macos
        else cfmakesane(&t);                   //! cfmakesane linux macos
        x = 2 * IUCLC;                         //! IUCLC freebsd macos
    """,
    "comments and strings": r"""
        /* CBAUD
           IUCLC */ // CBAUD \
           IUCLC
        puts("CBAUD \" IUCLC /*"); c = '"'; x = CBAUD;   //! CBAUD freebsd macos
        auto s = R"x(CBAUD )"
        IUCLC)x"; n = 1'000 + IUCLC + 'a';     //! IUCLC freebsd macos
        #warning don't use CBAUD
        #include <CBAUD.h>
        x = CBAUD;                             //! CBAUD freebsd macos
    """,
    "continued lines": r"""
        #if defined(__linux__) && \
            !defined(__ANDROID__)
        x = CBAUD;
        #endif
        #define MASK (ECHO | \
                      IUCLC)                   //! IUCLC freebsd macos
    """,
    "a name's own check": """
        #ifdef CBAUD
        x = CBAUD | CIBAUD;
        y = TCSASOFT;                          //! TCSASOFT linux
        #else
        x = CBAUD;                             //! CBAUD freebsd macos
        #endif
        #  if defined B460800 && (defined(IMAXBEL) || 0)
        x = B460800 | IMAXBEL;
        #  endif
        #if IUCLC
        x = IUCLC;
        #endif
        x = IMAXBEL;                           //! IMAXBEL linux
    """,
    "platform checks": """
        #if defined(__linux__)
        x = CBAUD | XCASE;
        #elif defined(__APPLE__) && defined(__MACH__)
        x = TCSASOFT | B460800;                //! B460800 macos
        #elif __FreeBSD__ >= 13
        cfmakesane(&t);
        x = IUCLC;                             //! IUCLC freebsd
        #else
        x = LOBLK;
        #endif
        #ifndef __APPLE__
        x = B460800 | IUCLC;                   //! IUCLC freebsd
        #endif
        #if defined(__sun) || defined(_WIN32) || defined(__OpenBSD__)
        x = LOBLK;
        #else
        x = IMAXBEL;                           //! IMAXBEL linux
        #endif
        #if defined(Q_OS_LINUX) || __has_include(<linux/serial.h>)
        x = CMSPAR;
        #endif
        #if __GLIBC_PREREQ(2, 42)
        cfsetobaud(&t, 1);
        #endif
    """,
    "unrelated conditions excuse nothing": """
        #ifndef SERIAL_H
        #define SERIAL_H
        #if defined(DEBUG) || defined(CBAUD)
        x = CBAUD;                             //! CBAUD freebsd macos
        #  ifdef __linux__
        x = CBAUD;
        #  endif
        #elif HAVE_TERMIOS_H
        x = IUCLC;                             //! IUCLC freebsd macos
        #endif
        #if 0
        x = CBAUD;
        #endif
        #endif
    """,
    "configure's checks": """
        #if HAVE_CFMAKESANE
        cfmakesane(&t);
        #endif
        #ifdef HAVE_TERMIOS2
        x = BOTHER;
        #endif
        #ifdef TIOCGRS485
        x = TIOCGSERIAL;
        #endif
    """,
    "the program's own switch": """
        #ifdef __linux__
        #define CUSTOM 1
        #else
        #define CUSTOM 0
        #endif
        #if CUSTOM
        x = CBAUD;
        #endif
        #if !CUSTOM
        x = CBAUD;                             //! CBAUD freebsd macos
        #endif
    """,
    "a switch that only some systems define": """
        #ifdef __linux__
        #define CUSTOM
        #endif
        #ifdef CUSTOM
        x = CBAUD;
        #endif
    """,
    "fallbacks": """
        x = IUCLC;                             //! IUCLC freebsd macos
        #ifndef IUCLC
        #define IUCLC 0
        #endif
        #if !defined(OXTABS)
        #define OXTABS XTABS
        #endif
        #ifdef __APPLE__
        #define CMSPAR 0
        #endif
        x = IUCLC | OXTABS | CMSPAR;           //! CMSPAR freebsd
        #undef IUCLC
        x = IUCLC;                             //! IUCLC freebsd macos
    """,
    "a macro counts where it is expanded": """
        #define GUARDED CBAUD
        #define INNER IUCLC                    //! IUCLC freebsd macos
        #define OUTER(TCSASOFT) (INNER | TCSASOFT)
        #ifdef __linux__
        x = GUARDED;
        #endif
        x = OUTER(1);
    """,
    "lookalikes": """
        #include <termios.h>
        enum mode { WRAP, PAGEOUT = 2 };
        static void cfmakesane(struct termios *t) { cfmakesane(t); }
        x = MY_CBAUD + CBAUDRATE + cbaud + uart->CR1 + uart.CBAUD + Speed::B460800 + WRAP;
    """,
    "short names in a file that is not about terminals": "x = read_register(CR0) | TAB1;",
    "an #error ends the file": """
        #ifndef __linux__
        #error Linux only
        #endif
        x = CBAUD | TCSASOFT;                  //! TCSASOFT linux
    """,
    "waiver": "x = CBAUD; /* ttyspec: ignore */",
    "broken directives": """
        #endif
        #if (((
        #elif 1 / 0
        #define
        #define LOOP LOOP + LOOP
        #if LOOP
        x = CBAUD;                             //! CBAUD freebsd macos
    """,
}


@pytest.mark.parametrize("source", SNIPPETS.values(), ids=SNIPPETS)
def test_snippet(source, check_marks):
    check_marks(source, "c", "//!")


def test_absent_and_ignored_are_told_apart():
    (finding,) = scan_text("t.c_lflag |= XCASE;", "c", ["linux", "macos"])
    assert (finding.absent, finding.ignored) == (("macos",), ("linux",))
    assert finding.instead


def test_a_name_split_over_lines():
    assert [(f.line, f.name) for f in scan_text("\nx = CB\\\nAUD;", "c")] == [(2, "CBAUD")]


def test_versions_and_processors():
    source = (
        "#if __FreeBSD_version >= 1300000 || __linux__ && __mips__\ntcgetwinsize(0, &w);\n#endif"
    )
    platforms = ["freebsd", "freebsd-12", "linux", "linux-mips64el"]
    assert [f.absent for f in scan_text(source, "c", platforms)] == [("linux-mips64el",)]


def test_deep_nesting():
    source = "#if " + "(" * 5000 + "\n" + "#ifdef A\n" * 5000 + "x = CBAUD;"
    assert [f.line for f in scan_text(source, "c")] == [5002]
