"""Files that a test puts in place."""


def write(path, text, encoding="utf-8"):
    """The same bytes on every system. Its folder is made too."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding, newline="")
    return path
