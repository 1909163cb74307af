#pragma once

#include "ui/export/illustration.h"

namespace gmst::ui {

struct ExportFormat;

struct ExportRequest {
    const ExportFormat* format = nullptr;
    QString path; ///< Frames are written beside it, as NAME-0001.png and on.
    IllustrationStyle style;
    std::vector<int> indices; ///< The records of an animation or a handout.
};

/// What a user can choose, in the groups that a format obeys or not as a whole.
enum class ExportOption : std::uint16_t {
    Map = 1 << 0,    ///< The layers, the mirror, a parcel's prices and the second chart's measure.
    Moment = 1 << 1, ///< The iteration, its step, its prices, and what the charts cover.
    Look = 1 << 2,   ///< The preset, the title, the caption and the colours.
    Font = 1 << 3,
    Layout = 1 << 4, ///< The view, the size and the line of figures.
    Resolution = 1 << 5,
    Transparency = 1 << 6,
    Frames = 1 << 7,
    Handout = 1 << 8,
};
using ExportOptions = QFlags<ExportOption>;

/// Something that can be exported. The dialog, --export and its help are made from these.
struct ExportFormat {
    enum class Shows : std::uint8_t {
        OneRecord,
        RangeOfRecords, ///< An animation.
        ChosenRecords,  ///< On pages of its own size.
        WholeRun,       ///< A web page.
        NoPicture,
    };

    const char* word; ///< By which code and tests find it.
    const char* title;
    const char* extension;
    Shows shows;
    ExportOptions obeys{}; ///< The command refuses any other option, and the dialog hides it.
    /// The file's bytes. It is called on any thread, and may throw an Error or Stopped.
    std::string (*content)(const Snapshot&, const ExportRequest&, const Monitor&) = nullptr;
    /// A format of several files has this in place of `content`.
    void (*writeFiles)(const Snapshot&, const ExportRequest&, const Monitor&) = nullptr;
    /// What the user should know of the file before they use it. May be null.
    std::vector<std::string> (*warnings)(const Snapshot&, const ExportRequest&) = nullptr;
    const char* summary = ""; ///< Stands in for the preview of a format with no picture.
    bool isVector = false;
    bool isTex = false;       ///< Its slide is a beamer frame, and its letters are the document's.
    int longestSide = 16'000; ///< In pixels.
    int sizeDivisor = 1;      ///< Of a preset's size.
    Content usualContent = Content::Tree;

    /// The preset as it suits this format.
    IllustrationStyle styleFor(Preset preset) const;
    /// The same, sized in mm.
    IllustrationStyle printedStyleFor(Preset preset) const;
};

const std::vector<ExportFormat>& allExportFormats();

/// The format of this extension that shows what is wished, or else its first. Null if there is
/// none.
const ExportFormat* exportFormatFor(const std::string& extension, ExportFormat::Shows wish);
/// Like ".png, .svg or .pdf".
std::string exportExtensions();

} // namespace gmst::ui
