#include "ui/window/dialogs/reading.h"

#include "core/io/reading/doubts.h"
#include "core/model/layout.h"
#include "core/model/numbers.h"
#include "ui/widgets/progress.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/widgets.h"
#include "ui/window/dialogs/columns_dialog.h"
#include "ui/window/dialogs/reading_maps.h"

#include <QDialog>

namespace gmst::ui {
namespace {

std::optional<ReadOptions> askHowToRead(QWidget* parent, const QString& name,
                                        const Question& question)
{
    QDialog dialog(parent);
    dialog.setWindowTitle("How Should This Be Read?");
    QListWidget* list = listOfReadings(question.answers(), &dialog);
    QObject::connect(list, &QListWidget::itemDoubleClicked, &dialog, &QDialog::accept);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(plainLabel("Choose how to read it", "heading"));
    layout->addWidget(plainLabel(qs(question.inFile(name.toStdString())) + '.', "muted"));
    layout->addWidget(list, 1);
    layout->addWidget(dialogButtons(&dialog, "Read"));
    dialog.resize(700, 0);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    return question.answers().at(list->currentRow()).options;
}

Surface askForSurface(QWidget* parent, const Draft& draft)
{
    QStringList titles;
    std::vector<Surface> surfaces;
    const bool fitsLatitudeFirst = looksLikeDegrees(draft, Surface::GlobeLatitudeFirst);
    if (looksLikeDegrees(draft, Surface::Globe) || !fitsLatitudeFirst) {
        titles.append(fitsLatitudeFirst ? "x Is the Longitude" : "Use the Globe");
        surfaces.push_back(Surface::Globe);
    }
    if (fitsLatitudeFirst) {
        titles.append("x Is the Latitude");
        surfaces.push_back(Surface::GlobeLatitudeFirst);
    }
    surfaces.push_back(Surface::Plane);
    const Point first = draft.nodes.front().position;
    return surfaces.at(ask(parent, "Are x and y a longitude and a latitude?",
                           qs("They look like degrees: the first node has x = " + toText(first.x)
                              + " and y = " + toText(first.y)
                              + ". If they are, distances belong on the globe. In a flat plane "
                                "they come out wrong, and so may the tree."),
                           titles << "Keep the Plane"));
}

std::optional<Loaded> readOnce(QWidget* parent, const QString& name, ReadOptions options,
                               const FileReader& reader)
{
    Loaded loaded;
    const bool finished =
        runWithProgress(parent, "Reading " + name + "…", [&](const Monitor& monitor) {
            options.monitor = monitor;
            loaded = reader(options);
            loaded.project.draft = withPositions(loaded.project.draft);
            monitor.report(1);
        });
    return finished ? std::optional(std::move(loaded)) : std::nullopt;
}

} // namespace

std::optional<Loaded> readAsking(QWidget* parent, const QString& name, ReadOptions options,
                                 const FileReader& reader)
{
    while (true) {
        try {
            auto loaded = readOnce(parent, name, options, reader);
            if (!loaded || !loaded->mayBeOnGlobe || options.costs) {
                return loaded;
            }
            options.costs = askForSurface(parent, loaded->project.draft);
        } catch (const AmbiguousTable& table) {
            const auto choices = askAboutColumns(parent, name, table);
            if (!choices) {
                return std::nullopt;
            }
            options.table.headings.clear();
            options.table.roles = choices->roles;
            options.table.decimalMark = choices->decimalMark;
        } catch (const Question& question) {
            const auto answer = askHowToRead(parent, name, question);
            if (!answer) {
                return std::nullopt;
            }
            options = *answer;
        } catch (const Error& error) {
            showError(parent, name + " cannot be read.", qs(error.what()) + '.');
            return std::nullopt;
        }
    }
}

} // namespace gmst::ui
