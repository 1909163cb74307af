#include "app/explorer/export_command.h"

#include "app/common/output.h"
#include "app/common/result_text.h"
#include "app/common/terminal.h"
#include "core/io/text/disk.h"
#include "core/io/text/text.h"
#include "core/model/demands.h"
#include "core/model/layout.h"
#include "core/model/numbers.h"
#include "ui/export/animation.h"
#include "ui/workspace/pins.h"

#include <QRegularExpression>

namespace gmst::cli {
namespace {

using Shows = ui::ExportFormat::Shows;

/// Reads "640x480" or "10-50".
std::pair<int, int> parsePair(const std::string& option, const std::string& text, char separator)
{
    const auto split = text.find(separator);
    const auto first = parseInteger(text.substr(0, split));
    const auto second =
        split == std::string::npos ? std::nullopt : parseInteger(text.substr(split + 1));
    const auto fits = [](std::int64_t value) {
        return value >= 0 && value <= std::numeric_limits<int>::max();
    };
    if (!first || !second || !fits(*first) || !fits(*second)) {
        throw CLI::ValidationError(option, quote(text)
                                               + " is not two whole numbers in range, like 100"
                                               + separator + "200");
    }
    return {static_cast<int>(*first), static_cast<int>(*second)};
}

/// Reads "85x60mm" or "88.9x60mm".
QSizeF parseMillimetres(const std::string& text)
{
    static const QRegularExpression form(R"(^(\d{1,4}(?:\.\d+)?)x(\d{1,4}(?:\.\d+)?) ?mm$)");
    const QRegularExpressionMatch parts = form.match(QString::fromStdString(text));
    if (!parts.hasMatch()) {
        throw CLI::ValidationError("--size", quote(text) + " is not a size in range, like 85x60mm");
    }
    return {parts.captured(1).toDouble(), parts.captured(2).toDouble()};
}

/// Reads "both", "dual" or "tree+dual".
void parseView(const std::string& word, ui::IllustrationStyle& style)
{
    const bool addsTree = word.starts_with("tree+");
    style.diagram = fromName<ui::DiagramKind>(addsTree ? word.substr(word.find('+') + 1) : word);
    if (style.diagram) {
        style.content = addsTree ? ui::Content::Both : ui::Content::Chart;
    } else if (const auto content = fromName<ui::Content>(word)) {
        style.content = *content;
    } else {
        throw CLI::ValidationError("--view", quote(word) + " is not one of "
                                                 + joined(allNames<ui::Content>(), ", ")
                                                 + ", DIAGRAM or tree+DIAGRAM. A diagram is "
                                                 + alternatives(allNames<ui::DiagramKind>()));
    }
}

/// Reads "C@b2" or "C@b2=23", and adds it to `manualPrices` as the price of this axis.
void parsePrice(const std::string& text, const Draft& draft, std::size_t axis,
                ui::ManualPriceState& manualPrices)
{
    const auto at = text.find('@');
    if (at == std::string::npos) {
        throw CLI::ValidationError("--price", quote(text) + " is not like CLUSTER@NODE=VALUE");
    }
    const auto equals = text.find('=', at);
    const std::string cluster = text.substr(0, at);
    const std::string node = text.substr(0, equals).substr(at + 1);
    const PriceId price{asUsage("--price", [&] { return nodeCalled(draft, node); }),
                        draft.findCluster(cluster)};
    if (price.commodity == none) {
        throw CLI::ValidationError("--price", "there is no cluster " + quote(cluster));
    }
    std::optional<double> value;
    if (equals != std::string::npos) {
        value = parseNumber(text.substr(equals + 1)).value_or(-1);
        if (*value < 0 || *value > highestPrice) {
            throw CLI::ValidationError("--price", quote(text) + " needs a number from 0 to 1e20");
        }
    }
    manualPrices.addListed(axis, price, value);
}

/// Throws unless the iteration has every price that was asked for.
void checkPrices(const ui::Snapshot& snapshot)
{
    std::vector<PriceId> asked(snapshot.manualPrices.chosen.begin(),
                               snapshot.manualPrices.chosen.end());
    for (const auto& [price, value] : snapshot.manualPrices.prices) {
        asked.push_back(price);
    }
    std::erase(asked, PriceId{});
    const Draft& draft = snapshot.project.draft;
    const bool isIteration = snapshot.index < snapshot.history.iterationCount();
    const auto inspection =
        isIteration && !asked.empty() ? snapshot.job->inspect({}, snapshot.index) : nullptr;
    for (const PriceId price : asked) {
        if (!inspection || !hasPrice(*inspection, price)) {
            throw CLI::ValidationError(
                "--price", "iteration " + std::to_string(snapshot.index + 1) + " has no price for "
                               + quote(draft.clusterNames[price.commodity]) + " at "
                               + quote(draft.nodes[price.node].label()));
        }
    }
}

} // namespace

void ExportCommand::addTo(CLI::App& program, CLI::Option* file)
{
    CLI::Option* output = program
                              .add_option("--export", output_,
                                          "Write a " + ui::exportExtensions() + ", with no window")
                              ->type_name("OUT")
                              ->needs(file)
                              ->group("Export")
                              ->check([](const std::string& path) {
                                  return path.empty() ? "the name is empty" : "";
                              });
    using enum ui::ExportOption;
    const auto needing = [&](ui::ExportOption kind, CLI::Option* option) {
        options_.emplace_back(option, kind);
        return option->needs(output)->group("Export");
    };
    const auto add = [&](const std::string& name, ui::ExportOption kind, auto& value,
                         const std::string& type, const std::string& help) {
        return needing(kind, program.add_option(name, value, help)->type_name(type));
    };
    addFormatOption(program, format_, "png")->needs(output)->group("Export");
    const CLI::Validator positive = CLI::Range(1, 10'000'000).description("");
    add("--view", Layout, view_, joined(allNames<ui::Content>(), "|") + "|DIAGRAM",
        "Default: tree, and both for a GIF. A diagram is "
            + alternatives(allNames<ui::DiagramKind>()) + "; tree+DIAGRAM adds the tree");
    add("--price", Moment, prices_, "CLUSTER@NODE[=VALUE]",
        "Put this price on a diagram's axis, and set it by hand; repeat it for more")
        ->allow_extra_args(false);
    add("--iteration", Moment, iteration_, "N",
        "Default: the last, or for a diagram of prices the first; a branch counts as one")
        ->check(positive);
    add("--size", Layout, size_, "WxH[mm]",
        "In pixels or in mm; without it the tree is cropped to its own shape");
    add("--dpi", Resolution, dpi_, "N", "The resolution, which sets the printed size");
    add("--preset", Look, preset_, joined(allNames<ui::Preset>(), "|"), "Default: slide");
    add("--layers", Map, layers_, "LIST",
        "From " + joined(allNames<ui::Layer>(), ", ") + "; +a,-b changes the default list");
    add("--title", Look, title_, "TEXT",
        "Heads the figure, in place of the iteration and the bounds");
    add("--font", Font, font_, "FAMILY", "An installed font, for all text");
    add("--colour", Look, colours_, "NAME=#rrggbb", "Such as best=#a01030; repeat it for more")
        ->allow_extra_args(false);
    add("--caption", Look, caption_, "TEXT", "Set under the figure");
    add("--prices", Map, commodity_, "CLUSTER",
        "Show the prices and the route of this cluster's parcel");
    add("--step", Moment, step_, "N", "Show what one of the paper's Steps 2 to 7 looks at")
        ->check(CLI::Range(firstStepNumber, lastStepNumber).description(""));
    add("--chart", Map, measure_, joined(allNames<ui::Measure>(), "|"),
        "The second chart (default: gap)");
    add("--charts", Moment, charts_, "both|bounds|second", "Which charts (default: both)")
        ->check(CLI::IsMember({"both", "bounds", "second"}).description(""));
    add("--zoom", Moment, zoom_, "FROM-TO", "The iterations that the chart covers");
    add("--from", Frames, from_, "N", "An animation's first iteration (default: 1)")
        ->check(positive);
    add("--frames", Frames, frames_, "N",
        "The most frames of a GIF (default: 80); numbered files with .png, pages with .pdf, and "
        "beamer overlays with .tex")
        ->check(positive);
    add("--handout", Handout, handout_, "LIST", "With .pdf: a handout of these iterations")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->check(positive);
    needing(Transparency, program.add_flag("--transparent", transparent_, "No background"));
    needing(Map, program.add_flag("--mirror", mirror_, "Swap east and west"));
    needing(Layout, program.add_flag("--no-figures", noFigures_,
                                     "Leave out the line with the iteration and the bounds"));
}

ui::IllustrationStyle ExportCommand::sizedStyle(const ui::ExportFormat& format) const
{
    const auto preset = parseChoice<ui::Preset>("--preset", preset_);
    if (format.isTex && size_.empty() && !dpi_) {
        return format.printedStyleFor(preset);
    }
    ui::IllustrationStyle style = format.styleFor(preset);
    style.dpi = dpi_.value_or(style.dpi);
    style.crop = size_.empty();
    if (size_.ends_with("mm") && format.obeys.testFlag(ui::ExportOption::Resolution)) {
        constexpr int printDpi = 600;
        style.dpi = format.isVector ? ui::vectorDpi : dpi_.value_or(printDpi);
        style.setMillimetres(parseMillimetres(size_));
    } else if (!size_.empty()) {
        const auto [width, height] = parsePair("--size", size_, 'x');
        style.size = {width, height};
    }
    return style;
}

ui::ExportRequest ExportCommand::request() const
{
    ui::ExportRequest wanted;
    wanted.path = QString::fromStdString(output_);
    Shows wish = frames_ > 0 ? Shows::RangeOfRecords : Shows::OneRecord;
    if (!handout_.empty()) {
        wish = Shows::ChosenRecords;
    }
    wanted.format = ui::exportFormatFor(extensionToWrite(output_, format_, "png"), wish);
    if (wanted.format == nullptr) {
        throw CLI::ValidationError("--export", output_ + " must end in " + ui::exportExtensions());
    }
    for (const auto& [option, kind] : options_) {
        if (option->count() > 0 && !wanted.format->obeys.testFlag(kind)) {
            throw CLI::ValidationError(option->get_name(), "the format "
                                                               + quote(wanted.format->title)
                                                               + " cannot obey it");
        }
    }
    ui::IllustrationStyle& style = wanted.style;
    style = sizedStyle(*wanted.format);
    if (!view_.empty()) {
        parseView(view_, style);
    }
    if (layers_) {
        style.layers =
            asUsage("--layers", [&] { return ui::parseLayers(QString::fromStdString(*layers_)); });
    }
    style.title = QString::fromStdString(title_);
    style.font = QString::fromStdString(font_);
    std::ranges::transform(colours_, std::back_inserter(style.colours), &QString::fromStdString);
    style.caption = QString::fromStdString(caption_);
    style.transparent = transparent_;
    style.showsFigures = style.showsFigures && !noFigures_;
    asUsage("--export", [&] { ui::checkRequest(wanted); });
    return wanted;
}

/// The run as far as the figure needs it, or as far as it gets before a Ctrl-C.
ui::Snapshot ExportCommand::solved(const Project& project, const ui::ExportRequest& wanted,
                                   const Stop& stop) const
{
    const bool showsPrices = wanted.style.diagram && describe(*wanted.style.diagram).showsPrices;
    const bool showsOneRecord = wanted.format->shows == Shows::OneRecord;
    const bool showsCharts = wanted.style.content != ui::Content::Tree;
    Goal goal{.searches = showsPrices ? Searches::Never : Searches::Always};
    if (iteration_) {
        goal = {.searches = Searches::IfShort,
                .leastRecords = *iteration_,
                .mostRecords = showsOneRecord && !showsCharts ? *iteration_ : Goal::all};
    }
    ProgressLine progress("setting up");
    ui::Snapshot snapshot = ui::snapshotOf(project, goal, stop, [&](const Record& record) {
        if (progress.isShown()) {
            progress.show(progressText(record.figures));
        }
    });
    if (!snapshot.outcome.error.empty()) {
        throw Error(snapshot.outcome.error);
    }
    if (iteration_) {
        snapshot.index = std::min(snapshot.index, *iteration_ - 1);
    } else if (showsPrices) {
        snapshot.index = showsOneRecord ? 0 : std::max(0, snapshot.history.iterationCount() - 1);
    }
    try {
        progress.show("repeating the pinned runs");
        for (const SavedRun& pin : showsCharts ? project.pins : std::vector<SavedRun>{}) {
            snapshot.pins.push_back(ui::pinnedRunOf(project.draft, pin, stop));
        }
    } catch (const Stopped&) { // NOLINT(bugprone-empty-catch): the caller warns of a Ctrl-C
    }
    return snapshot;
}

void ExportCommand::run(const std::string& file, const ReadOptions& read,
                        const SettingOptions& settings, const DemandOptions& demands) const
{
    ui::ExportRequest wanted = request();
    const QStringList sources{QString::fromStdString(file)};
    keepInputs("--export", output_, sources);
    ui::View view;
    view.mirrored = mirror_;
    view.charts = parseChoice<ui::Charts>("--charts", charts_);
    view.measure = parseChoice<ui::Measure>("--chart", measure_);
    const auto [zoomFrom, zoomTo] =
        zoom_.empty() ? std::pair(0, 1) : parsePair("--zoom", zoom_, '-');
    if (zoomFrom >= zoomTo) {
        throw CLI::ValidationError("--zoom", "FROM must be below TO");
    }
    const Solvable saved = loadInstance(file, read);
    const Solvable input = demands.appliedTo(saved);
    printWarnings(file, input.warnings);
    Project project = input;
    project.draft = withPositions(std::move(project.draft));
    project.settings = settings.appliedTo(input.settings);
    if (input.instance != saved.instance) {
        project.pins.clear();
    }
    if (input.instance != saved.instance || project.settings != input.settings) {
        project.runName.clear();
        if (!std::exchange(project.steering, {}).empty()) {
            printWarnings(file,
                          {"the options ask for another run, so the file's fork is left out"});
        }
    }
    // One thread by default, so that a figure can be made again exactly.
    project.settings.threads = std::max(1, project.settings.threads);
    if (!commodity_.empty()) {
        view.commodity = project.draft.findCluster(commodity_);
        if (view.commodity == none) {
            throw CLI::ValidationError("--prices", file + " has no cluster " + quote(commodity_));
        }
    }

    ui::ManualPriceState manualPrices;
    for (std::size_t axis = 0; axis < prices_.size(); ++axis) {
        parsePrice(prices_[axis], project.draft, axis, manualPrices);
    }

    const Stop stop = stopOnInterrupt();
    ui::Snapshot snapshot = solved(project, wanted, stop);
    const bool wasInterrupted = stop.isRaised();
    if (wasInterrupted) {
        printWarnings(output_, {"interrupted, so it shows the run so far"});
    } else if (const Result& result = snapshot.outcome.result;
               result.status == Status::Stalled && !result.awaitsSearch()) {
        printWarnings(output_, {describeStall(result.stall) + "; it shows the run so far"});
    }
    snapshot.reading = {input.description, input.warnings};
    snapshot.manualPrices = manualPrices;
    checkPrices(snapshot);
    snapshot.sources = sources;
    snapshot.view = view;
    snapshot.step = step_ == 0 ? PaperStep::Whole : stepNumbered(step_);
    if (!zoom_.empty()) {
        snapshot.zoom = ui::Range{static_cast<double>(zoomFrom), static_cast<double>(zoomTo)};
    }
    const int length = snapshot.history.size();
    if (std::max({iteration_.value_or(0), from_ > 1 ? from_ : 0,
                  handout_.empty() ? 0 : std::ranges::max(handout_)})
        > length) {
        printWarnings(file, {"the run ends at iteration " + std::to_string(length)
                             + ", which stands in for later ones"});
    }
    wanted.indices = ui::spreadIndices(std::min(from_ - 1, snapshot.index), snapshot.index,
                                       frames_ > 0 ? frames_ : 80);
    if (wanted.format->shows == Shows::ChosenRecords) {
        wanted.indices.clear();
        std::ranges::transform(handout_, std::back_inserter(wanted.indices),
                               [&](int iteration) { return std::min(iteration, length) - 1; });
    }
    try {
        ui::runExport(snapshot, wanted, {wasInterrupted ? Stop() : stop, {}});
    } catch (const Stopped&) {
        throw Error(output_ + ": interrupted, so it was not written");
    }
    printWarnings(output_, ui::exportWarnings(snapshot, wanted));
}

} // namespace gmst::cli
