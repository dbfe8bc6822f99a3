"""Written by `ttyspec generate`. Do not edit."""
