#include "ui/workspace/document/autosave.h"

#include "core/io/formats.h"

namespace gmst::ui {
namespace {

std::optional<SafetyCopy::Work> unsavedWorkOf(const Document& document)
{
    if (!document.isModified()) {
        return std::nullopt;
    }
    const auto text = [project = document.project()](const QString& path) {
        return formatProject(project, path).text;
    };
    return SafetyCopy::Work{text, document.path()};
}

} // namespace

Autosave::Autosave(Document& document)
    : SafetyCopy("gmst", [&document] { return unsavedWorkOf(document); }), document_(document)
{
    connect(&document, &Document::changed, this, &SafetyCopy::noteChange);
    connect(&document, &Document::fileStateChanged, this, &SafetyCopy::noteChange);
}

void Autosave::adopt(const QString& orphan)
{
    document_.replace(loadProject(orphan).project, originOf(orphan));
    document_.markUnsaved();
    succeed(orphan);
}

} // namespace gmst::ui
