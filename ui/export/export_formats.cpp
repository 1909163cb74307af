#include "ui/export/export_formats.h"

#include "core/io/results/results.h"
#include "core/io/results/solution.h"
#include "core/io/text/text.h"
#include "core/proof/proven_run.h"
#include "core/solver/what_if.h"
#include "ui/drawing/svg.h"
#include "ui/export/animation.h"
#include "ui/export/handout.h"
#include "ui/export/recorder.h"
#include "ui/export/tikz.h"
#include "ui/widgets/background/window_thread.h"

namespace gmst::ui {
namespace {

std::string pngContent(const Snapshot& snapshot, const ExportRequest& request,
                       const Monitor& monitor)
{
    const auto pages = layOutPages(snapshot, request, monitor);
    return pngBytes(onWindowThread([&] { return pages.front().image(); })).toStdString();
}

std::string svgContent(const Snapshot& snapshot, const ExportRequest& request,
                       const Monitor& /*monitor*/)
{
    return onWindowThread([&] {
        const Illustration shown(snapshot, request.style, snapshot.index);
        const SvgNames names{shown.paintable().title, request.style.font, allNames<Layer>()};
        return svgBytes(shown.drawing(), shown.inches(), shown.background(), names).toStdString();
    });
}

std::string pdfContent(const Snapshot& snapshot, const ExportRequest& request,
                       const Monitor& monitor)
{
    const auto pages = layOutPages(snapshot, request, monitor);
    std::vector<Paintable> paintables;
    std::ranges::transform(pages, std::back_inserter(paintables), &Illustration::paintable);
    return onWindowThread([&] { return pdfBytes(paintables).toStdString(); });
}

std::string tikzContent(const Snapshot& snapshot, const ExportRequest& request,
                        const Monitor& monitor)
{
    const auto pages = layOutPages(snapshot, request, monitor);
    return onWindowThread([&] { return tikzOf(pages); });
}

std::string handoutContent(const Snapshot& snapshot, const ExportRequest& request,
                           const Monitor& /*monitor*/)
{
    return onWindowThread([&] {
        const auto font = useFont(request.style.font);
        return pdfBytes(handoutPages(snapshot, request.style, request.indices)).toStdString();
    });
}

std::string webContent(const Snapshot& snapshot, const ExportRequest& request,
                       const Monitor& monitor)
{
    return runAsWebPage(snapshot, request.style.layers, monitor);
}

std::string traceContent(const Snapshot& snapshot, const ExportRequest& /*request*/,
                         const Monitor& /*monitor*/)
{
    const QStringList names =
        snapshot.pins.empty() ? QStringList() : snapshot.chartUpTo(none).names;
    std::string text = traceHeader(!names.isEmpty());
    for (int run = 0; run <= sizeOf(snapshot.pins); ++run) {
        for (const Figures& figures :
             run == 0 ? snapshot.history.figures() : *snapshot.pins[run - 1].figures) {
            text += traceRow(figures, names.value(run).toStdString());
        }
    }
    return text;
}

std::string resultContent(const Snapshot& snapshot, const ExportRequest& /*request*/,
                          const Monitor& monitor)
{
    Result result = snapshot.outcome.result;
    if (result.status == Status::Running) {
        result.status = Status::Interrupted;
    }
    const InstancePtr& instance = snapshot.outcome.instance;
    return resultJson(
        {snapshot.project, instance, snapshot.reading.warnings, snapshot.reading.description},
        snapshot.project.settings, result,
        blameFor(instance->draft(), result, monitor.stop).value_or(std::vector<int>{}));
}

std::string proofContent(const Snapshot& snapshot, const ExportRequest& /*request*/,
                         const Monitor& monitor)
{
    return proofOf(snapshot.outcome.instance, snapshot.project.settings, snapshot.outcome.result,
                   monitor.stop);
}

Written sitesAsCsv(const Snapshot& snapshot)
{
    return solutionCsv(snapshot.outcome.instance->draft(), snapshot.outcome.result,
                       localDecimalMark());
}

Written sitesAsGeoJson(const Snapshot& snapshot)
{
    return solutionGeoJson(snapshot.outcome.instance->draft(), snapshot.outcome.result);
}

template <Written (*Write)(const Snapshot&)>
std::string contentBy(const Snapshot& snapshot, const ExportRequest& /*request*/,
                      const Monitor& /*monitor*/)
{
    return Write(snapshot).text;
}

template <Written (*Write)(const Snapshot&)>
std::vector<std::string> warningsBy(const Snapshot& snapshot, const ExportRequest& /*request*/)
{
    return snapshot.outcome.instance ? Write(snapshot).warnings : std::vector<std::string>{};
}

} // namespace

const std::vector<ExportFormat>& allExportFormats()
{
    using enum ExportFormat::Shows;
    using enum ExportOption;
    constexpr ExportOptions picture = ExportOptions(Map) | Moment | Look;
    constexpr ExportOptions figure = picture | Layout | Resolution | Transparency;
    static const std::vector<ExportFormat> formats{
        {.word = "png",
         .title = "PNG picture",
         .extension = "png",
         .shows = OneRecord,
         .obeys = figure | Font,
         .content = pngContent},
        {.word = "svg",
         .title = "SVG drawing",
         .extension = "svg",
         .shows = OneRecord,
         .obeys = figure | Font,
         .content = svgContent,
         .isVector = true},
        {.word = "pdf",
         .title = "PDF drawing",
         .extension = "pdf",
         .shows = OneRecord,
         .obeys = figure | Font,
         .content = pdfContent,
         .isVector = true},
        {.word = "tikz",
         .title = "TikZ for LaTeX",
         .extension = "tex",
         .shows = OneRecord,
         .obeys = figure,
         .content = tikzContent,
         .isVector = true,
         .isTex = true},
        {.word = "gif",
         .title = "Animated GIF",
         .extension = "gif",
         .shows = RangeOfRecords,
         .obeys = picture | Layout | Font | Frames,
         .content = gifContent,
         .longestSide = 4000,
         .sizeDivisor = 2,
         .usualContent = Content::Both},
        {.word = "frames",
         .title = "Numbered PNG frames",
         .extension = "png",
         .shows = RangeOfRecords,
         .obeys = figure | Font | Frames,
         .writeFiles = writeFrames},
        {.word = "pages",
         .title = "PDF with a page for each iteration",
         .extension = "pdf",
         .shows = RangeOfRecords,
         .obeys = figure | Font | Frames,
         .content = pdfContent,
         .isVector = true},
        {.word = "overlays",
         .title = "TikZ overlays for beamer",
         .extension = "tex",
         .shows = RangeOfRecords,
         .obeys = figure | Frames,
         .content = tikzContent,
         .isVector = true,
         .isTex = true},
        {.word = "handout",
         .title = "PDF handout",
         .extension = "pdf",
         .shows = ChosenRecords,
         .obeys = picture | Font | Handout,
         .content = handoutContent},
        {.word = "trace",
         .title = "Trace as CSV",
         .extension = "csv",
         .shows = NoPicture,
         .content = traceContent,
         .summary = "A row for each iteration and each branch, with its bounds, gap and step.",
         .usualContent = Content::Chart}, // It holds what the chart does, the pinned runs too.
        {.word = "result",
         .title = "Solution as JSON",
         .extension = "json",
         .shows = NoPicture,
         .content = resultContent,
         .summary = "The best tree and the final bounds, as gmst verify reads them."},
        {.word = "proof",
         .title = "Proof of the bound",
         .extension = "proof",
         .shows = NoPicture,
         .content = proofContent,
         .summary =
             "Lets anyone check the lower bound that the run has reached, without trusting "
             "the solver. Export the solution as JSON too, and give both to gmst verify. The "
             "instance is solved once more to write it."},
        {.word = "sites",
         .title = "Solution as CSV",
         .extension = "csv",
         .shows = NoPicture,
         .content = contentBy<sitesAsCsv>,
         .warnings = warningsBy<sitesAsCsv>,
         .summary =
             "For a spreadsheet: each node, whether it is chosen, its link and that link's cost."},
        {.word = "geojson",
         .title = "Solution as GeoJSON",
         .extension = "geojson",
         .shows = NoPicture,
         .content = contentBy<sitesAsGeoJson>,
         .warnings = warningsBy<sitesAsGeoJson>,
         .summary = "For a map program: a point for each node, and a line for each link."},
        {.word = "html",
         .title = "Web page",
         .extension = "html",
         .shows = WholeRun,
         .obeys = Map,
         .content = webContent,
         .summary = "One file that plays the run in a browser, offline, on a laptop or a phone. It "
                    "has the canvas, the charts and each iteration's sentence."},
    };
    return formats;
}

IllustrationStyle ExportFormat::styleFor(Preset preset) const
{
    IllustrationStyle style = styleOf(preset);
    style.content = usualContent;
    style.size /= sizeDivisor;
    return style;
}

IllustrationStyle ExportFormat::printedStyleFor(Preset preset) const
{
    constexpr QSizeF underFrameTitle(138, 70); // In mm. Beamer's 16:9 frame has 160 by 90.
    constexpr double beamerEmphasis = 0.9;
    const IllustrationStyle usual = styleFor(preset);
    const bool isBeamer = isTex && preset == Preset::Slide;
    IllustrationStyle style = usual;
    style.crop = !isBeamer;
    style.dpi = vectorDpi;
    style.setMillimetres(isBeamer ? underFrameTitle
                                  : QSizeF(usual.size) * millimetresInInch / usual.dpi);
    style.emphasis =
        isBeamer ? beamerEmphasis : usual.pixelsPerUnit() * 72 / usual.dpi / printedUnit;
    return style;
}

const ExportFormat* exportFormatFor(const std::string& extension, ExportFormat::Shows wish)
{
    const ExportFormat* found = nullptr;
    for (const ExportFormat& format : allExportFormats()) {
        if (format.extension == extension
            && (found == nullptr || (format.shows == wish && found->shows != wish))) {
            found = &format;
        }
    }
    return found;
}

std::string exportExtensions()
{
    std::vector<std::string> extensions;
    for (const ExportFormat& format : allExportFormats()) {
        if (const std::string extension = std::string(".") + format.extension;
            std::ranges::count(extensions, extension) == 0) {
            extensions.push_back(extension);
        }
    }
    return alternatives(extensions);
}

} // namespace gmst::ui
