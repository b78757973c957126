from graphlib import TopologicalSorter

import grimp


def test_no_module_of_the_core_or_the_bridge_imports_itself_by_any_way():
    """Imports within functions count, and so do those for the type checker."""
    graph = grimp.build_graph("flowset", "flowset_bridge", cache_dir=None)
    own = graph.find_descendants("flowset.core") | graph.find_descendants("flowset_bridge")
    imports = {module: graph.find_modules_directly_imported_by(module) for module in own}
    assert len(list(TopologicalSorter(imports).static_order())) >= len(own) > 100
