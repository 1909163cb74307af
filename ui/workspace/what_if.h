#pragma once

#include "core/solver/what_if.h"
#include "ui/widgets/background/worker.h"
#include "ui/workspace/document/document.h"

namespace gmst::ui {

/// Like "12 km", or "10 to 14 km" if it is not exact.
QString surchargeText(const Draft& draft, const Surcharge& surcharge);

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
