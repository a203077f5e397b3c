#!/usr/bin/env bash
# The command's unsat cores and values.
exec python3 -B testsuite/command/queries.py "$BUILD/ccperm"
