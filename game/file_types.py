"""Feltwork's own kinds of file, which open it on a double-click. The installer and the menu entries read this."""

from typing import NamedTuple


class FileType(NamedTuple):
    suffix: str
    name: str
    title: str

    @property
    def mime_type(self) -> str:
        return f"application/x-feltwork-{self.name}"


FILE_TYPES = (
    FileType(".feltwork", "record", "Feltwork trainee record"),
    FileType(".feltpack", "pack", "Feltwork class pack"),
)
