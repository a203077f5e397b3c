#!/usr/bin/env bash
# ccperm-scan: databases, findings, SARIF, baselines, law files, limits and signals.
exec python3 -B testsuite/scan/run.py "$BUILD/ccperm-scan"
