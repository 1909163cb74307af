#include "ui/window/dialogs/export_dialog.h"

#include "ui/export/animation.h"
#include "ui/export/handout.h"
#include "ui/widgets/progress.h"
#include "ui/widgets/prompts.h"

#include <QColorDialog>
#include <QFileInfo>
#include <QFontDatabase>
#include <QListView>
#include <QMenu>
#include <QMetaProperty>
#include <QSettings>
#include <QStandardItemModel>
#include <QWidgetAction>

namespace gmst::ui {
namespace {

using Shows = ExportFormat::Shows;

constexpr QSize previewSize(620, 500);
constexpr int currentViewArea = 1; ///< The entry "Current view" of the field "Area".
constexpr int firstDiagram = 3;    ///< Its entry in the field "Chart".

/// The entry of the field "Make" that offers this format.
int purposeOf(const ExportFormat& format)
{
    static const std::map<Shows, int> purposes{{Shows::OneRecord, 0},
                                               {Shows::RangeOfRecords, 1},
                                               {Shows::ChosenRecords, 1},
                                               {Shows::WholeRun, 2},
                                               {Shows::NoPicture, 3}};
    return purposes.at(format.shows);
}

QWidget* addSizeRow(QFormLayout* form, const QString& unit, QWidget* width, QWidget* height)
{
    width->setAccessibleName("Width in " + unit);
    height->setAccessibleName("Height in " + unit);
    return addField(form, "Size in " + unit,
                    widgetOf(rowOf({{width, 1}, new QLabel("×"), {height, 1}})));
}

/// Reads "1, 2, 10" as the indices of records.
std::vector<int> indicesIn(const QString& list, int recordCount)
{
    std::vector<int> indices;
    for (const QString& word : QString(list).replace(',', ' ').simplified().split(' ')) {
        const int iteration = word.toInt();
        if (iteration < 1 || iteration > recordCount) {
            throw Error("list the iterations as numbers from 1 to " + std::to_string(recordCount));
        }
        indices.push_back(iteration - 1);
    }
    return indices;
}

} // namespace

ExportDialog::ExportDialog(QWidget* parent, Snapshot snapshot)
    : QDialog(parent), snapshot_(std::move(snapshot)), firstIndex_(snapshot_.index),
      firstManualPrices_(snapshot_.manualPrices),
      iteration_(integerBox(std::min(1, snapshot_.history.size()), snapshot_.history.size(),
                            snapshot_.index + 1)),
      from_(integerBox(1, std::max(1, snapshot_.history.size()), 1)),
      buttons_(dialogButtons(this, "Export…")), zoom_(snapshot_.zoom)
{
    setWindowTitle("Export");
    // A figure shows the run, which "Your turn" hides.
    snapshot_.view.panel = Panel::About;
    snapshot_.picks.clear();
    addFields();
    preview_->setAccessibleName("Preview");
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setFixedSize(previewSize + QSize(4, 4));
    note_->setAlignment(Qt::AlignHCenter | Qt::AlignTop);
    note_->setMinimumHeight(3 * fontMetrics().lineSpacing());
    auto* layout = new QGridLayout(this);
    layout->setHorizontalSpacing(16);
    layout->addLayout(form_, 0, 0, 2, 1);
    layout->addWidget(preview_, 0, 1);
    layout->addWidget(note_, 1, 1);
    layout->addWidget(buttons_, 2, 0, 1, 2);
    layout->setColumnMinimumWidth(0, 350);

    refreshTimer_.setSingleShot(true);
    connect(&refreshTimer_, &QTimer::timeout, this, &ExportDialog::refresh);
    const auto refreshSoon = [this] { refreshTimer_.start(30); };
    onAnyChange(this, refreshSoon);
    for (const QLineEdit* field : {chosen_, title_, caption_, colours_}) {
        connect(field, &QLineEdit::textChanged, this, refreshSoon);
    }
    // A size in mm that the user has typed is meant exactly.
    for (const QDoubleSpinBox* side : {printedWidth_, printedHeight_}) {
        connect(side, &QDoubleSpinBox::valueChanged, this, [this] { crop_->setChecked(false); });
    }
    connect(preset_, &QComboBox::currentIndexChanged, this, &ExportDialog::applyPreset);
    connect(format_, &QComboBox::currentIndexChanged, this, &ExportDialog::followFormat);
    connect(purpose_, &QComboBox::currentIndexChanged, this, [this](int purpose) {
        if (purpose != purposeOf(format())) {
            format_->setCurrentText(
                std::ranges::find(allExportFormats(), purpose, purposeOf)->title);
        }
    });
    followFormat();
    for (QWidget* field : keptFields()) {
        if (const QVariant kept = QSettings().value("figure/" + field->accessibleName());
            kept.isValid()) {
            field->metaObject()->userProperty().write(field, kept);
        }
    }
    // A diagram on show is most likely what is to be exported.
    if (snapshot_.view.diagram) {
        content_->setCurrentIndex(static_cast<int>(Content::Both));
        charts_->setCurrentText(describe(*snapshot_.view.diagram).title);
    }
    refresh();
}

void ExportDialog::addFields()
{
    for (const ExportFormat& each : allExportFormats()) {
        format_->addItem(each.title);
    }
    format_->setMaxVisibleItems(format_->count());
    for (const DiagramInfo& diagram : allDiagrams) {
        charts_->addItem(diagram.title);
    }
    form_->setVerticalSpacing(5);
    addField(form_, "Make", purpose_);
    addField(form_, "Format", format_);
    addField(form_, "Show", content_);
    addField(form_, "Chart", charts_);
    addLayers();
    addField(form_, "Preset", preset_);
    addField(form_, "From iteration", from_);
    addField(form_, "Iteration", iteration_);
    addField(form_, "Frames, at most", frames_);
    addField(form_, "Iterations", chosen_);
    QStringList suggested;
    for (const int index : spreadIndices(0, snapshot_.history.size() - 1, 4)) {
        suggested.append(QString::number(index + 1));
    }
    chosen_->setText(suggested.join(", "));
    pixelsRow_ = addSizeRow(form_, "pixels", width_, height_);
    millimetresRow_ = addSizeRow(form_, "mm", printedWidth_, printedHeight_);
    addField(form_, "Resolution", dpi_)->setSuffix(" dpi");
    addField(form_, "Type and lines", emphasis_)->setSuffix(" %");
    emphasis_->setSingleStep(10);
    addField(form_, "Area", area_);
    addField(form_, "Title", title_)->setMaxLength(500);
    addField(form_, "Caption", caption_)->setMaxLength(500);
    addField(form_, "Font", font_)->addItems(QStringList("Built in") + QFontDatabase::families());
    addColours();
    for (QCheckBox* box : {figures_, transparent_, crop_, mirror_}) {
        box->setAccessibleName(box->text());
        form_->addRow(box);
    }
    mirror_->setChecked(snapshot_.view.mirrored);
}

/// As boxes in a menu, which then stays open while several are switched.
void ExportDialog::addLayers()
{
    auto* menu = new QMenu(layersButton_);
    for (const LayerInfo& layer : allLayers) {
        if (layer.appliesTo == nullptr || layer.appliesTo(snapshot_.project.draft)) {
            layers_[layer.kind] = new QCheckBox(layer.title);
            layers_[layer.kind]->setChecked(snapshot_.view.layers.contains(layer.kind));
            auto* action = new QWidgetAction(menu);
            action->setDefaultWidget(layers_[layer.kind]);
            menu->addAction(action);
        }
    }
    addField(form_, "Layers", layersButton_)->setMenu(menu);
}

/// The field holds what --colour takes, and a menu helps to write it.
void ExportDialog::addColours()
{
    QPushButton* button = pushButton("Pick");
    button->setMenu(new QMenu(button));
    Theme theme = Theme::light();
    const auto named = theme.namedColours();
    for (const auto& [name, colour] : std::map(named.begin(), named.end())) {
        button->menu()->addAction(qs(name), this, [this, word = qs(name), usual = *colour] {
            if (const QColor picked = QColorDialog::getColor(usual, this); picked.isValid()) {
                const QString others =
                    colours_->text().remove(QRegularExpression(word + R"(=\S*\s*)"));
                colours_->setText((others + ' ' + word + '=' + picked.name()).simplified());
            }
        });
    }
    coloursRow_ = widgetOf(rowOf({{colours_, 1}, button}));
    form_->addRow("Colours", coloursRow_);
}

const ExportFormat& ExportDialog::format() const
{
    return allExportFormats().at(format_->currentIndex());
}

void ExportDialog::followFormat()
{
    purpose_->setCurrentIndex(purposeOf(format()));
    for (int row = 0; row < format_->count(); ++row) {
        const bool isOffered = purposeOf(allExportFormats()[row]) == purposeOf(format());
        qobject_cast<QListView*>(format_->view())->setRowHidden(row, !isOffered);
        qobject_cast<QStandardItemModel*>(format_->model())->item(row)->setEnabled(isOffered);
    }
    iteration_->setValue(format().shows == Shows::OneRecord ? firstIndex_ + 1
                                                            : iteration_->maximum());
    applyPreset();
}

void ExportDialog::applyPreset()
{
    const auto preset = static_cast<Preset>(preset_->currentIndex());
    const IllustrationStyle style =
        format().isVector ? format().printedStyleFor(preset) : format().styleFor(preset);
    width_->setValue(style.size.width());
    height_->setValue(style.size.height());
    printedWidth_->setValue(style.size.width() * millimetresInInch / style.dpi);
    printedHeight_->setValue(style.size.height() * millimetresInInch / style.dpi);
    dpi_->setValue(style.dpi);
    emphasis_->setValue(qRound(100 * style.emphasis));
    figures_->setChecked(style.showsFigures);
    crop_->setChecked(style.crop);
}

std::vector<QWidget*> ExportDialog::keptFields() const
{
    return {format_,        preset_, content_,  charts_, width_, height_,  printedWidth_,
            printedHeight_, dpi_,    emphasis_, title_,  font_,  colours_, crop_};
}

ExportRequest ExportDialog::request() const
{
    ExportRequest wanted;
    wanted.format = &format();
    IllustrationStyle& style = wanted.style;
    style = styleOf(static_cast<Preset>(preset_->currentIndex()));
    const ExportOptions obeys = format().obeys;
    if (obeys.testFlag(ExportOption::Layout)) {
        style.content = static_cast<Content>(content_->currentIndex());
        if (style.content != Content::Tree && charts_->currentIndex() >= firstDiagram) {
            style.diagram = static_cast<DiagramKind>(charts_->currentIndex() - firstDiagram);
        }
    }
    style.size = {width_->value(), height_->value()};
    style.dpi = format().isVector ? vectorDpi : dpi_->value();
    if (format().isVector) {
        style.setMillimetres({printedWidth_->value(), printedHeight_->value()});
    }
    style.emphasis = emphasis_->value() / 100.0;
    style.currentView = area_->currentIndex() == currentViewArea;
    style.title = title_->text();
    style.caption = caption_->text();
    if (obeys.testFlag(ExportOption::Font) && font_->currentIndex() > 0) {
        style.font = font_->currentText();
    }
    if (obeys.testFlag(ExportOption::Look)) {
        style.colours = colours_->text().replace(',', ' ').split(' ', Qt::SkipEmptyParts);
    }
    style.showsFigures = figures_->isChecked();
    style.transparent = transparent_->isChecked() && obeys.testFlag(ExportOption::Transparency);
    style.crop = crop_->isChecked();
    for (const auto& [layer, box] : layers_) {
        setLayer(style.layers, layer, box->isChecked());
    }
    const int last = iteration_->value() - 1;
    wanted.indices =
        format().shows == Shows::ChosenRecords
            ? indicesIn(chosen_->text(), snapshot_.history.size())
            : spreadIndices(std::min(from_->value() - 1, last), last, frames_->value());
    checkRequest(wanted);
    return wanted;
}

QImage ExportDialog::previewOf(const ExportRequest& wanted) const
{
    const auto font = useFont(wanted.style.font);
    std::optional<Illustration> figure;
    Paintable paintable;
    if (format().shows == Shows::ChosenRecords) {
        paintable = handoutPages(snapshot_, wanted.style, wanted.indices).front();
        note_->setText("The first A4 page");
    } else {
        const Illustration& shown = figure.emplace(snapshot_, wanted.style, snapshot_.index);
        paintable = shown.paintable();
        const QSize size =
            format().isVector ? (millimetresInInch * shown.inches()).toSize() : shown.pixels();
        note_->setText(QString("%1 × %2 %3")
                           .arg(size.width())
                           .arg(size.height())
                           .arg(format().isVector ? "mm" : "pixels"));
        if (format().obeys.testFlag(ExportOption::Resolution)) {
            constexpr double nameUnits = 13;
            const double points = nameUnits * wanted.style.pixelsPerUnit() * 72 / wanted.style.dpi;
            note_->setText(note_->text() + QString(", with type of %1 points").arg(qRound(points)));
        }
    }
    const QSize pixels =
        (paintable.size.scaled(previewSize, Qt::KeepAspectRatio) * devicePixelRatioF()).toSize();
    QImage image =
        imageOf(paintable, pixels, wanted.style.transparent ? QColor(0xE9ECF0) : QColor(Qt::white));
    image.setDevicePixelRatio(devicePixelRatioF());
    return image;
}

void ExportDialog::showWhatApplies()
{
    using enum ExportOption;
    const auto obeys = [this](ExportOption kind) { return format().obeys.testFlag(kind); };
    const auto content =
        obeys(Layout) ? static_cast<Content>(content_->currentIndex()) : Content::Tree;
    const bool showsTree = obeys(Map) && content != Content::Chart;
    const std::initializer_list<std::pair<QWidget*, bool>> rows{
        {format_, format().shows != Shows::WholeRun},
        {content_, obeys(Layout)},
        {charts_, content != Content::Tree},
        {layersButton_, showsTree},
        {preset_, obeys(Look)},
        {from_, obeys(Frames)},
        {iteration_, obeys(Layout)},
        {frames_, obeys(Frames)},
        {chosen_, obeys(Handout)},
        {pixelsRow_, obeys(Layout) && !format().isVector},
        {millimetresRow_, format().isVector},
        {dpi_, obeys(Resolution) && !format().isVector},
        {emphasis_, obeys(Layout)},
        {area_, obeys(Moment)},
        {title_, obeys(Look)},
        {caption_, obeys(Look)},
        {font_, obeys(Font)},
        {coloursRow_, obeys(Look)},
        {figures_, obeys(Layout)},
        {transparent_, obeys(Transparency)},
        {crop_, obeys(Layout) && content == Content::Tree},
        {mirror_, showsTree}};
    for (const auto& [field, applies] : rows) {
        form_->setRowVisible(field, applies);
        field->setEnabled(applies);
    }
    qobject_cast<QLabel*>(form_->labelForField(iteration_))
        ->setText(obeys(Frames) ? "To iteration" : "Iteration");
}

void ExportDialog::refresh()
{
    showWhatApplies();
    const bool choosesCharts = charts_->isEnabled() && charts_->currentIndex() < firstDiagram;
    snapshot_.view.charts =
        choosesCharts ? static_cast<Charts>(charts_->currentIndex()) : Charts::Both;
    snapshot_.index = iteration_->value() - 1;
    snapshot_.manualPrices = firstManualPrices_;
    if (snapshot_.index != firstIndex_) {
        snapshot_.manualPrices.dropPrices();
    }
    if (std::exchange(snapshot_.view.mirrored, mirror_->isChecked()) != mirror_->isChecked()) {
        snapshot_.visibleArea = QTransform::fromScale(-1, 1).mapRect(snapshot_.visibleArea);
    }
    snapshot_.zoom = area_->currentIndex() == currentViewArea ? zoom_ : std::nullopt;
    bool ready = true;
    note_->clear();
    try {
        const ExportRequest wanted = request();
        if (format().obeys.testFlag(ExportOption::Look)) {
            preview_->setPixmap(QPixmap::fromImage(previewOf(wanted)));
        } else {
            preview_->setText(format().summary);
        }
        for (const std::string& warning : exportWarnings(snapshot_, wanted)) {
            note_->setText((note_->text() + "\nNote: " + qs(warning) + '.').trimmed());
        }
    } catch (const Error& error) {
        preview_->setText(asSentence(error.what()));
        ready = false;
    }
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(ready);
}

bool ExportDialog::mayReplaceFrames(const ExportRequest& wanted)
{
    QStringList taken = format().writeFiles != nullptr ? framePaths(wanted) : QStringList();
    taken.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    if (taken.empty()) {
        return true;
    }
    const QString others =
        taken.size() > 1 ? QString(" So do %1 more of the frames.").arg(taken.size() - 1) : "";
    return ask(this, QFileInfo(taken[0]).fileName() + " already exists." + others,
               "Do you want to replace the old frames?", {"Replace", "Cancel"})
           == 0;
}

void ExportDialog::accept()
{
    refresh();
    try {
        ExportRequest wanted = request();
        wanted.path =
            askSavePath(this, "Export",
                        fileNameFrom(qs(snapshot_.project.draft.name)) + '.' + format().extension,
                        {QString("%1 (*.%2)").arg(format().title, format().extension)});
        if (!wanted.path.isEmpty() && mayReplaceFrames(wanted)
            && runWithProgress(this, "Exporting…", [&](const Monitor& monitor) {
                   runExport(snapshot_, wanted, monitor);
               })) {
            for (const QWidget* field : keptFields()) {
                QSettings().setValue("figure/" + field->accessibleName(),
                                     field->metaObject()->userProperty().read(field));
            }
            emit exported(wanted.path);
            QDialog::accept();
        }
    } catch (const Error& error) {
        showError(this, "Nothing was exported.", qs(error.what()) + '.');
    }
}

} // namespace gmst::ui
