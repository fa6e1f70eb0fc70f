"""Files that a test puts in place."""


def write(path, text, encoding="utf-8"):
    """Its folder is made too."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding)
    return path
