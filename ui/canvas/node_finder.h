#pragma once

#include "ui/canvas/name_field.h"

#include <QCompleter>
#include <QStandardItemModel>

namespace gmst::ui {

/// Lists the nodes whose names hold what is typed, and brings the chosen one into view.
class NodeFinder : public NameField {
public:
    NodeFinder(Canvas& canvas, Document& document, ViewState& view);

    void open();

private:
    void list();
    void goTo(const QModelIndex& match);

    QStringList names_; ///< By node, as they are compared.
    QStandardItemModel matches_;
    QCompleter completer_{&matches_};
};

} // namespace gmst::ui
