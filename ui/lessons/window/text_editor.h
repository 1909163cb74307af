#pragma once

#include "ui/widgets/widgets.h"

#include <QPlainTextEdit>

namespace gmst::ui {

/// A field for a lesson's text, with buttons that put in its marks and a preview under it.
class TextEditor : public QWidget {
    Q_OBJECT
public:
    TextEditor(const QString& name, const QString& hint);

    /// Does not signal `edited`.
    void setText(const QString& markup);
    void setPreview(const QString& markup);

signals:
    void edited(const QString& markup);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    QLayout* makeButtons();
    /// Puts marks round the selection, or round a sample that is then selected.
    void surround(const QString& mark, const QString& sample);
    void startItem();

    QPlainTextEdit* field_ = new QPlainTextEdit;
    QLabel* preview_ = plainLabel({}, "card");
    QString previewed_;
};

} // namespace gmst::ui
