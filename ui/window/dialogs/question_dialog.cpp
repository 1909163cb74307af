#include "ui/window/dialogs/question_dialog.h"

#include "core/io/tables/column_choices.h"
#include "core/io/text/encoding.h"
#include "core/model/edits.h"
#include "ui/drawing/painting.h"
#include "ui/scene/scene.h"
#include "ui/window/dialogs/row_preview.h"

#include <QFileInfo>
#include <QPainter>
#include <QSettings>

namespace gmst::ui {
namespace {

Theme themeOf(const QWidget& widget)
{
    return widget.palette().base().color().lightness() < 128 ? Theme::dark() : Theme::light();
}

/// Of some of the nodes, with a ring around each doubtful place, be it left out or not.
QPixmap mapOfReading(const Draft& whole, const std::vector<Doubt>& doubts, const QWidget& shownIn)
{
    constexpr int mostNodes = 1500;
    std::vector<int> some = indicesBelow(sizeOf(whole.nodes));
    std::erase_if(some,
                  [&](int node) { return node % (1 + sizeOf(whole.nodes) / mostNodes) != 0; });
    Draft draft = extract(whole, some);
    for (const Doubt& doubt : doubts) {
        for (const Point place : doubt.places) {
            const bool isShown =
                !isOnGlobe(draft.costKind) || (std::abs(place.x) <= 360 && std::abs(place.y) <= 90);
            if (isShown && sizeOf(draft.nodes) < 2 * mostNodes) {
                draft.nodes.push_back({0, {}, place});
            }
        }
    }
    Theme theme = themeOf(shownIn);
    theme.scale = 0.7;
    const QRectF frame(shownIn.rect());
    Drawing drawing(frame);
    const MapLayout layout(draft, false);
    const Viewport view = Viewport::fitting(layout.bounds, frame, {16, 16, 16, 16});
    drawScene(sceneOf(draft, layout, {Layer::Clusters, Layer::Graticule, Layer::Land}), view, theme,
              drawing);
    const bool areFew = draft.nodes.size() < some.size() + 12;
    for (int node = sizeOf(some); node < sizeOf(draft.nodes); ++node) {
        drawing.disc(view.toScreen(layout.places[node]), areFew ? 7 : 2.5, Qt::transparent,
                     {theme.warning, areFew ? 2 : 0.8});
    }
    drawing.polygon(shrunk(frame, 1), Qt::transparent, {theme.grid, 1});
    QPixmap picture(shownIn.size() * shownIn.devicePixelRatioF());
    picture.setDevicePixelRatio(shownIn.devicePixelRatioF());
    picture.fill(theme.background);
    QPainter painter(&picture);
    paintOnScreen(painter, drawing);
    return picture;
}

QString sentencesOf(const std::vector<Doubt>& doubts)
{
    QStringList sentences;
    for (const Doubt& doubt : doubts) {
        sentences.append(asSentence(qs(doubt.text())));
    }
    return sentences.join('\n');
}

/// For a list whose first entry leaves the choice to the file, and whose others are the enum's.
template <class Enum> int placeInList(std::optional<Enum> value)
{
    return value ? static_cast<int>(*value) + 1 : 0;
}

template <class Enum> std::optional<Enum> valueInList(const QComboBox* box)
{
    return box->currentIndex() > 0 ? std::optional(static_cast<Enum>(box->currentIndex() - 1))
                                   : std::nullopt;
}

} // namespace

QuestionDialog::QuestionDialog(QWidget* parent, FileReader& reader, ReadOptions given,
                               const Question& question)
    : QDialog(parent), reader_(reader), given_(std::move(given)), rows_(new RowPreview),
      decimal_(choiceBox({"As the numbers show", "Point: 1,234 is a thousand and more",
                          "Comma: 1,234 is one and a bit"})),
      surface_(choiceBox({"As the columns show", "In a plane", "On the globe, longitude first",
                          "On the globe, latitude first"}))
{
    for (const auto& [name, title] : usualEncodings()) {
        encoding_->addItem(QString("%1 (%2)").arg(title, name), name);
    }
    arrange();
    connect(ways_, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0) {
            showOptions(answers_[row].options);
        }
    });
    connect(ways_, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
    connect(encoding_, &QComboBox::currentIndexChanged, this, &QuestionDialog::chooseEncoding);
    for (QComboBox* box : {decimal_, surface_}) {
        connect(box, &QComboBox::currentIndexChanged, this, &QuestionDialog::takeFields);
    }
    for (QCheckBox* box : {skips_, asWritten_}) {
        connect(box, &QCheckBox::toggled, this, &QuestionDialog::takeFields);
    }
    connect(rows_, &RowPreview::rolesChanged, this, [this] {
        options_.table.roles = rows_->roles();
        options_.table.headings.clear();
        takeFields();
    });
    showQuestion(question);
    // The last encoding is taken again if it fits this file too.
    const int usual = encoding_->findData(QSettings().value("encoding"));
    if (const int first = encoding_->currentIndex();
        options_.encoding != given_.encoding && usual > 0) {
        encoding_->setCurrentIndex(usual);
        encoding_->setCurrentIndex(reader_.table() != nullptr ? usual : first);
    }
}

void QuestionDialog::arrange()
{
    setWindowTitle("How Should This Be Read?");
    causes_->setAccessibleName("What is in doubt");
    ways_->setAccessibleName("Ways to read it");
    ways_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    map_->setAccessibleName("Map of this reading");
    map_->setAlignment(Qt::AlignCenter);
    map_->setFixedSize(260, 220);
    fault_->setAccessibleName("What is left in doubt");
    addField(form_, "Encoding", encoding_);
    addField(form_, "Decimal mark", decimal_);
    addField(form_, "Distances", surface_);
    form_->setRowVisible(encoding_, !reader_.isWorkbook());
    auto* switches = new QVBoxLayout;
    switches->addWidget(skips_);
    switches->addWidget(asWritten_);
    switches->addStretch();
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(16);
    grid->setRowStretch(0, 1);
    grid->addWidget(rows_, 0, 0);
    grid->addWidget(map_, 0, 1, Qt::AlignTop);
    grid->addLayout(form_, 1, 0);
    grid->addLayout(switches, 1, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        plainLabel("Check how to read " + QFileInfo(reader_.name()).fileName(), "heading"));
    layout->addWidget(causes_);
    layout->addWidget(ways_);
    layout->addLayout(grid, 1);
    layout->addWidget(fault_);
    layout->addWidget(buttons_);
    resize(940, 560);
}

void QuestionDialog::accept()
{
    if (!options_.encoding.empty()) {
        QSettings().setValue("encoding", qs(options_.encoding));
    }
    QDialog::accept();
}

void QuestionDialog::showQuestion(const Question& question)
{
    constexpr int mostWaysShown = 4;
    doubts_ = question.doubts;
    causes_->setText(sentencesOf(doubts_));
    ways_->clear();
    answers_ = question.answers;
    for (const Answer& answer : answers_) {
        const auto& named = answer.options.table.headings;
        const auto clusters =
            std::ranges::find(named, Role::Cluster, &std::pair<Role, std::string>::first);
        const QString column =
            clusters != named.end() ? "By column " + qs(clusters->second) + ": " : "";
        ways_->addItem(column + qs(answer.outcome));
    }
    ways_->setVisible(!answers_.empty());
    ways_->setFixedHeight(std::min(ways_->count(), mostWaysShown)
                              * std::max(0, ways_->sizeHintForRow(0))
                          + 2 * ways_->frameWidth());
    answers_.empty() ? showOptions(given_) : ways_->setCurrentRow(0);
}

/// Another encoding gives other headings, so all else is found anew.
void QuestionDialog::chooseEncoding()
{
    if (isFilling_) {
        return;
    }
    given_.encoding = encoding_->currentData().toString().toStdString();
    try {
        const auto reading = readOrAsk(reader_, given_);
        const auto* question = std::get_if<Question>(&reading);
        showQuestion(question != nullptr ? *question : Question{doubts_});
    } catch (const Error&) {
        showQuestion({doubts_}); // It meets the same error, and shows it.
    }
}

void QuestionDialog::showOptions(const ReadOptions& options)
{
    options_ = options;
    isFilling_ = true;
    encoding_->setCurrentIndex(std::max(0, encoding_->findData(qs(options.encoding))));
    decimal_->setCurrentIndex(placeInList(options.table.decimalMark));
    surface_->setCurrentIndex(placeInList(options.costs));
    skips_->setChecked(options.skipIncomplete);
    asWritten_->setChecked(options.asWritten);
    isFilling_ = false;
    const auto shape = tryOptions();
    std::set<int> lines;
    for (const Doubt& doubt : doubts_) {
        lines.insert(doubt.lines.begin(), doubt.lines.end());
    }
    if (shape && shape->hasHeader()) {
        lines.erase(shape->header.line);
    }
    form_->setRowVisible(surface_, shape || options.costs);
    Table empty;
    rows_->showRows(reader_.table() != nullptr ? *reader_.table() : empty, shape.get(), lines,
                    withAlpha(themeOf(*this).warning, 0.2));
}

void QuestionDialog::takeFields()
{
    if (!isFilling_) {
        options_.table.decimalMark = valueInList<DecimalMark>(decimal_);
        options_.costs = valueInList<Surface>(surface_);
        options_.skipIncomplete = skips_->isChecked();
        options_.asWritten = asWritten_->isChecked();
        ways_->setCurrentRow(-1);
        tryOptions();
    }
}

std::shared_ptr<const TableShape> QuestionDialog::tryOptions()
{
    Loaded loaded;
    try {
        loaded = reader_.read(options_);
    } catch (const ParseError& error) {
        loaded.doubts = {{{error.line()}, error.what()}};
    }
    const Draft& draft = loaded.project.draft;
    fault_->setText(sentencesOf(loaded.doubts));
    fault_->setVisible(!loaded.doubts.empty());
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(loaded.doubts.empty());
    if (loaded.doubts.empty() && draft.hasPositions) {
        map_->setPixmap(mapOfReading(draft, doubts_, *map_));
    } else {
        map_->setText(loaded.doubts.empty() ? "Costs, and no map" : "No map yet");
    }
    return loaded.shape;
}

} // namespace gmst::ui
