"""Reading a PDF back."""

from pypdf import PdfReader


def pages_of(path):
    """Each page's words, with single spaces between them."""
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def text_of(path):
    return " ".join(pages_of(path))
