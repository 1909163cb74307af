#include "ui/lessons/lesson_names.h"

#include "core/io/text/text.h"
#include "core/model/demands.h"
#include "ui/words/words.h"

#include <QRegularExpression>

namespace gmst::ui {
namespace {

bool fitsAnInstruction(const QString& name)
{
    static const QRegularExpression trouble(R"(^$|^none$|^#|[,:=]|(^| )(at|to)( |$))");
    return name == name.simplified() && !name.contains(trouble);
}

} // namespace

QString referenceToNode(const Draft& draft, int node)
{
    const std::string label = draft.nodes[node].label();
    const bool isOwn = std::ranges::count(draft.nodes, label, &Node::label) == 1;
    return isOwn && fitsAnInstruction(qs(label)) ? qs(label)
                                                 : '#' + QString::number(draft.nodes[node].id);
}

QString referenceToCluster(const Draft& draft, int cluster)
{
    const QString name = qs(draft.clusterNames[cluster]);
    return fitsAnInstruction(name) ? name : '#' + QString::number(cluster + 1);
}

int nodeReferredTo(const Draft& draft, const QString& reference)
{
    // A lesson gives an id as #7, so a name that is another node's id is still the name.
    const std::string word = reference.toStdString();
    const bool isName = std::ranges::count(draft.nodes, word, &Node::label) == 1
                        && std::ranges::count(draft.nodes, word, &Node::name) == 1;
    return nodeCalled(draft, isName ? "name:" + word : word, "#");
}

int clusterReferredTo(const Draft& draft, const QString& reference)
{
    int cluster = draft.findCluster(reference.toStdString());
    if (cluster == none && reference.startsWith('#')) {
        cluster = reference.mid(1).toInt() - 1;
    }
    if (cluster < 0 || cluster >= sizeOf(draft.clusterNames)) {
        throw Error("the instance has no cluster " + quote(reference.toStdString()));
    }
    return cluster;
}

std::vector<Pointer> pointersOf(const PageState& shown, const Draft& draft)
{
    std::vector<Pointer> pointers;
    pointers.reserve(shown.pointers.size());
    for (const auto& [node, otherEnd, note] : shown.pointers) {
        pointers.push_back({nodeReferredTo(draft, node),
                            otherEnd.isEmpty() ? none : nodeReferredTo(draft, otherEnd), note});
    }
    return pointers;
}

} // namespace gmst::ui
