#pragma once

#include "ui/export/exporter.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QDialog>
#include <QLineEdit>

namespace gmst::ui {

/// All the ways to export, with a preview that follows the fields.
class ExportDialog : public QDialog {
    Q_OBJECT
public:
    ExportDialog(QWidget* parent, Snapshot snapshot);

    /// Asks for the file, and writes it.
    void accept() override;

signals:
    void exported(const QString& path);

private:
    const ExportFormat& format() const;
    void addFields();
    void addLayers();
    void addColours();
    /// Offers the formats that make the same kind of thing as the chosen one.
    void followFormat();
    void applyPreset();
    void showWhatApplies();
    void refresh();
    /// The fields that the next export starts with. A field resets those after it.
    std::vector<QWidget*> keptFields() const;
    /// All but the path. Throws an Error if the fields do not fit together.
    ExportRequest request() const;
    QImage previewOf(const ExportRequest& wanted) const;
    bool mayReplaceFrames(const ExportRequest& wanted);

    Snapshot snapshot_;
    int firstIndex_;
    ManualPriceState firstManualPrices_;
    QFormLayout* form_ = new QFormLayout;
    QComboBox* purpose_ = choiceBox({"A figure", "An animation or slides", "A web page", "Data"});
    QComboBox* format_ = choiceBox({});
    QComboBox* content_ = choiceBox({"Tree", "Chart", "Tree and chart"});
    /// In the order of Charts, and then the diagrams.
    QComboBox* charts_ =
        choiceBox({"Bounds and second chart", "Bounds alone", "Second chart alone"});
    QComboBox* preset_ = choiceBox({"Slide", "Journal column", "Greyscale print"});
    QSpinBox* iteration_;
    QSpinBox* from_;
    QSpinBox* frames_ = integerBox(1, 900, 80);
    QLineEdit* chosen_ = new QLineEdit;
    QSpinBox* width_ = integerBox(1, 100'000, 1);
    QSpinBox* height_ = integerBox(1, 100'000, 1);
    QDoubleSpinBox* printedWidth_ = decimalBox(10, 1000, 10, 1);
    QDoubleSpinBox* printedHeight_ = decimalBox(10, 1000, 10, 1);
    QSpinBox* dpi_ = integerBox(30, 2400, 144);
    QSpinBox* emphasis_ = integerBox(40, 400, 100);
    QComboBox* area_ = choiceBox({"Whole instance and run", "Current view"});
    QLineEdit* title_ = new QLineEdit;
    QLineEdit* caption_ = new QLineEdit;
    QComboBox* font_ = narrowBox("Font", 12);
    QLineEdit* colours_ = textField("Colours", "As usual");
    QWidget* pixelsRow_ = nullptr;
    QWidget* millimetresRow_ = nullptr;
    QWidget* coloursRow_ = nullptr;
    QPushButton* layersButton_ = pushButton("Choose");
    QCheckBox* figures_ = new QCheckBox("Line of figures");
    QCheckBox* transparent_ = new QCheckBox("Transparent");
    QCheckBox* crop_ = new QCheckBox("Crop to the tree");
    QCheckBox* mirror_ = new QCheckBox("Mirror east and west");
    std::map<Layer, QCheckBox*> layers_;
    QLabel* preview_ = plainLabel();
    QLabel* note_ = plainLabel({}, "muted");
    QDialogButtonBox* buttons_;
    std::optional<Range> zoom_;
    QTimer refreshTimer_;
};

} // namespace gmst::ui
