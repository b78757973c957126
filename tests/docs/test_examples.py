"""The examples in the manual run, and its links lead somewhere."""

import re
from pathlib import Path

import pytest

from flowset.core import parse_config
from flowset.core.config.yaml_file import load_yaml
from tests.support.rig import TANK, site

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    found = re.findall(rf"^```{language}\n(.*?)^```", text, re.M | re.S)
    assert found
    return found


def fragments(page):
    """A page's YAML, with its points moved to the test bench's device."""
    for block in blocks(page, "yaml"):
        yield load_yaml(re.sub(r"\b(io|roof)\.", "p.", block).encode(), page).data


def test_the_python_example_runs():
    for block in blocks("architecture.md", "python"):
        exec(block, {})


def test_the_site_file_example_is_whole():
    assert all(parse_config(fragment).circuits for fragment in fragments("site-file.md"))


@pytest.mark.parametrize(
    ("page", "place"),
    [
        ("curves.md", lambda fragment: site(circuit=fragment)),
        ("hot-water.md", lambda fragment: site(hot_water=TANK | fragment)),
        ("boiler-room.md", lambda fragment: site(circuits=fragment)),
    ],
)
def test_a_fragment_fits_where_its_page_puts_it(page, place):
    assert all(parse_config(place(fragment)) for fragment in fragments(page))


def anchors(page):
    titles = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
    return {re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-") for title in titles}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"


def test_the_readme_links_every_page():
    linked = set(re.findall(r"\(docs/([\w-]+\.md)", PAGES[0].read_text("utf-8")))
    assert linked == {page.name for page in PAGES[1:]}
