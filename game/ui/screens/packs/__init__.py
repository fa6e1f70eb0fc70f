"""Class packs: the list of names, making a pack and opening one."""
