"""Find the termios names in C and Python source that are absent or ignored on a platform.

>>> from ttyspec.scan import scan_text
>>> [finding.name for finding in scan_text("t.c_cflag &= ~CBAUD;", "c", ["macos"])]
['CBAUD']
"""

from ttyspec.scan.findings import Finding, Scan
from ttyspec.scan.scanner import scan, scan_text

__all__ = ["Finding", "Scan", "scan", "scan_text"]
