#pragma once

#include <QTextBrowser>

namespace gmst::ui {

/// Shows the pages of docs/, which are built in, and follows their links.
class ManualView : public QTextBrowser {
public:
    /// `keys` is the text of the one page that has no file, keys.md.
    explicit ManualView(QString keys);

    /// Such as "teaching.md" or "teaching.md#lessons".
    static QUrl urlOf(const QString& page) { return {"qrc:/docs/" + page}; }

    QVariant loadResource(int type, const QUrl& name) override;

private:
    void typeset();
    QTextCharFormat linkFormat(QTextCharFormat format) const;

    QString keys_;
};

} // namespace gmst::ui
