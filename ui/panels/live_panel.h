#pragma once

#include "ui/widgets/widgets.h"
#include "ui/workspace/workspace.h"

#include <QVBoxLayout>

namespace gmst::ui {

/// A panel that follows the workspace, and does no work while it is hidden.
class LivePanel : public QWidget {
protected:
    LivePanel(Workspace& workspace, const QString& name)
        : workspace_(workspace), column_(new QVBoxLayout(this))
    {
        setAccessibleName(name);
        column_->setContentsMargins(0, 8, 0, 0);
        connect(&workspace, &Workspace::changed, this, [this] {
            if (isVisible()) {
                refresh();
            }
        });
    }

    virtual void refresh() = 0;
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

    Workspace& workspace() const { return workspace_; }
    QVBoxLayout* column() const { return column_; }

private:
    Workspace& workspace_;
    QVBoxLayout* column_;
};

} // namespace gmst::ui
