#include "ui/scene/description.h"

#include "ui/words/narration.h"
#include "ui/words/words.h"

namespace gmst::ui {

QString describeScene(const Scene& scene, const Layers& layers)
{
    constexpr std::size_t mostNamed = 15;
    QString text = sizeLine(*scene.draft) + '.';
    for (const auto& [layer, title, edges] :
         {std::tuple(Layer::Tree, " Lagrangian tree: ", &scene.marks.tree),
          {Layer::Breaks, " Breaks: ", &scene.marks.breaks},
          {Layer::Best, " Best tree: ", &scene.marks.best}}) {
        QStringList names;
        for (const Edge edge : edges->size() > mostNamed ? std::set<Edge>() : *edges) {
            names.append(qs(scene.draft->nodes[edge.from].label() + " to "
                            + scene.draft->nodes[edge.to].label()));
        }
        if (layers.contains(layer) && !edges->empty()) {
            text +=
                title
                + (edges->size() > mostNamed ? counted(sizeOf(*edges), "line") : names.join(", "))
                + '.';
        }
    }
    return text;
}

} // namespace gmst::ui
