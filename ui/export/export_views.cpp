#include "ui/export/export_views.h"

namespace gmst::ui {

const std::vector<ExportView>& allExportViews()
{
    static const std::vector<ExportView> views = [] {
        std::vector<ExportView> list{{nameOf(Content::Tree), "Tree", Content::Tree, {}},
                                     {nameOf(Content::Chart), "Chart", Content::Chart, {}},
                                     {nameOf(Content::Both), "Tree and chart", Content::Both, {}}};
        for (const DiagramInfo& diagram : allDiagrams) {
            list.push_back({diagram.word, diagram.title, Content::Chart, diagram.kind});
            list.push_back({std::string("tree+") + diagram.word,
                            "Tree and " + QString(diagram.title).toLower(), Content::Both,
                            diagram.kind});
        }
        return list;
    }();
    return views;
}

} // namespace gmst::ui
