#include "ui/window/dialogs/reading.h"

#include "core/model/layout.h"
#include "ui/lessons/saved_view.h"
#include "ui/widgets/progress.h"
#include "ui/widgets/prompts.h"
#include "ui/window/dialogs/question_dialog.h"

#include <QFileInfo>

namespace gmst::ui {

std::optional<Loaded> readAsking(QWidget* parent, const QString& name, ReadOptions options,
                                 const std::function<QByteArray()>& fetch)
{
    const QString title = QFileInfo(name).fileName();
    std::optional<FileReader> reader;
    std::variant<Loaded, Question> reading;
    const auto read = [&](const Monitor& monitor) {
        ReadOptions watched = options;
        watched.monitor = monitor;
        reading = readOrAsk(reader ? *reader : reader.emplace(fetch(), name), watched);
        if (auto* loaded = std::get_if<Loaded>(&reading)) {
            checkView(*loaded);
            loaded->shape.reset();
            loaded->project.draft = withPositions(loaded->project.draft);
        }
        monitor.report(1);
    };
    std::string fault;
    try {
        while (runWithProgress(parent, "Reading " + title + "…", read)) {
            if (auto* loaded = std::get_if<Loaded>(&reading)) {
                return std::move(*loaded);
            }
            QuestionDialog dialog(parent, *reader, options, std::get<Question>(reading));
            if (dialog.exec() != QDialog::Accepted) {
                break;
            }
            options = dialog.chosenOptions();
        }
        return std::nullopt;
    } catch (const ParseError& error) {
        fault = error.inFile(name.toStdString());
    } catch (const Error& error) {
        fault = error.what();
    } catch (const std::bad_alloc&) {
        fault = "there is not enough memory";
    }
    showError(parent, title + " cannot be read.", qs(fault) + '.');
    return std::nullopt;
}

} // namespace gmst::ui
