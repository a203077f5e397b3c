"""run.py CCPERM_SCAN [WORD]: runs each test, or those with WORD in their names."""
import importlib
import sys
import tempfile
import traceback
from pathlib import Path

from project import TESTS, Project

for module in ("databases", "findings", "processes"):
    importlib.import_module(module)

for function in TESTS:
    if sys.argv[2:] and sys.argv[2] not in function.__name__:
        continue
    name = function.__name__.replace("_", " ")
    with tempfile.TemporaryDirectory() as directory:
        try:
            function(Project(Path(directory).resolve()))
            print(f"PASS: {name}")
        except Exception:
            print(f"FAIL: {name}\n{traceback.format_exc()}")
