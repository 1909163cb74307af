#include "ui/export/exporter.h"

#include "core/io/text/disk.h"
#include "core/io/text/text.h"
#include "ui/export/tikz.h"

#include <QFontMetrics>

namespace gmst::ui {
namespace {

std::vector<std::string> warningsOfLetters(const Illustration& figure, const ExportRequest& request)
{
    const QString letters = figure.drawing().texts().join("");
    if (request.format->isTex) {
        return tikzWarnings(figure, letters);
    }
    const auto font = useFont(request.style.font);
    const QFontMetrics metrics(drawingFont(12));
    std::u32string missing;
    for (const char32_t code : letters.toStdU32String()) {
        if (QChar::isPrint(code) && missing.find(code) == std::u32string::npos
            && !metrics.inFontUcs4(code)) {
            missing += code;
        }
    }
    if (missing.empty()) {
        return {};
    }
    return {"no font on this computer has "
            + quote(QString::fromStdU32String(missing).toStdString())
            + ", so boxes stand in their place; install a font for them, such as Noto"};
}

} // namespace

void checkRequest(const ExportRequest& request)
{
    const IllustrationStyle& style = request.style;
    const int longest = request.format->longestSide;
    const auto [shortSide, longSide] = std::minmax({style.size.width(), style.size.height()});
    if (shortSide < 32 || longSide > longest || longSide > 10 * shortSide
        || std::int64_t{shortSide} * longSide > 100'000'000) {
        const double unit = style.printed ? millimetresInInch / style.dpi : 1;
        throw Error(
            QString::asprintf("the size %gx%g is out of range: each side takes %g to %g %s, one at "
                              "most 10 times the other, and the figure at most 100 million pixels",
                              unit * style.size.width(), unit * style.size.height(), unit * 32,
                              unit * longest, style.printed ? "mm" : "pixels")
                .toStdString());
    }
    if (style.dpi < 30 || style.dpi > 2400 || longSide > 200 * style.dpi) {
        throw Error(
            "the resolution must be 30 to 2400 dpi, and the figure at most 200 inches long");
    }
    if (!style.font.isEmpty() && installedFamilies({style.font}).empty()) {
        throw Error("the font family " + quote(style.font.toStdString()) + " is not installed");
    }
    Theme().recoloured(style.colours); // Throws if one is wrong.
}

std::vector<std::string> exportWarnings(const Snapshot& snapshot, const ExportRequest& request)
{
    if (request.format->obeys.testFlag(ExportOption::Look)) {
        const Illustration figure(snapshot, request.style, snapshot.index);
        std::vector<std::string> warnings = warningsOfLetters(figure, request);
        if (!figure.omissions().isEmpty()) {
            warnings.push_back(figure.omissions().toStdString());
        }
        return warnings;
    }
    const auto warnings = request.format->warnings;
    return warnings != nullptr ? warnings(snapshot, request) : std::vector<std::string>{};
}

void runExport(const Snapshot& snapshot, const ExportRequest& request, const Monitor& monitor)
{
    using enum ExportFormat::Shows;
    checkRequest(request);
    const ExportFormat& format = *request.format;
    const bool needsRecords = format.shows == RangeOfRecords || format.shows == ChosenRecords;
    if ((needsRecords && (request.indices.empty() || std::ranges::min(request.indices) < 0))
        || (format.shows != OneRecord && !snapshot.outcome.instance)) {
        throw Error(request.path.toStdString() + ": cannot be written: the run has no iterations");
    }
    if (format.writeFiles != nullptr) {
        format.writeFiles(snapshot, request, monitor);
        return;
    }
    refuseToReplace(request.path, snapshot.sources);
    AtomicFile file(request.path);
    file.write(format.content(snapshot, request, monitor));
    monitor.report(1);
    file.commit();
}

} // namespace gmst::ui
