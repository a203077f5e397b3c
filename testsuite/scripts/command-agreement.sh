#!/usr/bin/env bash
# The command against its own derivation, a proof checker and z3.
exec python3 -B testsuite/command/agreement.py "$BUILD/ccperm"
