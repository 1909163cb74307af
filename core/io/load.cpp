// Reading for programs that cannot ask back.

#include "core/io/load.h"

#include "core/io/formats.h"
#include "core/io/question.h"
#include "core/io/text/disk.h"

namespace gmst {

Loaded readProject(QByteArray bytes, const QString& name, const ReadOptions& options)
{
    try {
        FileReader reader(std::move(bytes), name);
        auto reading = readOrAsk(reader, options);
        if (const auto* question = std::get_if<Question>(&reading)) {
            throw Error(question->forCommandLine(name.toStdString()));
        }
        std::get<Loaded>(reading).shape.reset(); // It holds the whole table.
        return std::get<Loaded>(std::move(reading));
    } catch (const ParseError& error) {
        throw Error(error.inFile(name.toStdString()));
    } catch (const std::bad_alloc&) {
        throw Error(name.toStdString() + ": there is not enough memory to read it");
    }
}

Loaded loadProject(const QString& path, const ReadOptions& options)
{
    return readProject(readBytes(path), path, options);
}

Solvable loadInstance(const std::string& path, const ReadOptions& options)
{
    Loaded loaded = loadProject(QString::fromStdString(path), options);
    const Draft& draft = loaded.project.draft;
    if (!draft.nodes.empty() && draft.clusterNames.empty()) {
        ReadOptions anew = options;
        anew.clustering = Clustering{};
        const Question question{
            {{{},
              "the file has no clusters (it is read as " + loaded.description.source + ')'
                  + (loaded.description.columns.empty()
                         ? ""
                         : "; add a column headed \"cluster\", or let the program make them")}},
            {{anew,
              std::string("five nodes in each; centre:M")
                  + (draft.hasPositions ? ", grid:MU or kmeans:M make others"
                                        : " makes M clusters"),
              {}}}};
        throw Error(question.forCommandLine(path));
    }
    const auto loose = std::ranges::find(draft.nodes, none, &Node::cluster) - draft.nodes.begin();
    try {
        const InstancePtr instance =
            atLine(loose < sizeOf(loaded.nodeLines) ? loaded.nodeLines[loose] : 0,
                   [&] { return makeInstance(draft); });
        return {std::move(loaded.project), instance, loaded.warnings, loaded.description};
    } catch (const ParseError& error) {
        throw Error(error.inFile(path));
    }
}

} // namespace gmst
