#pragma once

#include "ui/widgets/background/worker.h"
#include "ui/workspace/document/document.h"

namespace gmst::ui {

/// Works out, beside the run on show, what the document's required and forbidden nodes cost
/// against the free optimum, or which of them leave no tree.
class WhatIf : public QObject {
    Q_OBJECT
public:
    /// Of each solve. A comparison that needs longer gives a range.
    static constexpr double secondsAllowed = 10;

    explicit WhatIf(const Document& document);

    /// Empty while every node is free.
    const QString& sentence() const { return sentence_; }
    bool isWorking() const { return worker_.isBusy(); }

signals:
    void changed();

private:
    void follow(Document::Change change);
    void say(const QString& sentence);

    const Document& document_;
    QString sentence_;
    Worker worker_;
};

} // namespace gmst::ui
