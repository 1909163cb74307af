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
    /// A field that the next export starts with.
    struct KeptField {
        const char* key; ///< In the user's settings.
        QWidget* field;
        const char* property; ///< That holds its value.
    };

    const ExportFormat& format() const;
    void addFields();
    void applyPreset();
    void refresh();
    std::vector<KeptField> keptFields() const;
    void recallChoices();
    void keepChoices() const;
    /// All but the path. Throws an Error if the fields do not fit together.
    ExportRequest request() const;
    QImage previewOf(const ExportRequest& wanted) const;

    Snapshot snapshot_;
    int firstIndex_;
    ManualPriceState firstManualPrices_;
    QFormLayout* form_ = new QFormLayout;
    QComboBox* format_ = choiceBox({});
    QComboBox* content_ = choiceBox({});
    QComboBox* preset_ = choiceBox({"Slide", "Journal column", "Greyscale print"});
    QSpinBox* iteration_;
    QSpinBox* from_;
    QSpinBox* frames_ = integerBox(1, 900, 80);
    QLineEdit* chosen_ = new QLineEdit;
    QSpinBox* width_ = integerBox(1, 100'000, 1);
    QSpinBox* height_ = integerBox(1, 100'000, 1);
    QSpinBox* dpi_ = integerBox(30, 2400, 144);
    QSpinBox* emphasis_ = integerBox(40, 400, 100);
    QComboBox* area_ = choiceBox({"Whole instance and run", "Current view"});
    QLineEdit* caption_ = new QLineEdit;
    QHBoxLayout* sizeRow_ = new QHBoxLayout;
    QWidget* switches_ = new QWidget;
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
