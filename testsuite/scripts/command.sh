#!/usr/bin/env bash
# The command's answers, errors and limits.
exec python3 -B testsuite/command/behaviour.py "$BUILD/ccperm"
