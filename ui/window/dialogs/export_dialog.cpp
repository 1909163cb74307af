#include "ui/window/dialogs/export_dialog.h"

#include "ui/export/animation.h"
#include "ui/export/export_views.h"
#include "ui/export/handout.h"
#include "ui/widgets/progress.h"
#include "ui/widgets/prompts.h"

#include <QSettings>

namespace gmst::ui {
namespace {

using Shows = ExportFormat::Shows;

constexpr QSize previewSize(620, 500);
constexpr int currentViewArea = 1; ///< The entry "Current view" of the field "Area".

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
    note_->setAlignment(Qt::AlignCenter);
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
    connect(caption_, &QLineEdit::textChanged, this, refreshSoon);
    connect(chosen_, &QLineEdit::textChanged, this, refreshSoon);
    connect(preset_, &QComboBox::currentIndexChanged, this, &ExportDialog::applyPreset);
    connect(format_, &QComboBox::currentIndexChanged, this, [this] {
        iteration_->setValue(format().shows == Shows::OneRecord ? firstIndex_ + 1
                                                                : iteration_->maximum());
        applyPreset();
    });
    applyPreset();
    recallChoices();
    // A diagram on show is most likely what is to be exported.
    for (const ExportView& each : allExportViews()) {
        if (each.diagram && each.diagram == snapshot_.view.diagram
            && each.content == Content::Both) {
            content_->setCurrentIndex(content_->findData(qs(each.word)));
        }
    }
    refresh();
}

void ExportDialog::addFields()
{
    for (const ExportFormat& each : allExportFormats()) {
        format_->addItem(each.title, each.word);
    }
    for (const ExportView& each : allExportViews()) {
        content_->addItem(each.title, qs(each.word));
    }
    addField(form_, "Format", format_);
    addField(form_, "Show", content_);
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
    width_->setAccessibleName("Width");
    height_->setAccessibleName("Height");
    sizeRow_->addWidget(width_, 1);
    sizeRow_->addWidget(new QLabel("×"));
    sizeRow_->addWidget(height_, 1);
    form_->addRow("Size in pixels", sizeRow_);
    addField(form_, "Resolution", dpi_)->setSuffix(" dpi");
    addField(form_, "Type and lines", emphasis_)->setSuffix(" %");
    emphasis_->setSingleStep(10);
    addField(form_, "Area", area_);
    addField(form_, "Caption", caption_)->setMaxLength(500);

    auto* grid = new QGridLayout(switches_);
    grid->setContentsMargins(0, 6, 0, 0);
    grid->setVerticalSpacing(3);
    const auto place = [grid](QCheckBox* box) {
        grid->addWidget(box, grid->count() / 2, grid->count() % 2);
    };
    for (const LayerInfo& layer : allLayers) {
        auto* box = new QCheckBox(layer.title);
        box->setChecked(snapshot_.view.layers.contains(layer.kind));
        layers_[layer.kind] = box;
        place(box);
    }
    for (QCheckBox* box : {figures_, transparent_, crop_, mirror_}) {
        place(box);
    }
    mirror_->setChecked(snapshot_.view.mirrored);
    crop_->setChecked(true);
    form_->addRow(switches_);
}

const ExportFormat& ExportDialog::format() const
{
    return allExportFormats().at(format_->currentIndex());
}

void ExportDialog::applyPreset()
{
    const IllustrationStyle style = format().styleFor(static_cast<Preset>(preset_->currentIndex()));
    width_->setValue(style.size.width());
    height_->setValue(style.size.height());
    dpi_->setValue(style.dpi);
    emphasis_->setValue(qRound(100 * style.emphasis));
    figures_->setChecked(style.showsFigures);
}

/// In the order in which they must be set: a choice resets the fields after it.
std::vector<ExportDialog::KeptField> ExportDialog::keptFields() const
{
    return {
        {"export/Format", format_, "currentIndex"},   {"export/Preset", preset_, "currentIndex"},
        {"export/Show", content_, "currentIndex"},    {"export/Width", width_, "value"},
        {"export/Height", height_, "value"},          {"export/Resolution", dpi_, "value"},
        {"export/Type and lines", emphasis_, "value"}};
}

void ExportDialog::recallChoices()
{
    const QSettings saved;
    for (const auto& [key, field, property] : keptFields()) {
        const QVariant kept = saved.value(key, none);
        const auto* box = qobject_cast<QComboBox*>(field);
        // A choice is kept by its word if it has one, and otherwise by its place.
        const bool isWord = box != nullptr && box->findData(kept.toString()) != none;
        const int value = isWord ? box->findData(kept.toString()) : kept.toInt();
        if (value >= 0 && (box == nullptr || value < box->count())) {
            field->setProperty(property, value);
        }
    }
}

void ExportDialog::keepChoices() const
{
    QSettings saved;
    for (const auto& [key, field, property] : keptFields()) {
        const QVariant word = field->property("currentData");
        saved.setValue(key, word.isValid() ? word : field->property(property));
    }
}

ExportRequest ExportDialog::request() const
{
    ExportRequest wanted;
    wanted.format = &format();
    IllustrationStyle& style = wanted.style;
    style = styleOf(static_cast<Preset>(preset_->currentIndex()));
    if (format().isSized()) {
        style.content = allExportViews().at(content_->currentIndex()).content;
        style.diagram = allExportViews().at(content_->currentIndex()).diagram;
    }
    style.size = {width_->value(), height_->value()};
    style.dpi = dpi_->value();
    style.emphasis = emphasis_->value() / 100.0;
    style.currentView = area_->currentIndex() == currentViewArea;
    style.caption = caption_->text();
    style.showsFigures = figures_->isChecked();
    style.transparent = transparent_->isChecked() && format().canBeTransparent;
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
    std::optional<Illustration> figure;
    Paintable paintable;
    if (format().shows == Shows::ChosenRecords) {
        paintable = handoutPages(snapshot_, wanted.style, wanted.indices).front();
        note_->setText("The first A4 page");
    } else {
        const Illustration& shown = figure.emplace(snapshot_, wanted.style, snapshot_.index);
        paintable = shown.paintable();
        note_->setText(QString("%1 × %2 pixels, or %3 × %4 mm")
                           .arg(shown.pixels().width())
                           .arg(shown.pixels().height())
                           .arg(qRound(25.4 * paintable.inches.width()))
                           .arg(qRound(25.4 * paintable.inches.height())));
        if (shown.omittedNames() > 0) {
            note_->setText(note_->text() + ". Some names find no room; smaller type shows more.");
        }
    }
    const QSize pixels =
        (paintable.size.scaled(previewSize, Qt::KeepAspectRatio) * devicePixelRatioF()).toSize();
    QImage image =
        imageOf(paintable, pixels, wanted.style.transparent ? QColor(0xE9ECF0) : QColor(Qt::white));
    image.setDevicePixelRatio(devicePixelRatioF());
    return image;
}

void ExportDialog::refresh()
{
    const Shows shows = format().shows;
    const bool animated = shows == Shows::RangeOfRecords;
    const bool figure = format().isSized();
    const bool picture = shows != Shows::NoPicture;
    for (const auto& [field, shown] :
         std::initializer_list<std::pair<QWidget*, bool>>{{content_, figure},
                                                          {preset_, picture},
                                                          {from_, animated},
                                                          {iteration_, figure},
                                                          {frames_, animated},
                                                          {chosen_, shows == Shows::ChosenRecords},
                                                          {dpi_, shows == Shows::OneRecord},
                                                          {emphasis_, figure},
                                                          {area_, picture},
                                                          {caption_, picture},
                                                          {switches_, picture}}) {
        form_->setRowVisible(field, shown);
    }
    form_->setRowVisible(sizeRow_, figure);
    qobject_cast<QLabel*>(form_->labelForField(iteration_))
        ->setText(animated ? "To iteration" : "Iteration");
    transparent_->setEnabled(format().canBeTransparent);
    figures_->setEnabled(figure);
    const Content content = allExportViews().at(content_->currentIndex()).content;
    const bool showsTree = !figure || content != Content::Chart;
    for (const auto& [layer, box] : layers_) {
        box->setEnabled(showsTree);
    }
    mirror_->setEnabled(showsTree);
    crop_->setEnabled(figure && content == Content::Tree);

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
        if (picture) {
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

void ExportDialog::accept()
{
    refresh();
    try {
        ExportRequest wanted = request();
        wanted.path =
            askSavePath(this, "Export",
                        fileNameFrom(qs(snapshot_.project.draft.name)) + '.' + format().extension,
                        {QString("%1 (*.%2)").arg(format().title, format().extension)});
        if (!wanted.path.isEmpty()
            && runWithProgress(this, "Exporting…", [&](const Monitor& monitor) {
                   runExport(snapshot_, wanted, monitor);
               })) {
            keepChoices();
            emit exported(wanted.path);
            QDialog::accept();
        }
    } catch (const Error& error) {
        showError(this, "Nothing was exported.", qs(error.what()) + '.');
    }
}

} // namespace gmst::ui
