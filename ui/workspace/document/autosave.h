#pragma once

#include "ui/workspace/document/document.h"
#include "ui/workspace/document/safety_copy.h"

namespace gmst::ui {

/// The document's safety copy.
class Autosave : public SafetyCopy {
public:
    explicit Autosave(Document& document);

    static QStringList orphans() { return SafetyCopy::orphans("gmst"); }
    /// Takes an orphan's work into the document. Throws an Error if it cannot be read.
    void adopt(const QString& orphan);

private:
    Document& document_;
};

} // namespace gmst::ui
