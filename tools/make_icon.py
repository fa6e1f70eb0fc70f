"""Write assets/icon.png, icon.ico and icon.icns, and the installer's picture, drawing each size afresh."""

from pathlib import Path

import pygame
from PIL import Image

from game.folders import ASSETS
from game.ui.art.fittings import app_icon


def picture(size: int) -> Image.Image:
    return Image.frombytes("RGBA", (size, size), pygame.image.tobytes(app_icon(size), "RGBA"))


def main() -> None:
    picture(512).save(ASSETS / "icon.png", optimize=True)
    windows = [picture(size) for size in (256, 64, 48, 32, 24, 16)]
    windows[0].save(ASSETS / "icon.ico", sizes=[image.size for image in windows], append_images=windows[1:])
    mac = [picture(size) for size in (1024, 512, 256, 128, 64, 32)]
    mac[0].save(ASSETS / "icon.icns", append_images=mac[1:])
    side = Image.new("RGB", (164, 314), (12, 13, 17))  # the size that NSIS expects
    side.paste(icon := picture(112), (26, 40), icon)
    side.save(Path(__file__).with_name("installer.bmp"))


if __name__ == "__main__":
    main()
