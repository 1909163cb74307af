#pragma once

#include <QApplication>

namespace gmst::ui {

/// An event that finds no memory is dropped, so that the program and its unsaved work go on.
class Application : public QApplication {
    Q_OBJECT
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override
    {
        try {
            return QApplication::notify(receiver, event);
        } catch (const std::bad_alloc&) {
            emit ranOutOfMemory();
            return false;
        }
    }

signals:
    void ranOutOfMemory();
};

} // namespace gmst::ui
