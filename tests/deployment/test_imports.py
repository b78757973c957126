"""Programs that no test runs still import what exists."""

import ast
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PROGRAMS = sorted(
    path.relative_to(ROOT).as_posix()
    for folder in ("benchmarks", "docker", "scripts")
    for path in (ROOT / folder).glob("*.py")
    # It needs Home Assistant, whose tests run it.
    if path.name != "translate.py"
)
OURS = {"flowset", "flowset_bridge", "benchmarks", "scripts", "tests"}


def is_ours(node):
    if isinstance(node, ast.ImportFrom):
        return node.level > 0 or node.module.partition(".")[0] in OURS
    return isinstance(node, ast.Import) and node.names[0].name.partition(".")[0] in OURS


@pytest.mark.parametrize("program", PROGRAMS)
def test_a_programs_imports_exist(program):
    imports = [node for node in ast.walk(ast.parse((ROOT / program).read_bytes())) if is_ours(node)]
    code = compile(ast.Module(imports, type_ignores=[]), program, "exec")
    exec(code, {"__package__": program.partition("/")[0]})
