"""The conformance suite. Generated from spec/cases; do not edit."""
