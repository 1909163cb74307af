#pragma once

#include "ui/export/illustration.h"

namespace gmst::ui {

enum class ExportKind : std::uint8_t { Png, Svg, Pdf, Tikz, Gif, Frames, Handout, Trace, Solution };

struct ExportFormat {
    const char* title;
    const char* extension;
};

inline constexpr std::array<ExportFormat, 9> exportFormats{{{"PNG picture", "png"},
                                                            {"SVG drawing", "svg"},
                                                            {"PDF drawing", "pdf"},
                                                            {"TikZ for LaTeX", "tex"},
                                                            {"Animated GIF", "gif"},
                                                            {"Numbered PNG frames", "png"},
                                                            {"PDF handout", "pdf"},
                                                            {"Trace as CSV", "csv"},
                                                            {"Solution as JSON", "json"}}};

inline bool isStill(ExportKind kind)
{
    return kind <= ExportKind::Tikz;
}

/// Nothing if no format has this extension.
std::optional<ExportKind> exportKindOf(const std::string& extension);

struct ExportRequest {
    ExportKind kind = ExportKind::Png;
    QString path; ///< Frames are written beside it, as NAME-0001.png and on.
    IllustrationStyle style;
    std::vector<int> indices; ///< The records of an animation or a handout.
};

/// Throws an Error if the size is absurd, or the format cannot hold the content.
void checkRequest(const ExportRequest& request);

/// At most `count` records from the first to the last, denser at the start, where most happens.
std::vector<int> spreadIndices(int first, int last, int count);

/// What the user should know of the file before they use it. Only for the window's own thread.
std::vector<std::string> exportWarnings(const Snapshot& snapshot, const ExportRequest& request);

/// Writes the whole file, or throws an Error or Stopped and leaves none. It may be called on any
/// thread while the window's thread runs its event loop.
void runExport(const Snapshot& snapshot, const ExportRequest& request, const Monitor& monitor = {});

} // namespace gmst::ui
