#!/usr/bin/python3
"""Makes the program's font, Inter Plain, in this folder. It needs Debian 12's fonts-inter and python3-fonttools.

Inter turns the x of "8x3" into a times sign, and gives "=1+1" glyphs that a PDF cannot map back to text.
Qt can switch such a rule off only from version 6.7, so this copy has no rules but those that place accents.
"""

from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

FAMILY, UNIQUE_NAME, FULL_NAME, POSTSCRIPT_NAME = 1, 3, 4, 6

for style in ["Regular", "Italic", "Bold", "BoldItalic"]:
    font = TTFont(f"/usr/share/fonts/opentype/inter/Inter-{style}.otf", recalcTimestamp=False)
    options = subset.Options(layout_features=["ccmp", "mark"], name_IDs=["*"], notdef_outline=True)
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=font.getBestCmap())
    subsetter.subset(font)
    # Under a name of its own, it cannot be mistaken for an Inter that the system has.
    for record in font["name"].names:
        if record.nameID in (FAMILY, FULL_NAME):
            record.string = str(record).replace("Inter", "Inter Plain")
        elif record.nameID in (UNIQUE_NAME, POSTSCRIPT_NAME):
            record.string = str(record).replace("Inter", "InterPlain")
    outlines = font["CFF "].cff
    outlines.fontNames = [f"InterPlain-{style}"]
    outlines[0].FamilyName = "Inter Plain"
    outlines[0].FullName = font["name"].getDebugName(FULL_NAME)
    font.save(Path(__file__).parent / f"InterPlain-{style}.otf")
