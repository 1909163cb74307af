#pragma once

#include "core/io/question.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QDialog>
#include <QListWidget>

namespace gmst::ui {

class RowPreview;

/// Asks all that a file leaves open at once. The likeliest answer is chosen, and each field can be
/// changed by hand. It is accepted only with options that leave no doubt.
class QuestionDialog : public QDialog {
public:
    /// It keeps the reader. `given` are the options that led to the question.
    QuestionDialog(QWidget* parent, FileReader& reader, ReadOptions given,
                   const Question& question);

    const ReadOptions& chosenOptions() const { return options_; }
    void accept() override;

private:
    void arrange();
    void showQuestion(const Question& question);
    void chooseEncoding();
    /// Sets the fields to these options, and shows the rows under them.
    void showOptions(const ReadOptions& options);
    void takeFields();
    /// Shows the map of the reading, or why there is none.
    std::shared_ptr<const TableShape> tryOptions();

    FileReader& reader_;
    ReadOptions given_;
    ReadOptions options_;
    std::vector<Doubt> doubts_;
    std::vector<Answer> answers_;
    bool isFilling_ = false;

    QLabel* causes_ = plainLabel();
    QListWidget* ways_ = new QListWidget;
    RowPreview* rows_;
    QLabel* map_ = plainLabel();
    QFormLayout* form_ = new QFormLayout;
    QComboBox* encoding_ = choiceBox({"UTF-8"});
    QComboBox* decimal_;
    QComboBox* surface_;
    QCheckBox* skips_ = new QCheckBox("Leave out incomplete rows");
    QCheckBox* asWritten_ = new QCheckBox("Take doubtful values as they stand");
    QLabel* fault_ = plainLabel({}, "warning");
    QDialogButtonBox* buttons_ = dialogButtons(this, "Read");
};

} // namespace gmst::ui
