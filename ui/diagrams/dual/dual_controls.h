#pragma once

#include "ui/diagrams/diagram_context.h"
#include "ui/widgets/widgets.h"

#include <QSlider>

namespace gmst::ui {

/// The fields and buttons under a diagram of the dual function. They show and set the user's own
/// prices, alpha and step rule.
class DualControls : public QWidget {
public:
    struct Parts {
        int prices = 0;    ///< How many of the two have a row.
        bool rule = false; ///< The step rule and alpha.
    };

    DualControls(const DiagramContext& context, Parts parts);

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    struct PriceRow {
        QComboBox* parcel;
        QComboBox* node;
        QDoubleSpinBox* value;
    };

    QLayout* makePriceRow(int axis);
    QLayout* makeRuleRow();
    QLayout* makeButtons(bool suggests);
    void goOn();
    void refresh();
    void showPrice(const PriceRow& row, const Inspection& iteration, PriceId price) const;
    void chooseParcel(int axis, int parcel);

    DiagramContext context_;
    std::vector<PriceRow> rows_;
    QComboBox* rule_ = nullptr;
    QSlider* alpha_ = nullptr;
    QLabel* alphaText_ = nullptr;
    QPushButton* reset_ = pushButton("Reset");
    QPushButton* goOn_ = pushButton("Go on from here");
};

} // namespace gmst::ui
