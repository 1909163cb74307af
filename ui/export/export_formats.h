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

/// Something that can be exported. The dialog, --export and its help are made from these.
struct ExportFormat {
    enum class Shows : std::uint8_t {
        OneRecord,
        RangeOfRecords, ///< An animation.
        ChosenRecords,  ///< On pages of its own size.
        NoPicture,
    };

    const char* word; ///< By which it is remembered.
    const char* title;
    const char* extension;
    Shows shows;
    /// The file's bytes. It is called on any thread, and may throw an Error or Stopped.
    std::string (*content)(const Snapshot&, const ExportRequest&, const Monitor&) = nullptr;
    /// A format of several files has this in place of `content`.
    void (*writeFiles)(const Snapshot&, const ExportRequest&, const Monitor&) = nullptr;
    /// What the user should know of the file before they use it. May be null.
    std::vector<std::string> (*warnings)(const Snapshot&, const ExportRequest&) = nullptr;
    const char* summary = ""; ///< Stands in for the preview of a format with no picture.
    bool canBeTransparent = true;
    int longestSide = 16'000; ///< In pixels.
    int sizeDivisor = 1;      ///< Of a preset's size.
    Content usualContent = Content::Tree;

    /// Whether the user chooses the figure's size and content.
    bool isSized() const { return shows == Shows::OneRecord || shows == Shows::RangeOfRecords; }
    /// The preset as it suits this format.
    IllustrationStyle styleFor(Preset preset) const;
};

const std::vector<ExportFormat>& allExportFormats();

/// The format of this extension that shows what is wished, or else its first. Null if there is
/// none.
const ExportFormat* exportFormatFor(const std::string& extension, ExportFormat::Shows wish);
/// Like ".png, .svg or .pdf".
std::string exportExtensions();

} // namespace gmst::ui
