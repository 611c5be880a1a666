"""Markdown reports, read back by a CommonMark parser with tables."""

import re

import pytest
from markdown_it import MarkdownIt

from reports import MARKUP, Parsed, marked_up_documents, shipped_documents
from santei.render.report import document as doc
from santei.render.report import markdown

PARSER = MarkdownIt("commonmark").enable(["table", "strikethrough"])


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_text_stays_text(lang):
    for document in marked_up_documents(lang):
        parsed = Parsed(PARSER.render(markdown.page(document)))
        assert not parsed.tags & {"script", "img", "a", "em"}
        assert parsed.text.count(MARKUP) == parsed.text.count("document.title") > 15


@pytest.mark.parametrize(
    "text", ["- a", "+ a", " - a", "1. a", "12) a", "# a", "> a", "---", "a\n\n    b", "~~a~~", "&lt;"]
)
def test_a_paragraph_stays_one_paragraph(text):
    parsed = Parsed(PARSER.render(markdown.block(doc.Paragraph(text))))
    assert parsed.tags == {"p"} and parsed.text.split() == text.split()


@pytest.mark.parametrize("name", ["cdm-acm0022-wastewater", "jver-e005"])
def test_every_row_keeps_its_cells(name):
    for document in shipped_documents(name, "ja"):
        text = markdown.page(document)
        for table in re.findall(r"(?:^\|.*\n)+", text, re.MULTILINE):
            assert len({len(re.findall(r"(?<!\\)\|", line)) for line in table.splitlines()}) == 1
        assert not re.search(r"\\(ensuremath|allowbreak)", text)
