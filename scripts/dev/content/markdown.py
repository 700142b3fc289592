"""Finds the links and headings of a Markdown page."""
import re
from pathlib import Path

Link = tuple[Path, str]  # the file that it leads to, and its anchor or ""


def prose(page: Path) -> str:
    return re.sub(r"^```.*?^```$", "", page.read_text(encoding="utf-8"), flags=re.MULTILINE | re.DOTALL)


def links(page: Path) -> list[Link]:
    """Each relative link, in order."""
    found = re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", re.sub(r"`[^`]*`", "", prose(page)))
    return [((page.parent / path).resolve() if path else page, anchor) for path, anchor in found]


def anchors(page: Path) -> set[str]:
    """The names that GitHub gives to the headings."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def broken_links(page: Path) -> list[Link]:
    return [(path, anchor) for path, anchor in links(page)
            if not path.exists() or (anchor and anchor not in anchors(path))]
