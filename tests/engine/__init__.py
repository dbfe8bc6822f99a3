"""Tests of the line discipline."""
