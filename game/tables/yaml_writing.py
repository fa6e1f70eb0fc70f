"""Writing YAML for people to read."""

from collections.abc import Mapping
from typing import Any

import yaml


def to_yaml(data: Mapping[str, Any]) -> str:
    """Readable YAML that `document_from` reads back as it was."""
    return yaml.dump(dict(data), Dumper=_Writer, sort_keys=False, allow_unicode=True, width=1000)


class _Writer(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_list(self, data: Any) -> yaml.SequenceNode:
        on_one_line = not any(isinstance(item, dict | list) for item in data)
        return self.represent_sequence("tag:yaml.org,2002:seq", data, flow_style=on_one_line)

    def represent_str(self, data: str) -> yaml.ScalarNode:
        """The reader takes a word processor's quotation marks off plain text, so such text is quoted."""
        return self.represent_scalar("tag:yaml.org,2002:str", data, style='"' if data[:1] in "\u201c\u2018" else None)


_Writer.add_representer(list, _Writer.represent_list)
_Writer.add_representer(str, _Writer.represent_str)
